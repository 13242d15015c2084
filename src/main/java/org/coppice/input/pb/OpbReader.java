package org.coppice.input.pb;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coppice.core.program.Rule;
import org.coppice.input.bytes.ByteCursor;
import org.coppice.input.bytes.InputLimits;

/** Reads the OPB format of the pseudo-Boolean competitions, with products and the soft constraints of WBO. */
public final class OpbReader {
    private static final int UNDECLARED = -1;
    private static final long NO_TOP = -1;

    private final ByteCursor cursor;
    private final ConstraintAssembler problem;
    private final Map<IntList, Integer> products = new HashMap<>();
    private final IntArrayList factors = new IntArrayList();
    private final IntArrayList literals = new IntArrayList();
    private final LongArrayList coefficients = new LongArrayList();
    private int declaredVariables = UNDECLARED;
    private int declaredConstraints = UNDECLARED;
    private int largest;
    private boolean minimises;
    private boolean soft;
    private long top = NO_TOP;

    public OpbReader(ByteCursor cursor) {
        this.cursor = cursor;
        this.problem = new ConstraintAssembler(cursor);
    }

    public LinearProblem read() {
        readHeader();
        if (skipComments() == 'm') {
            readObjective();
        } else if (cursor.peek() == 's') {
            readTop();
        }
        long constraints = 0;
        for (; skipComments() != ByteCursor.END; constraints++) {
            readConstraint();
        }
        if (top != NO_TOP) {
            problem.costsBelow(top);
        }
        List<String> warnings = new ArrayList<>();
        if (declaredConstraints != UNDECLARED && constraints != declaredConstraints) {
            warnings.add("the header declares " + declaredConstraints + " constraints, but there are " + constraints);
        }
        return problem.build(Math.max(declaredVariables, largest), minimises || soft, warnings);
    }

    /** The sizes stand in one of the opening comments. */
    private void readHeader() {
        while (cursor.skipSpace() == '*' && declaredVariables == UNDECLARED) {
            cursor.next();
            if (skip("#variable=")) {
                declaredVariables = cursor.integerOnLine("the number of variables", 0, InputLimits.VARIABLES);
                if (skip("#constraint=")) {
                    declaredConstraints = cursor.integerOnLine("the number of constraints", 0, Integer.MAX_VALUE);
                }
            }
            cursor.skipLine();
        }
    }

    private void readObjective() {
        if (!skip("min:")) {
            throw cursor.error("an objective must start with 'min:'; to maximise, negate its coefficients");
        }
        minimises = true;
        readTerms();
        for (int i = 0; i < literals.size(); i++) {
            problem.cost(literals.getInt(i), coefficients.getLong(i));
        }
        expect(";");
    }

    private void readTop() {
        expect("soft:");
        soft = true;
        if (skipComments() != ';') {
            top = cursor.numberBeforeSymbol("the top cost", 0, Long.MAX_VALUE);
        }
        expect(";");
    }

    private void readConstraint() {
        boolean hard = cursor.peek() != '[';
        long cost = 0;
        if (!hard) {
            if (!soft) {
                throw cursor.error("a soft constraint needs the line 'soft: TOP;' before all constraints");
            }
            cursor.next();
            cost = cursor.numberBeforeSymbol("a cost", 0, Long.MAX_VALUE);
            expect("]");
        }
        readTerms();
        Rule.Body[] violations = readRelation();
        if (hard) {
            for (Rule.Body violation : violations) {
                problem.forbid(violation);
            }
        } else {
            problem.cost(problem.either(violations), cost);
        }
        expect(";");
    }

    /** Returns the ways to violate the constraint. */
    private Rule.Body[] readRelation() {
        int relation = cursor.peek();
        if (relation != '>' && relation != '<' && relation != '=') {
            throw cursor.unexpected("a coefficient, '>=', '<=' or '='");
        }
        expect(relation == '=' ? "=" : (char) relation + "=");
        long bound = cursor.numberBeforeSymbol("a bound", 1 - Long.MAX_VALUE, Long.MAX_VALUE - 1);
        return switch (relation) {
            case '>' -> new Rule.Body[] {below(bound)};
            case '<' -> new Rule.Body[] {above(bound)};
            default -> new Rule.Body[] {below(bound), above(bound)};
        };
    }

    private Rule.Body above(long bound) {
        return LinearSums.atLeast(literals.toIntArray(), coefficients.toLongArray(), bound + 1, cursor);
    }

    private Rule.Body below(long bound) {
        long[] negated = coefficients.toLongArray();
        for (int i = 0; i < negated.length; i++) {
            negated[i] = -negated[i];
        }
        return LinearSums.atLeast(literals.toIntArray(), negated, 1 - bound, cursor);
    }

    private void readTerms() {
        literals.clear();
        coefficients.clear();
        for (int c = skipComments(); c == '+' || c == '-' || ByteCursor.isDigit(c); c = skipComments()) {
            coefficients.add(cursor.numberBeforeSymbol("a coefficient", -Long.MAX_VALUE, Long.MAX_VALUE));
            literals.add(readProduct());
        }
    }

    /** Equal products share one helper. */
    private int readProduct() {
        factors.clear();
        // The format of 2005 wrote "3*x1".
        skip("*");
        do {
            factors.add(readLiteral());
        } while (cursor.skipSpace() == 'x' || cursor.peek() == '~');
        if (factors.size() == 1) {
            return factors.getInt(0);
        }
        IntList key = new IntArrayList(factors);
        key.sort(null);
        Integer helper = products.get(key);
        if (helper == null) {
            helper = problem.either(new Rule.Conjunction(key.toIntArray()));
            products.put(key, helper);
        }
        return helper;
    }

    private int readLiteral() {
        cursor.skipSpace();
        boolean negative = skip("~");
        if (!skip("x") || !ByteCursor.isDigit(cursor.peek())) {
            throw cursor.unexpected("a variable such as x1");
        }
        int most = declaredVariables == UNDECLARED ? InputLimits.VARIABLES : declaredVariables;
        int variable = (int) cursor.numberBeforeSymbol("a variable's number", 1, most);
        largest = Math.max(largest, variable);
        return negative ? -variable : variable;
    }

    private int skipComments() {
        while (cursor.skipSpace() == '*') {
            cursor.skipLine();
        }
        return cursor.peek();
    }

    private void expect(String symbol) {
        skipComments();
        if (!skip(symbol)) {
            throw cursor.unexpected("'" + symbol + "'");
        }
    }

    /** Consumes as much of the symbol as comes next on this line, and says whether that is all of it. */
    private boolean skip(String symbol) {
        cursor.hasWord();
        for (int i = 0; i < symbol.length(); i++) {
            if (cursor.peek() != symbol.charAt(i)) {
                return false;
            }
            cursor.next();
        }
        return true;
    }
}
