package org.coppice.input.dimacs;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.coppice.core.algebra.Complex;
import org.coppice.core.algebra.Rational;
import org.coppice.core.limits.BadInput;
import org.coppice.core.limits.Budget;
import org.coppice.core.program.Formula;
import org.coppice.input.bytes.ByteCursor;
import org.coppice.input.bytes.InputLimits;
import org.coppice.input.dimacs.Counting.Task;
import org.jspecify.annotations.Nullable;

/** Reads the lines of DIMACS that give the task, projection, weights, multiplier and roles, and reconciles them. */
final class Directives {
    private final ByteCursor cursor;
    private final List<String> warnings;
    private boolean hasUnknownProperty;
    private final VariableRange range;
    private final WeightLines weights;
    private final NameLines names;
    private final BitSet fixed = new BitSet();
    private final BitSet hypotheses = new BitSet();
    private final BitSet manifestations = new BitSet();
    private @Nullable BitSet minimised;
    private @Nullable BitSet shown;
    private @Nullable Task stated;
    private @Nullable Complex multiplier;
    private boolean projectedHeader;
    private boolean weightedHeader;

    Directives(ByteCursor cursor, List<String> warnings, Budget budget) {
        this.cursor = cursor;
        this.warnings = warnings;
        this.range = new VariableRange(cursor);
        this.weights = new WeightLines(cursor, range, warnings, budget);
        this.names = new NameLines(cursor);
    }

    /** Takes note of the header. */
    void declare(int variables, boolean projected, boolean weighted) {
        range.declare(variables);
        projectedHeader = projected;
        weightedHeader = weighted;
    }

    /** Reads a line that starts with {@code c}. */
    void readComment() {
        if (cursor.word().equals("c")) {
            String keyword = cursor.word();
            if (keyword.equals("t")) {
                readTask();
            } else if (keyword.equals("p")) {
                readProperty();
            } else if (keyword.equals("ind") && cursor.hasNumber()) {
                shown = readVariables(shown);
            } else if (keyword.equals("weights") && cursor.hasNumber()) {
                weights.readList();
            } else if (keyword.equals("MUST")
                    && cursor.word().equals("MULTIPLY")
                    && cursor.word().equals("BY")) {
                readMultiplier();
            } else {
                names.read(keyword);
            }
        }
        cursor.skipLine();
    }

    /** Reads a {@code w} or {@code vp} line. */
    void readBare() {
        String keyword = cursor.word();
        switch (keyword) {
            case "w" -> weights.readBare(weightedHeader);
            case "vp" -> shown = readVariables(shown);
            default -> throw cursor.error("expected a literal, found " + ByteCursor.quote(keyword));
        }
    }

    private void readTask() {
        String label = cursor.word();
        if (label.isEmpty() || cursor.hasWord()) {
            return;
        }
        Task task = taskOf(label);
        if (stated != null && stated != task) {
            throw cursor.error("the task is both " + stated.label() + " and " + task.label());
        }
        stated = task;
    }

    private Task taskOf(String label) {
        for (Task task : Task.values()) {
            if (task.label().equals(label.equals("wpmc") ? "pwmc" : label)) {
                return task;
            }
        }
        throw cursor.error("unknown task " + ByteCursor.quote(label));
    }

    private void readProperty() {
        String property = cursor.word();
        switch (property) {
            case "weight" -> weights.readProperty();
            case "show" -> shown = readVariables(shown);
            case "minimize" -> minimised = readRole(minimised, fixed);
            case "fixed" -> readRole(fixed, minimised);
            case "hypotheses" -> readVariables(hypotheses);
            case "manifestations" -> readVariables(manifestations);
            // A hint for Ganak, and a header that is commented out.
            case "optshow", "cnf", "wcnf" -> cursor.skipLine();
            default -> warnOfUnknown(property);
        }
    }

    /** Once: the line may be a misspelt weight, or of a dialect with another task. */
    private void warnOfUnknown(String property) {
        if (!hasUnknownProperty && !property.isEmpty()) {
            hasUnknownProperty = true;
            warnings.add(
                    "line " + cursor.line() + ": the unknown property " + ByteCursor.quote(property) + " is ignored");
        }
    }

    private BitSet readVariables(@Nullable BitSet earlier) {
        return readRole(earlier, null);
    }

    /** Adds the line's variables to the earlier ones. None may have the opposite role. */
    private BitSet readRole(@Nullable BitSet earlier, @Nullable BitSet opposite) {
        BitSet variables = earlier == null ? new BitSet() : earlier;
        while (cursor.hasWord()) {
            int variable = range.readVariableOrZero();
            if (variable == 0) {
                cursor.expectLineEnd();
                return variables;
            }
            if (opposite != null && opposite.get(variable)) {
                throw cursor.error("variable " + variable + " is both minimised and fixed");
            }
            variables.set(variable);
        }
        cursor.warnIfCutShort(warnings);
        return variables;
    }

    private void readMultiplier() {
        if (multiplier != null) {
            throw cursor.error("a second multiplier");
        }
        String text = cursor.word();
        multiplier = text.startsWith("2**") ? powerOfTwo(text.substring(3)) : weights.parse(text);
        weights.readClosingZero();
    }

    private Complex powerOfTwo(String exponent) {
        try {
            int power = Integer.parseInt(exponent);
            if (power >= 0 && power <= InputLimits.VARIABLES) {
                return Complex.of(Rational.of(BigInteger.ONE.shiftLeft(power)));
            }
        } catch (NumberFormatException e) {
            throw cursor.error("bad exponent " + ByteCursor.quote(exponent) + " in the multiplier");
        }
        throw cursor.error("the multiplier's exponent is outside the limits 0 to " + InputLimits.VARIABLES);
    }

    /** Settles the task at the end of the file. What a stated task has no use for is dropped with a warning. */
    Counting finish(@Nullable Task assumed) {
        stated = stated == null ? assumed : stated;
        Task task = stated == null ? impliedTask() : stated;
        boolean requested = stated != null || task != Task.MC || multiplier != null;
        if (weights.firstComplexLine() != 0 && task != Task.AMC_COMPLEX) {
            throw new BadInput(weights.firstComplexLine(), "a complex number, but the task is " + task.label());
        }
        if (task.isProjected() && shown == null) {
            warnings.add("the task is " + task.label() + ", but no variable is shown: the projection is empty");
            shown = new BitSet();
        } else if (!task.isProjected() && task != Task.AMC_COMPLEX && shown != null) {
            warnings.add("the task is " + task.label() + ": the projection is ignored");
            shown = null;
        }
        if (!task.isWeighted() && hasWeights()) {
            warnings.add("the task is " + task.label() + ": the weights are ignored");
        }
        Int2ObjectMap<Complex> byLiteral =
                task.isWeighted() ? weights.complete(shown, task == Task.AMC_COMPLEX) : new Int2ObjectOpenHashMap<>();
        return new Counting(task, requested, byLiteral, multiplier == null ? Complex.ONE : multiplier);
    }

    private Task impliedTask() {
        return weights.firstComplexLine() != 0
                ? Task.AMC_COMPLEX
                : Task.of(projectedHeader || shown != null, weightedHeader || hasWeights());
    }

    boolean statesCounting() {
        return stated != null || hasWeights();
    }

    private boolean hasWeights() {
        return weights.arePresent();
    }

    @Nullable
    BitSet shown() {
        return shown;
    }

    Map<Integer, String> names() {
        return names.upTo(range.variables());
    }

    Formula.Roles roles() {
        return new Formula.Roles(minimised, fixed, hypotheses, manifestations);
    }
}
