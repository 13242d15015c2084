package org.coppice.engine.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The search on a {@link WordFormula}. A component is three words: its variables and its long clauses. Nothing is
 * undone or learnt, no model is needed, and the cache is small and lasts for one formula. The recursion is as deep as
 * there are variables.
 */
final class WordSearch<T> {
    /** A formula that needs more is better off with the shared cache, and with several threads. */
    static final int MOST_NODES = 1 << 15;

    private static final int CACHE_BITS = 14;
    /** A key is a component and the number of its formula. */
    private static final int KEY_WORDS = 4;

    private static final int BINARY_SCORE = 3;
    private static final int LONG_SCORE = 2;

    /** Those of the latest formula. */
    int nodes;

    private final WordFormula formula;
    private final Valuation<T> values;
    private final long[] keys = new long[KEY_WORDS << CACHE_BITS];
    private final List<T> known;
    private final List<T> powersOfTwo = new ArrayList<>();
    private long formulas;
    private int cacheBits;

    WordSearch(WordFormula formula, Valuation<T> values) {
        this.formula = formula;
        this.values = values;
        known = new ArrayList<>(Collections.nCopies(1 << CACHE_BITS, values.zero));
        powersOfTwo.add(values.one);
        for (int i = 0; i < WordFormula.MOST_VARIABLES; i++) {
            powersOfTwo.add(values.plus(powersOfTwo.get(i), powersOfTwo.get(i)));
        }
    }

    /** The value of the formula, which is connected; null if that takes more than {@link #MOST_NODES}. */
    @Nullable
    T evaluate() {
        formulas++;
        nodes = 0;
        cacheBits = Math.min(CACHE_BITS, 4 + formula.variables / 4);
        T value = component(
                lowest(formula.variables), lowest(formula.longClauses), lowest(formula.longClauses - Long.SIZE));
        return nodes > MOST_NODES ? null : value;
    }

    private static long lowest(int bits) {
        return bits <= 0 ? 0 : bits >= Long.SIZE ? -1L : (1L << bits) - 1;
    }

    private T component(long open, long low, long high) {
        long hash = (open * 0x9E3779B97F4A7C15L) ^ (low * 0xC2B2AE3D27D4EB4FL) ^ (high * 0xBF58476D1CE4E5B9L);
        int slot = (int) (((hash ^ hash >>> Integer.SIZE) * 0x9E3779B97F4A7C15L) >>> -cacheBits);
        int key = KEY_WORDS * slot;
        if (keys[key] == open && keys[key + 1] == low && keys[key + 2] == high && keys[key + 3] == formulas) {
            return known.get(slot);
        }
        if (++nodes > MOST_NODES) {
            return values.zero;
        }
        boolean existential = (open & formula.shown) == 0;
        long variable = 1L << mostConstrained(existential ? open : open & formula.shown, open, low, high);
        T value = branch(open, low, high, variable, 0);
        if (!existential || values.isZero(value)) {
            value = values.plus(value, branch(open, low, high, 0, variable));
        }
        keys[key] = open;
        keys[key + 1] = low;
        keys[key + 2] = high;
        keys[key + 3] = formulas;
        known.set(slot, value);
        return value;
    }

    private int mostConstrained(long among, long open, long low, long high) {
        int best = 0;
        for (long rest = among; rest != 0; rest &= rest - 1) {
            int variable = Long.numberOfTrailingZeros(rest);
            int binary = Long.bitCount(formula.neighbours[variable] & open);
            int longer = Long.bitCount(formula.lowOccurrences[variable] & low)
                    + Long.bitCount(formula.highOccurrences[variable] & high);
            best = Math.max(best, (BINARY_SCORE * binary + LONG_SCORE * longer) << 6 | variable);
        }
        return best & (Long.SIZE - 1);
    }

