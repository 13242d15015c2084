package org.coppice.tables;

import org.coppice.algebra.Weights;
import org.coppice.decompose.Decomposition;
import org.coppice.limits.Budget;
import org.coppice.limits.Stop;
import org.coppice.problem.Problem;

/**
 * The bottom-up engine. Every method throws {@link Stop} for memory when the tables outgrow the budget or the limit on
 * rows; the caller may then turn to another engine.
 */
public final class Tables {
    /** A key is one machine word. */
    public static final int WIDEST = Long.SIZE - 1;

    /** Fewer entries do not repay starting threads. */
    private static final double LEAST_PARALLEL_COST = 1 << 23;

    private final Problem problem;
    private final Decomposition tree;
    private final Budget budget;
    private final Growth growth;

    /**
     * @param tree of the problem's primal graph
     * @param mostRows a limit on the rows of one sparse table; a dense table may have as many entries as cost the same
     */
    public Tables(Problem problem, Decomposition tree, long mostRows, Budget budget) {
        this.problem = problem;
        this.tree = tree;
        this.budget = budget;
        growth = new Growth(mostRows, budget.memory());
    }

    /** The sum over the answers. With one thread in the budget, the semiring is called from this thread alone. */
    public <T> T evaluate(Weights<T> weights) {
        if (hasEmptyClause()) {
            return weights.semiring().zero();
        }
        Plan plan = plan(weights);
        RowType type = problem.checksMinimality() ? new FunctionRows(plan, budget.memory() / 4) : RowType.PLAIN;
        return evaluate(plan, type, weights);
    }

    /** The most rows that one table has had so far. */
    public long largestTable() {
        return growth.largestTable();
    }

    /** The rows of all tables so far. */
    public long totalRows() {
        return growth.totalRows();
    }

    Plan plan(Weights<?> weights) {
        if (tree.width() > WIDEST) {
            throw new Stop(Stop.Reason.MEMORY);
        }
        return new Plan(problem, tree, weights::weighs, budget);
    }

    <T> T evaluate(Plan plan, RowType type, Weights<T> weights) {
        if (problem.isProjected()) {
            return new SetRows<>(plan, type, weights, growth, budget).evaluate();
        }
        Workers workers = workers(type);
        Budget part = budget.part();
        try {
            Contraction<T> kernel = new Contraction<>(plan, weights, type, growth, workers, part);
            return kernel.valueAt(workers.host(() -> new Walk<>(plan, kernel, part).run(workers)), 0);
        } finally {
            part.cancel();
        }
    }

    /** Function rows share one store of diagrams, so they keep to one thread. */
    private Workers workers(RowType type) {
        return new Workers(type == RowType.PLAIN && tree.cost() >= LEAST_PARALLEL_COST ? budget.threads() : 1);
    }

    private boolean hasEmptyClause() {
        for (int[] clause : problem.clauses()) {
            if (clause.length == 0) {
                return true;
            }
        }
        return false;
    }
}
