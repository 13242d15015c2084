package org.coppice.engine.lookahead;

import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.coppice.core.algebra.Weights;
import org.coppice.core.limits.Budget;
import org.coppice.core.limits.Waiting;
import org.coppice.core.limits.Workers;
import org.coppice.core.problem.CnfProblem;
import org.jspecify.annotations.Nullable;

/**
 * Sums over the answers by backtracking. A thread takes the largest cube that waits, and follows random branches down
 * to a small one, which it conquers. So finished cubes are a fair sample of all, and tell how much work remains.
 */
public final class CubeAndConquer<T> {
    /** Each branch copies the assignment. */
    public static final int MOST_VARIABLES = 1 << 12;

    /** So many cubes for each thread, at least, keep all of them busy to the end. */
    private static final int CUBES_PER_THREAD = 2048;

    /** Equal rests mostly turn up soon after each other. */
    private static final long CACHE_BYTES = 1L << 24;

    private static final int SET_UP_PER_LITERAL = 60;

    private final LiteralRows rows;
    private final ModelValues<T> values;
    private final Budget budget;
    private final PriorityQueue<WeightedCube<T>> waiting =
            new PriorityQueue<>((a, b) -> Double.compare(b.share(), a.share()));
    private final SplittableRandom random = new SplittableRandom(0);
    private final SearchPace pace = new SearchPace();
    private final double smallShare;

    private T total;
    private int busy;

    /** The problem has no minimality check, and at most {@link #MOST_VARIABLES}. */
    public CubeAndConquer(CnfProblem problem, Weights<T> weights, Budget budget) {
        budget.charge(problem.literals() * SET_UP_PER_LITERAL);
        this.budget = budget.part();
        rows = new LiteralRows(problem);
        values = new ModelValues<>(problem, weights, rows, Math.min(CACHE_BYTES, budget.memory() / 8));
        total = weights.semiring().zero();
        smallShare = 1.0 / CUBES_PER_THREAD / budget.threads();
    }

    /** With several threads the order of the semiring's operations varies from run to run; with one it is fixed. */
    public T evaluate() {
        WeightedCube<T> root = new Backtracker<>(rows, values, pace, budget).root();
        if (root != null) {
            waiting.add(root);
        }
        Workers workers = new Workers(budget.threads());
        try {
            return workers.host(() -> {
                workers.onUpTo(budget.threads(), this::work);
                return total;
            });
        } finally {
            budget.cancel();
        }
    }

    /** A guess from the recent pace; infinite at first. Any thread may ask. */
    public double remainingWork() {
        return pace.remainingWork();
    }

    /** What the cache or the answers of a projection hold. Any thread may ask. */
    public long bytes() {
        return values.bytes();
    }

    private void work() {
        Backtracker<T> backtracker = new Backtracker<>(rows, values, pace, budget);
        for (WeightedCube<T> cube = take(); cube != null; cube = take()) {
            try {
                while (cube != null && cube.share() > smallShare) {
                    cube = keepOne(backtracker.split(cube));
                }
                if (cube != null) {
                    add(backtracker.conquer(cube));
                }
            } finally {
                release();
            }
        }
    }

    /** Null once no cube is left or can appear. */
    private synchronized @Nullable WeightedCube<T> take() {
        Waiting.until(this, () -> !waiting.isEmpty() || busy == 0);
        busy += waiting.isEmpty() ? 0 : 1;
        return waiting.poll();
    }

    private synchronized void release() {
        busy--;
        notifyAll();
    }

    /** Picks a part by its share, and leaves the other to wait. */
    private synchronized @Nullable WeightedCube<T> keepOne(List<WeightedCube<T>> parts) {
        if (parts.size() < 2) {
            return parts.isEmpty() ? null : parts.get(0);
        }
        double first = parts.get(0).share();
        int kept = random.nextDouble(first + parts.get(1).share()) < first ? 0 : 1;
        waiting.add(parts.get(1 - kept));
        notifyAll();
        return parts.get(kept);
    }

    private synchronized void add(@Nullable T value) {
        total = value == null ? total : values.plus(total, value);
    }
}
