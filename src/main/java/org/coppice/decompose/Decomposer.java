package org.coppice.decompose;

import org.coppice.decompose.GreedyElimination.Rule;
import org.coppice.limits.Budget;

/** An anytime search for a cheap decomposition. Graph, goal, seed and the amounts of work fix the result. */
public final class Decomposer {
    /** What to minimise. */
    public enum Goal {
        WIDTH,
        TABLE_COST,
        SWEEP
    }

    private static final long ALLOWANCE = 1L << 30;

    private final Graph graph;
    private final Goal goal;
    private final Dice dice;
    private final Effort effort;
    private Decomposition best;

    public Decomposer(Graph graph, Goal goal, long seed, Budget budget) {
        this.graph = graph;
        this.goal = goal;
        dice = new Dice(seed);
        effort = new Effort(budget);
        best = Decomposition.of(graph, GreedyElimination.order(graph, Rule.MIN_DEGREE, dice, effort, ALLOWANCE));
    }

    /** Keeps the order if it is better than the best so far. */
    public void offer(int[] order) {
        Decomposition candidate = Decomposition.of(graph, order);
        if (goal == Goal.WIDTH ? candidate.width() < best.width() : candidate.cost() < best.cost()) {
            best = candidate;
        }
    }

    /** Searches on; a unit of work is roughly a nanosecond. */
    public void improve(long work) {
        long start = effort.spent();
        while (best.width() > 2 && effort.spent() - start < work) {
            offer(GreedyElimination.order(graph, Rule.MIN_FILL, dice, effort, ALLOWANCE));
            effort.spend(100L * graph.vertices());
        }
    }

    public Decomposition best() {
        return best;
    }

    /** Whether the goal is width and the lower bound is met. */
    public boolean isOptimal() {
        return goal == Goal.WIDTH && best.width() <= lowerBound();
    }

    /** A lower bound on the treewidth. */
    public int lowerBound() {
        return Math.min(best.width(), 1);
    }
}
