package org.coppice.engine;

import org.coppice.core.limits.Budget;
import org.coppice.core.limits.Stop;
import org.coppice.engine.tables.Tables;
import org.coppice.engine.tables.slice.Cut;
import org.coppice.engine.tables.slice.Slices;
import org.jspecify.annotations.Nullable;

/**
 * Tables for one component, along the best tree that is known when they begin. Dense ones know their work, and wait
 * until they take over. Sparse ones cannot know it, and run beside the other attempts for as long as they stay small.
 */
final class TablesAttempt<T> extends PausingAttempt<Solved<T>> {
    private final ComponentRace<T> race;
    private final boolean dense;
    private final double workPerEntry;
    private volatile @Nullable DecomposedGraph used;
    private volatile @Nullable Tables whole;
    private volatile @Nullable Slices<T> sliced;

    TablesAttempt(Method method, ComponentRace<T> race, Routing outer) {
        super(method, outer);
        this.race = race;
        dense = method == Method.DENSE_TABLES;
        workPerEntry = dense ? race.part.workPerEntry() : 0;
    }

    /** Null until they begin. */
    @Nullable
    DecomposedGraph used() {
        return used;
    }

    @Override
    Solved<T> compute() {
        DecomposedGraph tree = race.tree();
        used = tree;
        Route route = routing.route(Engine.DP, tree.width(), Route.NARROW);
        routing.progress().start(route);
        TablePlanner.TablePlan<T> plan = new TablePlanner<>(race.part, tree, routing).plan(false);
        if (plan.tree().width() > Tables.WIDEST) {
            throw new TooWide();
        }
        Budget budget = routing.budget();
        // The cost of the tree says little about set rows, which share out only their large steps.
        double least = plan.problem().isProjected() ? Tuning.PARALLEL_SET_ROWS_COST : Tuning.PARALLEL_COST;
        budget = plan.tree().cost() < least ? budget.withThreads(1) : budget;
        Slices<T> slices = new Slices<>(
                plan.problem(), plan.weights(), plan.tree(), routing.settings().shelf(), budget);
        if (dense) {
            return inSlices(slices, slices.fittingCut(), route);
        }
        try {
            Tables tables = new Tables(plan.problem(), plan.tree(), Long.MAX_VALUE, budget);
            whole = tables;
            return new Solved<>(tables.evaluate(plan.weights()), route);
        } catch (Stop stop) {
            if (stop.reason() != Stop.Reason.MEMORY
                    || routing.settings().engine() != Engine.DP
                    || race.isWithinDenseReach(tree)) {
                throw stop;
            }
            if (tree.cost() > Tuning.DENSE_REACH) {
                throw new TooWide();
            }
            // Where no other attempt is left to take over, slices are worth a blind try.
            Cut cut = slices.cheapCut();
            if (cut.slices() == 1) {
                throw stop;
            }
            return inSlices(slices, cut, route);
        }
    }

    private Solved<T> inSlices(Slices<T> slices, Cut cut, Route unsliced) {
        String reason = unsliced.reason() + (cut.slices() > 1 ? ", in " + cut.slices() + " slices" : "");
        Route route = new Route(Engine.DP, unsliced.width(), reason);
        routing.progress().start(route);
        sliced = slices;
        return new Solved<>(slices.evaluate(cut), route);
    }

    @Override
    public Outlook outlook() {
        DecomposedGraph begun = used;
        DecomposedGraph tree = begun == null ? race.tree() : begun;
        if (!race.allowsTables(tree)) {
            return Outlook.of(0, 0);
        }
        return dense ? denseOutlook(tree) : sparseOutlook(tree);
    }

    private Outlook denseOutlook(DecomposedGraph tree) {
        Slices<T> slices = sliced;
        boolean ready = race.isWithinDenseReach(tree) && (used != null || !race.awaitsBetterTree());
        double work = ready ? tree.cost() * workPerEntry : Double.POSITIVE_INFINITY;
        return new Outlook(0, work, slices == null ? 0 : slices.bytes(), true);
    }

    private Outlook sparseOutlook(DecomposedGraph tree) {
        if (race.isWithinDenseReach(tree) && tree.width() <= Tuning.UNSLICED_WIDTH) {
            return Outlook.of(0, 0);
        }
        Tables tables = whole;
        double rows = tables == null ? Promise.expectedRows(tree.width()) : (double) tables.largestStep();
        double promise = Promise.ofSparseTables(race.part.problem(), tree.width(), rows);
        Settings settings = routing.settings();
        if (settings.tablesOnly() && settings.maxWidth() == Integer.MAX_VALUE && promise < Tuning.EVEN) {
            // The solver outside stands where search would.
            promise = 0;
        }
        // Plain rows are no more than their keys, which bounds the work of tables that are small in any case.
        double most = tree.cost() * Tables.WORK_PER_ENTRY * Tables.ENTRIES_PER_ROW;
        boolean bounded = race.part.problem().hasPlainRows() && tree.cost() <= Tuning.PARALLEL_COST / 2;
        return new Outlook(
                promise,
                bounded && (used != null || !race.awaitsBetterTree()) ? most : Double.POSITIVE_INFINITY,
                tables == null ? 0 : tables.bytes(),
                true);
    }
}
