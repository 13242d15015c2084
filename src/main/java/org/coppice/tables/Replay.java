package org.coppice.tables;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.coppice.limits.Budget;
import org.coppice.tables.Contraction.Direction;

/**
 * Visits the steps from the root to the leaves with their operands. Dense tables are their own circuit, but too large
 * to keep: only those that cross from one segment of the plan to a later one are kept, and each segment is computed
 * again when its turn comes. That doubles the work, and takes the memory of about the square root of all tables.
 */
final class Replay<T> {
    interface Visitor<T> {
        void visit(int index, Step step, Table<T> left, Table<T> right);
    }

    private final List<Step> steps;
    private final Contraction<T> kernel;
    private final Budget budget;
    private final Int2ObjectMap<Table<T>> tables = new Int2ObjectOpenHashMap<>();

    Replay(Plan plan, Contraction<T> kernel, Budget budget) {
        steps = plan.steps();
        this.kernel = kernel;
        this.budget = budget;
    }

    void run(Visitor<T> visitor) {
        IntArrayList starts = segments();
        for (int segment = 0; segment + 2 < starts.size(); segment++) {
            compute(starts.getInt(segment), starts.getInt(segment + 1), false);
        }
        for (int segment = starts.size() - 2; segment >= 0; segment--) {
            int start = starts.getInt(segment);
            int end = starts.getInt(segment + 1);
            compute(start, end, true);
            for (int index = end - 1; index >= start; index--) {
                Step step = steps.get(index);
                budget.check();
                visitor.visit(index, step, operand(step.left()), operand(step.right()));
                drop(step.left());
                drop(step.right());
                drop(index);
            }
        }
    }

    /** The first step of each segment, and the number of steps. */
    private IntArrayList segments() {
        double total = 0;
        double largest = 0;
        for (Step step : steps) {
            total += entries(step);
            largest = Math.max(largest, entries(step));
        }
        IntArrayList starts = IntArrayList.of(0);
        double filled = 0;
        for (int index = 1; index < steps.size(); index++) {
            filled += entries(steps.get(index));
            if (filled * filled > total * largest) {
                starts.add(index);
                filled = 0;
            }
        }
        starts.add(steps.size());
        return starts;
    }

    private static double entries(Step step) {
        return Math.scalb(1.0, Long.bitCount(step.scope()));
    }

    private void compute(int start, int end, boolean keepAll) {
        for (int index = start; index < end; index++) {
            Step step = steps.get(index);
            budget.check();
            boolean inside = (step.left() == Step.NONE || step.left() >= start)
                    && (step.right() == Step.NONE || step.right() >= start);
            Direction direction = inside && !keepAll ? Direction.CONSUMING : Direction.FORWARD;
            tables.put(index, kernel.forward(step, operand(step.left()), operand(step.right()), direction));
            for (int operand : new int[] {step.left(), step.right()}) {
                if (!keepAll && operand >= start) {
                    drop(operand);
                }
            }
        }
    }

    private Table<T> operand(int index) {
        return index == Step.NONE ? kernel.unit() : tables.get(index);
    }

    private void drop(int index) {
        Table<T> table = tables.remove(index);
        if (table != null) {
            table.values().release();
        }
    }
}
