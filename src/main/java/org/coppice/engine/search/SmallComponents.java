package org.coppice.engine.search;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.coppice.core.algebra.CommutativeSemiring;
import org.coppice.core.primitive.BitRows;
import org.coppice.sat.Literals;
import org.jspecify.annotations.Nullable;

/** Hands the components of one worker that fit machine words to a {@link WordSearch}. Most nodes are in such ones. */
final class SmallComponents<T> {
    private static final int WORK_PER_NODE = 400;
    private static final int WORK_PER_LOADED = 25;
    /** After a formula that took too many nodes, later ones must have so many variables fewer. */
    private static final int RETREAT = 4;

    /** The count of a {@link WordFormula} fits a long, which is quicker than a big integer. */
    enum LongCounts implements CommutativeSemiring<Long> {
        SEMIRING;

        @Override
        public Long zero() {
            return 0L;
        }

        @Override
        public Long one() {
            return 1L;
        }

        @Override
        public Long plus(Long left, Long right) {
            return left + right;
        }

        @Override
        public Long times(Long left, Long right) {
            return left * right;
        }
    }

    /** In units of about a nanosecond. */
    long work;

    private final Search<T> search;
    private final WordFormula formula = new WordFormula();
    private final WordSearch<?> kernel;
    private final Supplier<@Nullable T> evaluation;
    /** By variable of the component in hand, its number in the formula. */
    private final byte[] numbers;

    private int mostVariables = WordFormula.MOST_VARIABLES;

    SmallComponents(Search<T> search) {
        this.search = search;
        numbers = new byte[search.layout.variables + 1];
        if (search.values.isCounting) {
            WordSearch<Long> counting = new WordSearch<>(formula, search.values.counting(LongCounts.SEMIRING));
            kernel = counting;
            evaluation = () -> widened(counting.evaluate());
        } else {
            WordSearch<T> general = new WordSearch<>(formula, search.values);
            kernel = general;
            evaluation = general::evaluate;
        }
    }

    @SuppressWarnings("unchecked") // The values of counting are big integers.
    private @Nullable T widened(@Nullable Long count) {
        return count == null ? null : (T) BigInteger.valueOf(count);
    }

    /** Null if the component is too large or too hard, or has no shown variable. */
    @Nullable
    T evaluate(NodeSet component) {
        if (!fits(component) || !loadVariables(component) || !loadLongClauses(component)) {
            return null;
        }
        loadBinaryClauses(component);
        T value = evaluation.get();
        work += (long) WORK_PER_NODE * kernel.nodes;
        if (value == null) {
            mostVariables = formula.variables - RETREAT;
        } else if (formula.variables == mostVariables && kernel.nodes < WordSearch.MOST_NODES >> RETREAT) {
            mostVariables = Math.min(WordFormula.MOST_VARIABLES, mostVariables + 1);
        }
        return value;
    }

    /** Some long clauses have become binary, and take no room. */
    private boolean fits(NodeSet component) {
        int variables = 0;
        int clauses = 0;
        for (int i = 0; i < component.size && variables <= mostVariables; i++) {
            int nodes = Long.bitCount(component.bits[component.used[i]]);
            variables += component.used[i] < search.graph.variableWords ? nodes : 0;
            clauses += component.used[i] < search.graph.variableWords ? 0 : nodes;
        }
        return variables <= mostVariables && clauses <= 2 * WordFormula.MOST_LONG_CLAUSES;
    }

    private boolean loadVariables(NodeSet component) {
        formula.clear();
        for (int i = 0; i < component.size && component.used[i] < search.graph.variableWords; i++) {
            int word = component.used[i];
            for (long rest = component.bits[word]; rest != 0; rest &= rest - 1) {
                int variable = word << 6 | Long.numberOfTrailingZeros(rest);
                numbers[variable] = (byte) formula.variables;
                formula.addVariable(variable, (search.shown[word] & rest & -rest) != 0, search.values.weighs(variable));
            }
        }
        work += (long) WORK_PER_LOADED * formula.variables;
        return formula.shown != 0;
    }

    private boolean loadLongClauses(NodeSet component) {
        for (int i = component.size - 1; i >= 0 && component.used[i] >= search.graph.variableWords; i--) {
            int word = component.used[i];
            for (long rest = component.bits[word]; rest != 0; rest &= rest - 1) {
                long variables = 0;
                long positive = 0;
                for (int literal : search.graph.clauseOf(word << 6 | Long.numberOfTrailingZeros(rest))) {
                    int variable = Literals.variable(literal);
                    long bit = (component.bits[variable >> 6] >>> variable & 1) << numbers[variable];
                    variables |= bit;
                    positive |= Literals.isPositive(literal) ? bit : 0;
                }
                work += WORK_PER_LOADED;
                if (!formula.addClause(variables, positive)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void loadBinaryClauses(NodeSet component) {
        BitRows implied = search.graph.implied;
        for (int literal = 0; literal < 2 * formula.variables; literal++) {
            int premise = 2 * formula.originals[literal >> 1] + (literal & 1);
            for (int sign = 0; sign < 2; sign++) {
                for (int i = implied.starts[2 * premise + sign]; i < implied.starts[2 * premise + sign + 1]; i++) {
                    int word = implied.words[i];
                    for (long rest = implied.masks[i] & component.bits[word]; rest != 0; rest &= rest - 1) {
                        formula.addImplication(
                                literal, 2 * numbers[word << 6 | Long.numberOfTrailingZeros(rest)] + sign);
                    }
                }
            }
        }
    }
}
