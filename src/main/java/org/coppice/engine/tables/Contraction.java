package org.coppice.engine.tables;

import static org.coppice.engine.tables.Tables.ENTRIES_PER_ROW;

import java.util.List;
import org.coppice.core.algebra.CommutativeSemiring;
import org.coppice.core.algebra.Weights;
import org.coppice.core.limits.Budget;
import org.coppice.core.limits.Stop;
import org.coppice.core.limits.Workers;
import org.coppice.engine.tables.columns.Accumulator;
import org.coppice.engine.tables.columns.ColumnArithmetic;
import org.coppice.engine.tables.columns.Packed;
import org.coppice.engine.tables.columns.Pages;
import org.coppice.engine.tables.columns.Products;
import org.jspecify.annotations.Nullable;

/** The steps over tables of values. Each is dense or sparse, by how full its operands are. */
final class Contraction<T> implements Walk.Kernel<Table<T>> {
    /** A dense table turns sparse only when that is clearly cheaper, so that tables do not flip at every step. */
    private static final double LEAST_FILLING = 1.0 / (4 * ENTRIES_PER_ROW);

    /** More new variables may bring enough clauses to empty the result, so they are tried sparsely first. */
    private static final int FEW_NEW_VARIABLES = 6;

    private static final int WIDEST_DENSE_SCOPE = 36;

    /** A table in a file may have so many more variables, before its list of blocks fills the memory. */
    private static final int SPILLED_VARIABLES = 6;

    private final Plan plan;
    private final Weights<T> weights;
    private final RowType type;
    private final RowLimit growth;
    private final Workers workers;
    private final Budget budget;
    private final ColumnArithmetic<T> arithmetic;
    private final int widestDenseScope;

    Contraction(
            Plan plan, Weights<T> weights, RowType type, RowLimit growth, Workers workers, Pages pool, Budget budget) {
        this.plan = plan;
        this.weights = weights;
        this.type = type;
        this.growth = growth;
        this.workers = workers;
        this.budget = budget;
        arithmetic = new ColumnArithmetic<>(weights.semiring(), pool);
        // Where rows are limited, the entries are too; where they are not, the pool of pages sets the limit.
        int affordable = Long.SIZE - Long.numberOfLeadingZeros(growth.rowLimit() * ENTRIES_PER_ROW);
        affordable += pool.canSpill() ? SPILLED_VARIABLES : 0;
        boolean dense = type == RowType.PLAIN && ColumnArithmetic.packs(weights.semiring());
        widestDenseScope = dense ? Math.min(WIDEST_DENSE_SCOPE, affordable) : 0;
    }

    CommutativeSemiring<T> semiring() {
        return weights.semiring();
    }

    /** The value of a table of plain rows, or of a root, at a key that covers its scope. */
    T valueAt(Table<T> table, long key) {
        if (table instanceof Table.Dense<T> dense) {
            return arithmetic.get(dense.values(), dense.layout().index(key));
        }
        Rows rows = ((Table.Sparse<T>) table).rows();
        int row = table.scope() == 0 ? rows.size() - 1 : rows.find(key & table.scope(), 0);
        return row < 0 ? weights.semiring().zero() : arithmetic.get(table.values(), row);
    }

    @Override
    public Table<T> unit() {
        return new Table.Sparse<>(
                Rows.unit(type.initial()),
                arithmetic.column(List.of(weights.semiring().one())));
    }

    @Override
    public Table<T> apply(int index, Step step, Table<T> left, Table<T> right) {
        Table<T> result = forward(step, left, right, Direction.CONSUMING);
        left.values().release();
        right.values().release();
        return result;
    }

    /** Which pass a step belongs to. */
    enum Direction {
        /** Forward, and the operands will not be read again. */
        CONSUMING,
        FORWARD,
        BACKWARD
    }

    Table<T> forward(Step step, Table<T> left, Table<T> right, Direction direction) {
        return step.kind() == Step.Kind.WEIGHTS
                ? weightsOf(step)
                : contract(step, step.scope(), left, right, direction);
    }

    private Table<T> weightsOf(Step step) {
        Rows rows = new Rows(step.scope(), 2);
        rows.intern(0, type.initial());
        rows.intern(step.scope(), type.initial());
        type.replace(rows, rows, rows);
        return new Table.Sparse<>(
                rows, arithmetic.column(List.of(weights.of(-step.variable()), weights.of(step.variable()))));
    }

    /** The product of two tables and the step's clauses, summed over all of the bag but {@code keep}. */
    Table<T> contract(Step step, long keep, Table<T> left, Table<T> right, Direction direction) {
        boolean leftIsLarger = Long.bitCount(left.scope()) >= Long.bitCount(right.scope());
        Table<T> large = leftIsLarger ? left : right;
        Table<T> small = leftIsLarger ? right : left;
        int kept = Long.bitCount(keep);
        if (large instanceof Table.Dense<T> dense && kept < Pages.BITS && kept + 1 < Long.bitCount(step.bag())) {
            // Sums whole pages first; what is left is small.
            long padded = keep | dense.layout().pageScope();
            if (padded != step.bag()) {
                Table<T> partial = contract(step, padded, left, right, direction);
                Table<T> result = contract(step.within(padded), keep, partial, unit(), direction);
                partial.values().release();
                return result;
            }
        }
        if (kept < Pages.BITS || kept > widestDenseScope) {
            return sparse(step, keep, left, right, growth.workLimit());
        }
        if (!looksDense(step, large, small)) {
            long denseWork = (1L << Long.bitCount(step.bag())) / (ENTRIES_PER_ROW / 2);
            try {
                return sparse(step, keep, left, right, Math.min(denseWork, growth.workLimit()));
            } catch (Stop stop) {
                if (stop.reason() != Stop.Reason.MEMORY) {
                    throw stop;
                }
            }
        }
        Table<T> result = dense(step, keep, large, small, direction);
        return result != null ? result : sparse(step, keep, left, right, growth.workLimit());
    }

