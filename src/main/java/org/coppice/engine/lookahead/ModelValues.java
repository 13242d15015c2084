package org.coppice.engine.lookahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.coppice.core.algebra.CommutativeSemiring;
import org.coppice.core.algebra.Weights;
import org.coppice.core.problem.CnfProblem;
import org.coppice.engine.cache.ComponentCache;
import org.jspecify.annotations.Nullable;

/**
 * What models are worth, for all threads. Under a projection the search branches on hidden variables too, so an answer
 * may turn up again: only its first model is worth anything.
 */
final class ModelValues<T> {
    static final int WORK_PER_WEIGHT = 25;

    /** To look an answer up and store it, with its part of collecting the garbage. */
    static final int WORK_PER_ANSWER = 3000;

    private static final int BYTES_PER_ANSWER = 96;

    /** By what is left of the formula. It has only values of some model. */
    final ComponentCache<T> cache;

    private final LiteralRows rows;
    private final CommutativeSemiring<T> semiring;
    private final boolean weighted;
    private final boolean projected;
    private final long[] shown;
    private final int[] shownVariables;

    /** By literal, the weight of its negation; null for one. */
    private final List<@Nullable T> whenFalse = new ArrayList<>();

    private final List<T> whenFree = new ArrayList<>();
    private final Set<BitSet> counted = ConcurrentHashMap.newKeySet();

    ModelValues(CnfProblem problem, Weights<T> weights, LiteralRows rows, long cacheBytes) {
        cache = new ComponentCache<>(cacheBytes);
        this.rows = rows;
        semiring = weights.semiring();
        weighted = !weights.byLiteral().isEmpty();
        projected = problem.isProjected();
        shown = Arrays.copyOf(problem.shown().toLongArray(), rows.words);
        shownVariables = problem.shown().stream().toArray();
        for (int literal = 0; literal < 2 * rows.half; literal++) {
            whenFalse.add(weights.byLiteral().get(literal < rows.half ? -literal : literal - rows.half));
        }
        T two = semiring.plus(one(), one());
        for (int variable = 0; variable <= rows.variables; variable++) {
            whenFree.add(weights.weighs(variable) ? plus(weights.of(variable), weights.of(-variable)) : two);
        }
    }

    T one() {
        return semiring.one();
    }

    T plus(T left, T right) {
        return semiring.plus(left, right);
    }

    T times(T left, T right) {
        return semiring.times(left, right);
    }

    /** Under a projection they also depend on the answers that have been counted. */
    boolean dependOnTheRestAlone() {
        return !projected;
    }

    boolean isWeighted() {
        return weighted;
    }

    /** Times the weights of the negations of some false literals. */
    T weighed(T value, int[] falseLiterals, int from, int to) {
        T product = value;
        for (int i = from; i < to; i++) {
            T weight = whenFalse.get(falseLiterals[i]);
            product = weight == null ? product : times(product, weight);
        }
        return product;
    }

    /** Under a projection, an open shown variable: answers are told apart one by one. Else {@link Lookahead#SOLVED}. */
    int undecided(Domains domains) {
        for (int word = 0; projected && word < shown.length; word++) {
            long open = domains.open(word) & shown[word];
            if (open != 0) {
                return word << 6 | Long.numberOfTrailingZeros(open);
            }
        }
        return Lookahead.SOLVED;
    }

    /** Whether there is a projection, and the domains assign all of it. */
    boolean fixAnAnswer(Domains domains) {
        return projected && undecided(domains) == Lookahead.SOLVED;
    }

    /** For domains that fix an answer: whether an earlier model has given it. */
    boolean isCounted(Domains domains) {
        return counted.contains(answer(domains));
    }

    /** The sum over the open variables, where no clause is left and none is {@link #undecided}. */
    @Nullable
    T ofModel(Domains domains) {
        if (projected) {
            return counted.add(answer(domains)) ? one() : null;
        }
        T product = one();
        for (int word = 0; word < rows.words; word++) {
            for (long rest = domains.open(word); rest != 0; rest &= rest - 1) {
                product = times(product, whenFree.get(word << 6 | Long.numberOfTrailingZeros(rest)));
            }
        }
        return product;
    }

    private BitSet answer(Domains domains) {
        BitSet answer = new BitSet(shownVariables.length);
        for (int i = 0; i < shownVariables.length; i++) {
            answer.set(i, domains.isPossible(shownVariables[i]));
        }
        return answer;
    }

    long bytes() {
        return cache.bytes() + (long) counted.size() * (BYTES_PER_ANSWER + shownVariables.length / Byte.SIZE);
    }
}
