package org.coppice.engine.tables;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.coppice.core.algebra.WeightedChoice;
import org.coppice.core.algebra.Weights;
import org.coppice.core.limits.Budget;
import org.coppice.core.limits.Stop;
import org.coppice.core.limits.Workers;
import org.coppice.core.problem.CnfProblem;
import org.coppice.core.storage.TableStore;
import org.coppice.engine.tables.columns.ColumnArithmetic;
import org.coppice.engine.tables.columns.Pages;
import org.coppice.graph.Decomposition;
import org.jspecify.annotations.Nullable;

/**
 * The bottom-up engine. Every method throws {@link Stop} for memory when the tables outgrow the budget or the limit on
 * rows; the caller may then turn to another engine.
 */
public final class Tables {
    /** A key is one machine word. */
    public static final int WIDEST = Long.SIZE - 1;

    /** The work for one entry of a dense table. */
    public static final double WORK_PER_ENTRY = 0.5;

    /** A sparse row costs about as much as so many dense entries. */
    public static final int ENTRIES_PER_ROW = 32;

    /** Fewer entries do not repay starting threads. */
    private static final double LEAST_PARALLEL_COST = 1 << 23;

    private final CnfProblem problem;
    private final Decomposition tree;
    private final @Nullable TableStore shelf;
    private final Budget budget;
    private final RowLimit growth;

    /**
     * @param tree of the problem's primal graph
     * @param mostRows a limit on the rows of one sparse table; a dense table may have as many entries as cost the same
     */
    public Tables(CnfProblem problem, Decomposition tree, long mostRows, Budget budget) {
        this(problem, tree, mostRows, null, budget);
    }

    /** With a shelf, an evaluation of plain rows over integers or reals can be killed and go on later. */
    public Tables(CnfProblem problem, Decomposition tree, long mostRows, @Nullable TableStore shelf, Budget budget) {
        this.problem = problem;
        this.tree = tree;
        this.shelf = shelf;
        this.budget = budget;
        growth = new RowLimit(mostRows, budget.memory());
    }

    /** The sum over the answers. With one thread in the budget, the semiring is called from this thread alone. */
    public <T> T evaluate(Weights<T> weights) {
        return evaluate(weights, ownPool());
    }

    /** The same, with the values of tables in pages from this pool. */
    public <T> T evaluate(Weights<T> weights, Pages pool) {
        if (hasEmptyClause()) {
            return weights.semiring().zero();
        }
        Plan plan = plan(weights);
        RowType type = problem.checksMinimality() ? new FunctionRows(plan, growth.diagramBytes()) : RowType.PLAIN;
        if (problem.isProjected()) {
            return onThreads(
                    budget.threads(),
                    (workers, part) -> new SetRows<>(plan, type, weights, growth, workers, part).evaluate());
        }
        TableStore usable = type == RowType.PLAIN && ColumnArithmetic.packs(weights.semiring()) ? shelf : null;
        return withKernel(plan, type, weights, pool, (kernel, workers) -> {
            Table<T> root = usable == null
                    ? new Walk<>(plan, kernel, budget).run(workers)
                    : new Walk<>(plan, new Resumable<>(kernel, plan, weights, pool, usable), budget).run();
            return kernel.valueAt(root, 0);
        });
    }

    /**
     * By literal of the variables asked, the sum over the answers in which it holds. The problem must be
     * as for {@link #sample}.
     */
    public <T> Int2ObjectMap<T> marginals(Weights<T> weights, BitSet asked) {
        return backward(weights, passes -> passes.marginals(asked));
    }

    /**
     * Draws one model for each source of randomness, by weight. The problem must have no projection, no minimality
     * check and no empty clause; the list is empty if its value is zero.
     */
    public <T> List<boolean[]> sample(Weights<T> weights, WeightedChoice<T> odds, List<SplittableRandom> sources) {
        return backward(weights, passes -> passes.sample(odds, sources));
    }

    private <T, R> R backward(Weights<T> weights, Function<Backward<T>, R> pass) {
        Plan plan = plan(weights);
        return withKernel(
                plan,
                RowType.PLAIN,
                weights,
                ownPool(),
                (kernel, workers) -> pass.apply(new Backward<>(plan, kernel, budget)));
    }

    /** The most rows that one table has had so far. */
    public long largestTable() {
        return growth.largestTable();
    }

    /** The largest step so far, the one under way too, in sparse rows or what costs as much. Any thread may ask. */
    public long largestStep() {
        return growth.largestStep();
    }

    /** An estimate from {@link #largestStep}. */
    public long bytes() {
        return growth.bytes();
    }

    /** The rows of all tables so far. */
    public long totalRows() {
        return growth.totalRows();
    }

    private Plan plan(Weights<?> weights) {
        if (tree.width() > WIDEST) {
            throw new Stop(Stop.Reason.MEMORY);
        }
        return new Plan(problem, tree, weights::weighs, budget);
    }

    /** Function rows share one store of diagrams, so they keep to one thread. */
    private <T, R> R withKernel(
            Plan plan,
            RowType type,
            Weights<T> weights,
            Pages pool,
            BiFunction<Contraction<T>, Workers, R> evaluation) {
        boolean parallel = type == RowType.PLAIN && tree.cost() >= LEAST_PARALLEL_COST;
        return onThreads(
                parallel ? budget.threads() : 1,
                (workers, part) ->
                        evaluation.apply(new Contraction<>(plan, weights, type, growth, workers, pool, part), workers));
    }

    /** The evaluation gets a budget that ends with it, which stops whatever it has left to other threads. */
    private <R> R onThreads(int threads, BiFunction<Workers, Budget, R> evaluation) {
        Workers workers = new Workers(threads);
        Budget part = budget.part();
        try {
            return workers.host(() -> evaluation.apply(workers, part));
        } finally {
            part.cancel();
        }
    }

    private Pages ownPool() {
        return new Pages(budget.memory() / 8 * 7);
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