    /** The value of a component in which some variables are true and some false. */
    private T branch(long variables, long lowBefore, long highBefore, long someTrue, long someFalse) {
        long open = variables;
        long low = lowBefore;
        long high = highBefore;
        long trues = someTrue;
        long falses = someFalse;
        for (long pending = trues | falses; pending != 0; pending = (trues | falses) & open) {
            int literal = WordFormula.literal(Long.numberOfTrailingZeros(pending), trues);
            open ^= Long.lowestOneBit(pending);
            trues |= formula.makesTrue[literal] & variables;
            falses |= formula.makesFalse[literal] & variables;
            low &= ~formula.lowClauses[literal];
            high &= ~formula.highClauses[literal];
            for (int first = 0; first < WordFormula.MOST_LONG_CLAUSES; first += Long.SIZE) {
                long shrunk =
                        first == 0 ? low & formula.lowClauses[literal ^ 1] : high & formula.highClauses[literal ^ 1];
                for (; shrunk != 0; shrunk &= shrunk - 1) {
                    // A clause never runs empty: its last literal was implied, and so a conflict came first.
                    int clause = first + Long.numberOfTrailingZeros(shrunk);
                    long left = formula.variablesOf[clause] & open;
                    long unit = (left & (left - 1)) == 0 ? left : 0;
                    trues |= unit & formula.positiveIn[clause];
                    falses |= unit & ~formula.positiveIn[clause];
                }
            }
            if ((trues & falses) != 0) {
                return values.zero;
            }
        }
        T value = (open & ~formula.shown) == 0 ? split(open, low, high) : splitWithoutPure(open, low, high);
        for (long rest = (trues | falses) & formula.weighted; rest != 0; rest &= rest - 1) {
            int variable = Long.numberOfTrailingZeros(rest);
            value = values.times(value, values.of(2 * formula.originals[variable] + (int) (falses >>> variable & 1)));
        }
        return value;
    }

    /** Satisfies the literals of hidden variables that occur in one sign only: that changes no projection. */
    private T splitWithoutPure(long variables, long lowBefore, long highBefore) {
        long open = variables;
        long low = lowBefore;
        long high = highBefore;
        for (boolean changed = true; changed; ) {
            changed = false;
            for (long rest = open & ~formula.shown; rest != 0; rest &= rest - 1) {
                int variable = Long.numberOfTrailingZeros(rest);
                boolean positive = formula.occurs(2 * variable, open, low, high);
                boolean negative = formula.occurs(2 * variable + 1, open, low, high);
                if (!positive || !negative) {
                    open ^= 1L << variable;
                    low &= ~formula.lowOccurrences[variable];
                    high &= ~formula.highOccurrences[variable];
                    changed |= positive || negative;
                }
            }
        }
        return split(open, low, high);
    }

    /** The product over the components, each found breadth first. The last need not be searched to its end. */
    private T split(long variables, long lowBefore, long highBefore) {
        T product = values.one;
        long free = 0;
        long low = lowBefore;
        long high = highBefore;
        for (long open = variables; open != 0 && !values.isZero(product); ) {
            long part = Long.lowestOneBit(open);
            long lowMet = 0;
            long highMet = 0;
            for (long frontier = part; frontier != 0 && part != open; part |= frontier) {
                long near = 0;
                long lowNear = 0;
                long highNear = 0;
                for (long rest = frontier; rest != 0; rest &= rest - 1) {
                    int variable = Long.numberOfTrailingZeros(rest);
                    near |= formula.neighbours[variable];
                    lowNear |= formula.lowOccurrences[variable];
                    highNear |= formula.highOccurrences[variable];
                }
                near |= formula.variablesIn(lowNear & low & ~lowMet, 0);
                near |= formula.variablesIn(highNear & high & ~highMet, Long.SIZE);
                lowMet |= lowNear & low;
                highMet |= highNear & high;
                frontier = near & open & ~part;
            }
            if ((part & (part - 1)) == 0) {
                free |= part;
            } else {
                boolean isLast = part == open;
                product = values.times(product, component(part, isLast ? low : lowMet, isLast ? high : highMet));
            }
            open ^= part;
            low ^= lowMet;
            high ^= highMet;
        }
        return values.times(product, ofFree(free));
    }

    private T ofFree(long free) {
        T product = powersOfTwo.get(Long.bitCount(free & formula.shown & ~formula.weighted));
        for (long rest = free & formula.weighted; rest != 0; rest &= rest - 1) {
            product = values.times(product, values.ofFree(formula.originals[Long.numberOfTrailingZeros(rest)]));
        }
        return product;
    }
}