    private boolean looksDense(Step step, Table<T> large, Table<T> small) {
        if (Long.bitCount(step.bag() & ~large.scope() & ~small.scope()) > FEW_NEW_VARIABLES) {
            return false;
        }
        if (large instanceof Table.Dense<T> dense) {
            return dense.filling() >= LEAST_FILLING;
        }
        return share(large) * share(small) * ENTRIES_PER_ROW >= 1;
    }

    private static double share(Table<?> table) {
        return table instanceof Table.Sparse<?> sparse
                ? Math.scalb((double) sparse.rows().size(), -Long.bitCount(table.scope()))
                : 1;
    }

    private Table<T> sparse(Step step, long keep, Table<T> left, Table<T> right, long workLimit) {
        Table.Sparse<T> first = asSparse(left);
        Table.Sparse<T> second = asSparse(right);
        Accumulator<T> sums = arithmetic.accumulator(
                first.values(),
                first.rows().size(),
                second.values(),
                second.rows().size());
        try {
            SparseJoin.Links links = (row, leftRow, rightRow, key) -> sums.add(row, leftRow, rightRow);
            Rows rows = new SparseJoin(plan, step, keep, first.rows(), second.rows(), type, links, budget)
                    .run(growth, workLimit);
            growth.count(rows.size());
            return new Table.Sparse<>(rows, sums.finish());
        } catch (Stop stop) {
            sums.discard();
            throw stop;
        } finally {
            releaseCopy(first, left);
            releaseCopy(second, right);
        }
    }

    /** Null if the values do not fit pages of doubles. */
    private @Nullable Table<T> dense(Step step, long keep, Table<T> large, Table<T> small, Direction direction) {
        int[] variables = plan.variables(step);
        int[] lasting = new int[variables.length];
        for (int i = 0; i < lasting.length; i++) {
            int variable = variables[direction == Direction.BACKWARD ? i : variables.length - 1 - i];
            lasting[i] = Long.numberOfTrailingZeros(plan.bit(variable));
        }
        Table.Dense<T> first = asDense(large, lasting);
        Table.Dense<T> second = asDense(small, lasting);
        Table<T> result = null;
        if (first != null && second != null) {
            DenseJoin<T> join = new DenseJoin<>(first, second, step.bag(), keep, lasting);
            Products<T> products =
                    arithmetic.products(first.values(), second.values(), join.terms(), join.blockCount());
            if (products != null) {
                growth.reached((1L << Long.bitCount(keep)) / ENTRIES_PER_ROW, 0);
                boolean consume = direction == Direction.CONSUMING;
                result = join.run(products, plan.clauses(step), plan.laterClauses(step), consume, workers, budget);
                growth.count(1L << Long.bitCount(keep));
            }
        }
        releaseCopy(first, large);
        releaseCopy(second, small);
        return result;
    }

    private void releaseCopy(@Nullable Table<T> converted, Table<T> original) {
        if (converted != null && converted != original) {
            converted.values().release();
        }
    }

    private Table.@Nullable Dense<T> asDense(Table<T> table, int[] lasting) {
        if (!(table instanceof Table.Sparse<T> sparse)) {
            return (Table.Dense<T>) table;
        }
        Packed<T> byRow = arithmetic.packed(sparse.values());
        if (byRow == null) {
            return null;
        }
        SlotOrder layout = new SlotOrder(table.scope(), lasting);
        Packed<T> entries = byRow.blankCopy(layout.blockCount());
        for (int row = 0; row < sparse.rows().size(); row++) {
            entries.copyRow(layout.index(sparse.rows().key(row)), byRow, row);
        }
        if (byRow != sparse.values()) {
            byRow.release();
        }
        return new Table.Dense<>(layout, entries);
    }

    private Table.Sparse<T> asSparse(Table<T> table) {
        if (!(table instanceof Table.Dense<T> dense)) {
            return (Table.Sparse<T>) table;
        }
        Packed<T> entries = dense.values();
        Rows rows = new Rows(table.scope(), Pages.SIZE);
        Packed<T> byRow = entries.blankCopy(1);
        for (int block = 0; block < entries.blockCount(); block++) {
            for (int offset = 0; offset < Pages.SIZE && entries.block(block) != null; offset++) {
                long index = (long) block * Pages.SIZE + offset;
                if (!entries.isZero(index)) {
                    byRow.copyRow(rows.intern(dense.layout().key(index), 0), entries, index);
                }
            }
            if (rows.size() > growth.rowLimit()) {
                byRow.release();
                throw new Stop(Stop.Reason.MEMORY);
            }
        }
        return new Table.Sparse<>(rows, byRow);
    }
}
