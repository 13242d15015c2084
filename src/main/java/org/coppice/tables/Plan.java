package org.coppice.tables;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.coppice.decompose.Decomposition;
import org.coppice.limits.Budget;
import org.coppice.problem.Problem;

/**
 * Variable elimination as a binary tree of steps, operands first. Each variable has one slot, distinct from all others
 * in its bags, so keys are never shifted. A clause belongs to the first of its variables to be forgotten.
 */
final class Plan {
    private final Problem problem;
    private final Decomposition tree;
    private final byte[] slots;
    private final Owners owners;
    private final Owners shadowOwners;
    private final List<Step> steps = new ArrayList<>();

    /** By step, how many steps it depends on, itself included. */
    private final IntArrayList sizes = new IntArrayList();

    /** The width must be below 64, and no clause empty. */
    Plan(Problem problem, Decomposition tree, IntPredicate weighted, Budget budget) {
        this.problem = problem;
        this.tree = tree;
        int[] order = tree.order();
        int[] rank = new int[order.length + 1];
        long[] scopes = new long[order.length];
        slots = new byte[order.length + 1];
        for (int i = order.length - 1; i >= 0; i--) {
            rank[order[i] + 1] = i;
            for (int later : tree.separator(order[i])) {
                scopes[i] |= bit(later + 1);
            }
            slots[order[i] + 1] = (byte) Long.numberOfTrailingZeros(~scopes[i]);
        }
        owners = new Owners(problem, problem.clauses(), rank);
        shadowOwners = new Owners(problem, problem.shadowClauses(), rank);

        IntArrayList pending = new IntArrayList();
        for (int i = 0; i < order.length; i++) {
            int variable = order[i] + 1;
            IntArrayList operands = popChildren(pending, variable);
            if (weighted.test(variable)) {
                operands.add(add(Step.Kind.WEIGHTS, Step.NONE, Step.NONE, variable, bit(variable), bit(variable)));
            }
            int[] two = joinDownToTwo(operands, variable);
            pending.add(add(Step.Kind.FORGET, two[0], two[1], variable, scopes[i] | bit(variable), scopes[i]));
            if (i % 1024 == 0) {
                budget.check();
            }
        }
        int[] two = joinDownToTwo(pending, 0);
        add(Step.Kind.JOIN, two[0], two[1], 0, 0, 0);
    }

    Problem problem() {
        return problem;
    }

    /** The last step has an empty scope, and its table holds the result. */
    List<Step> steps() {
        return steps;
    }

    /** For a step that forgets: the steps from this one up to it are exactly those it depends on. */
    int firstBelow(int step) {
        return step - sizes.getInt(step) + 1;
    }

    /** The variables of a step's table; none for {@link Step#NONE}. */
    long scope(int step) {
        return step == Step.NONE ? 0 : steps.get(step).scope();
    }

    long bit(int variable) {
        return 1L << slots[variable];
    }

    /** The variables that the step sees, in the order in which they will be forgotten. */
    int[] variables(Step step) {
        if (step.variable() == 0) {
            return new int[0];
        }
        IntArrayList variables = new IntArrayList();
        if ((step.bag() & bit(step.variable())) != 0) {
            variables.add(step.variable());
        }
        for (int later : tree.separator(step.variable() - 1)) {
            if ((step.bag() & bit(later + 1)) != 0) {
                variables.add(later + 1);
            }
        }
        return variables.toIntArray();
    }

    /** The shadow clauses that the step must apply. */
    List<int[]> shadowClauses(Step step) {
        return step.kind() == Step.Kind.FORGET ? shadowOwners.of(step.variable()) : List.of();
    }

    /** The clauses that the step must apply. */
    Patterns clauses(Step step) {
        Patterns patterns = new Patterns();
        if (step.kind() == Step.Kind.FORGET) {
            for (int[] clause : owners.of(step.variable())) {
                add(patterns, clause);
            }
        }
        return patterns;
    }

    /** Clauses of later steps that lie within the bag. Applying them early changes no result, but saves rows. */
    Patterns laterClauses(Step step) {
        int[] variables = variables(step);
        int[] variableInSlot = new int[Long.SIZE];
        for (int variable : variables) {
            variableInSlot[slots[variable]] = variable;
        }
        Patterns patterns = new Patterns();
        for (int i = step.kind() == Step.Kind.FORGET ? 1 : 0; i < variables.length; i++) {
            for (int[] clause : owners.of(variables[i])) {
                int inside = 0;
                while (inside < clause.length
                        && variableInSlot[slots[Math.abs(clause[inside])]] == Math.abs(clause[inside])) {
                    inside++;
                }
                if (inside == clause.length) {
                    add(patterns, clause);
                }
            }
        }
        return patterns;
    }

    private void add(Patterns patterns, int[] clause) {
        long mask = 0;
        long negative = 0;
        for (int literal : clause) {
            mask |= bit(Math.abs(literal));
            negative |= literal < 0 ? bit(-literal) : 0;
        }
        patterns.add(mask, negative);
    }

    private IntArrayList popChildren(IntArrayList pending, int variable) {
        IntArrayList children = new IntArrayList(2);
        while (!pending.isEmpty() && tree.parent(steps.get(pending.topInt()).variable() - 1) == variable - 1) {
            children.add(pending.popInt());
        }
        return children;
    }

    /** Joins the narrowest first, and among equals the smallest, which keeps products of long numbers balanced. */
    private int[] joinDownToTwo(IntArrayList operands, int variable) {
        int[] two = {Step.NONE, Step.NONE};
        if (operands.size() <= 2) {
            operands.getElements(0, two, 0, operands.size());
            return two;
        }
        IntHeapPriorityQueue queue = new IntHeapPriorityQueue(operands.toIntArray(), (a, b) -> {
            int byWidth = Long.bitCount(steps.get(a).scope())
                    - Long.bitCount(steps.get(b).scope());
            return byWidth != 0 ? byWidth : sizes.getInt(a) - sizes.getInt(b);
        });
        while (true) {
            Arrays.setAll(two, i -> queue.dequeueInt());
            if (queue.isEmpty()) {
                return two;
            }
            long scope = steps.get(two[0]).scope() | steps.get(two[1]).scope();
            queue.enqueue(add(Step.Kind.JOIN, two[0], two[1], variable, scope, scope));
        }
    }

    private int add(Step.Kind kind, int left, int right, int variable, long bag, long scope) {
        steps.add(new Step(kind, left, right, variable, bag, scope));
        sizes.add(1 + (left == Step.NONE ? 0 : sizes.getInt(left)) + (right == Step.NONE ? 0 : sizes.getInt(right)));
        return steps.size() - 1;
    }
}
