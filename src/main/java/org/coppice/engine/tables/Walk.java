package org.coppice.engine.tables;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.coppice.core.limits.Budget;
import org.coppice.core.limits.Workers;

/**
 * The one walk over a plan, from the leaves to the root. What a table is, and what a step does to it, is the kernel's.
 */
final class Walk<R> {
    interface Kernel<R> {
        /** A new table of one empty row, which stands in for a missing operand. */
        R unit();

        /** Each table is an operand once. */
        R apply(int index, Step step, R left, R right);
    }

    /** A subtree with fewer entries does not repay a thread. */
    private static final double LEAST_COST_TO_FORK = 1 << 21;

    /** Tables over more variables share out their blocks instead, so that only one of them takes memory at a time. */
    private static final int WIDEST_BAG_TO_FORK = 21;

    private static final int WORK_PER_STEP = 1000;

    private final Plan plan;
    private final Kernel<R> kernel;
    private final Budget budget;
    private double totalCost;

    Walk(Plan plan, Kernel<R> kernel, Budget budget) {
        this.plan = plan;
        this.kernel = kernel;
        this.budget = budget;
        for (Step step : plan.steps()) {
            totalCost += step.cost();
        }
        budget.gauge().beginPass();
    }

    /** The table of the root, on the calling thread. */
    R run() {
        return run(0, plan.steps().size() - 1, new Int2IntOpenHashMap(), new Int2ObjectOpenHashMap<>());
    }

    /** The table of the root, with independent subtrees in parallel. The kernel must allow that. */
    R run(Workers workers) {
        if (workers.threads() == 1) {
            return run();
        }
        Int2IntMap skips = new Int2IntOpenHashMap();
        Int2ObjectMap<Supplier<R>> tables = new Int2ObjectOpenHashMap<>();
        List<Step> steps = plan.steps();
        double[] costBefore = new double[steps.size() + 1];
        int[] wideBefore = new int[steps.size() + 1];
        for (int i = 0; i < steps.size(); i++) {
            int bag = Long.bitCount(steps.get(i).bag());
            costBefore[i + 1] = costBefore[i] + steps.get(i).cost();
            wideBefore[i + 1] = wideBefore[i] + (bag > WIDEST_BAG_TO_FORK ? 1 : 0);
        }
        double share = 1.5 * costBefore[steps.size()] / workers.threads();
        for (int i = steps.size() - 1; i >= 0; i--) {
            int first = plan.firstBelow(i);
            int last = i;
            double cost = costBefore[last + 1] - costBefore[first];
            boolean narrow = wideBefore[last + 1] == wideBefore[first];
            if (steps.get(i).kind() == Step.Kind.FORGET && narrow && cost >= LEAST_COST_TO_FORK && cost <= share) {
                skips.put(first, last);
                tables.put(
                        last,
                        workers.start(() -> run(first, last, new Int2IntOpenHashMap(), new Int2ObjectOpenHashMap<>())));
                i = first;
            }
        }
        return run(0, steps.size() - 1, skips, tables);
    }

    /** @param skips from the first step of each subtree that runs elsewhere to its last, whose table is in the map */
    private R run(int first, int last, Int2IntMap skips, Int2ObjectMap<Supplier<R>> tables) {
        for (int index = first; index <= last; index++) {
            if (skips.containsKey(index)) {
                index = skips.get(index);
                continue;
            }
            budget.charge(WORK_PER_STEP);
            Step step = plan.steps().get(index);
            R table = kernel.apply(index, step, take(tables, step.left()), take(tables, step.right()));
            tables.put(index, () -> table);
            budget.gauge().advance(step.cost() / totalCost);
        }
        return take(tables, last);
    }

    private R take(Int2ObjectMap<Supplier<R>> tables, int index) {
        return index == Step.NONE ? kernel.unit() : tables.remove(index).get();
    }
}
