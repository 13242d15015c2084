package org.coppice.tables;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.coppice.algebra.Odds;
import org.coppice.algebra.Semiring;
import org.coppice.limits.Budget;
import org.coppice.tables.Contraction.Direction;

/** The passes from the root to the leaves, over tables of plain rows that are too large to record as a circuit. */
final class Backward<T> {
    private final Plan plan;
    private final Contraction<T> kernel;
    private final Semiring<T> semiring;
    private final Replay<T> replay;

    Backward(Plan plan, Contraction<T> kernel, Budget budget) {
        this.plan = plan;
        this.kernel = kernel;
        semiring = kernel.semiring();
        replay = new Replay<>(plan, kernel, budget);
    }

    /** A step's <em>outside</em> is the value of all that is not below it; times its table, it sums to the whole. */
    Int2ObjectMap<T> marginals() {
        Int2ObjectMap<T> marginals = new Int2ObjectOpenHashMap<>();
        Int2ObjectMap<Table<T>> outsides = new Int2ObjectOpenHashMap<>();
        outsides.put(plan.steps().size() - 1, kernel.unit());
        replay.run((index, step, left, right) -> {
            if (step.kind() == Step.Kind.WEIGHTS) {
                return;
            }
            Table<T> outside = outsides.remove(index);
            if (hasVariablesBelow(step.left())) {
                outsides.put(step.left(), kernel.contract(step, left.scope(), outside, right, Direction.BACKWARD));
            }
            if (hasVariablesBelow(step.right())) {
                outsides.put(step.right(), kernel.contract(step, right.scope(), outside, left, Direction.BACKWARD));
            }
            if (step.kind() == Step.Kind.FORGET) {
                Table<T> both;
                if (hasVariablesBelow(step.left())) {
                    both = byForgotten(step.within(left.scope()), step, outsides.get(step.left()), left);
                } else if (hasVariablesBelow(step.right())) {
                    both = byForgotten(step.within(right.scope()), step, outsides.get(step.right()), right);
                } else {
                    both = byForgotten(step, step, outside, left);
                }
                marginals.put(step.variable(), kernel.valueAt(both, step.forgotten()));
                marginals.put(-step.variable(), kernel.valueAt(both, 0));
                both.values().release();
            }
            outside.values().release();
        });
        return marginals;
    }

    private Table<T> byForgotten(Step over, Step step, Table<T> outside, Table<T> inside) {
        return kernel.contract(over, step.forgotten(), outside, inside, Direction.BACKWARD);
    }

    private boolean hasVariablesBelow(int index) {
        return index != Step.NONE && plan.steps().get(index).kind() != Step.Kind.WEIGHTS;
    }

    /** Each variable is drawn given those forgotten after it, in proportion to what its two values leave below. */
    List<boolean[]> sample(Odds<T> odds, List<SplittableRandom> sources) {
        List<boolean[]> models = new ArrayList<>();
        replay.run((index, step, left, right) -> {
            if (index == plan.steps().size() - 1 && !product(left, right, 0).equals(semiring.zero())) {
                sources.forEach(source -> models.add(new boolean[plan.problem().variables() + 1]));
            }
            if (step.kind() != Step.Kind.FORGET) {
                return;
            }
            int[] variables = plan.variables(step);
            Patterns clauses = plan.clauses(step);
            for (int i = 0; i < models.size(); i++) {
                long low = 0;
                for (int variable : variables) {
                    low |= models.get(i)[variable] ? plan.bit(variable) : 0;
                }
                long high = low | step.forgotten();
                T ifTrue = clauses.allow(high) ? product(left, right, high) : semiring.zero();
                T ifFalse = clauses.allow(low) ? product(left, right, low) : semiring.zero();
                models.get(i)[step.variable()] = odds.picksFirst(ifTrue, ifFalse, sources.get(i));
            }
        });
        return models;
    }

    private T product(Table<T> left, Table<T> right, long key) {
        return semiring.times(kernel.valueAt(left, key), kernel.valueAt(right, key));
    }
}
