package org.coppice.engine.tables;

import java.util.ArrayList;
import java.util.List;
import org.coppice.core.algebra.Weights;
import org.coppice.core.limits.Budget;
import org.coppice.core.limits.Workers;
import org.coppice.engine.tables.columns.Accumulator;
import org.coppice.engine.tables.columns.Column;
import org.coppice.engine.tables.columns.ColumnArithmetic;
import org.coppice.engine.tables.columns.Pages;

/**
 * The steps for a projection. A row is the set of rows of the {@link Trace} that one choice of the shown variables
 * reaches, so each answer is counted once however many solutions it has: the subset construction for automata. It
 * counts what the inclusion and exclusion of Fichte and Hecher count, within the same bound, but needs no subtraction.
 */
final class SetRows<T> implements Walk.Kernel<SetRows.Valued<T>> {
    record Valued<T>(RowSets sets, Column<T> values) {}

    private final Plan plan;
    private final RowType inner;
    private final Trace trace;
    private final Weights<T> weights;
    private final RowLimit growth;
    private final Workers workers;
    private final Budget budget;
    private final ColumnArithmetic<T> arithmetic;

    SetRows(Plan plan, RowType inner, Weights<T> weights, RowLimit growth, Workers workers, Budget budget) {
        this.workers = workers;
        this.plan = plan;
        this.inner = inner;
        this.weights = weights;
        this.growth = growth;
        this.budget = budget;
        trace = new Trace(plan, inner, growth, budget);
        arithmetic = new ColumnArithmetic<>(weights.semiring(), new Pages(budget.memory() / 4));
    }

    /** The value of the whole problem. */
    T evaluate() {
        Valued<T> root = new Walk<>(plan, this, budget).run();
        return root.sets().size() == 0 ? weights.semiring().zero() : arithmetic.get(root.values(), 0);
    }

    @Override
    public Valued<T> unit() {
        return new Valued<>(
                RowSets.unit(), arithmetic.column(List.of(weights.semiring().one())));
    }

    @Override
    public Valued<T> apply(int index, Step step, Valued<T> left, Valued<T> right) {
        long shown = 0;
        for (int variable : plan.variables(step)) {
            shown |= plan.problem().shown().get(variable) ? plan.bit(variable) : 0;
        }
        Accumulator<T> sums = arithmetic.accumulator(
                left.values(), left.sets().size(), right.values(), right.sets().size());
        RowSets sets = new SetJoin(step, shown, trace.take(index), inner, growth, budget)
                .run(left.sets(), right.sets(), sums, workers);
        Column<T> values = sums.finish();
        left.values().release();
        right.values().release();
        growth.count(sets.size());
        return new Valued<>(sets, step.kind() == Step.Kind.WEIGHTS ? weightsOf(step.variable(), sets) : values);
    }

    private Column<T> weightsOf(int variable, RowSets sets) {
        List<T> values = new ArrayList<>();
        for (int row = 0; row < sets.size(); row++) {
            values.add(weights.of(sets.rows().key(row) == 0 ? -variable : variable));
        }
        return arithmetic.column(values);
    }
}
