package org.coppice.search;

import org.coppice.cdcl.Literals;
import org.coppice.cdcl.Propagator;
import org.coppice.cdcl.Solver;
import org.coppice.cdcl.Solver.Result;
import org.coppice.search.Team.Task;
import org.jspecify.annotations.Nullable;

/**
 * One thread of the search. It enters a branch only when its solver has a model for it: the first branch follows the
 * last model, and the second has it repaired. So all pending components are satisfiable, a learnt clause cannot carry
 * a conflict from one into another, and every cached value is final.
 */
final class Worker<T> {
    /** So many steps lie between looks at the budget and at idle workers. */
    private static final int STEPS_PER_LOOK = 32;

    private final Search<T> search;
    private final Team<T> team;
    private final Valuation<T> values;
    private final Propagator state;
    private final Solver solver;
    private final Splitter splitter;
    /** The levels up to this one were taken over from another worker, and may hold more literals than they did there. */
    private int inherited;

    private long steps;

    Worker(Search<T> search, Team<T> team) {
        this.search = search;
        this.team = team;
        values = search.values;
        state = search.layout.propagator();
        solver = new Solver(state, team.budget);
        splitter = new Splitter(search.graph);
    }

    /** Starts on the whole formula. */
    void start() {
        if (solver.solve(Long.MAX_VALUE) == Result.UNSATISFIABLE) {
            team.finish(values.zero);
            return;
        }
        splitter.openEverything();
        run(expand(null, 0));
    }

    /** Takes over the second branch of another worker's choice. */
    void resume(Task<T> task) {
        state.backtrack(0);
        state.propagate();
        solver.adopt(task.model());
        for (int level = 0; level < task.levels().length; level++) {
            if (level > 0) {
                state.openLevel();
            }
            for (int literal : task.levels()[level]) {
                state.assume(literal);
            }
        }
        inherited = state.level();
        run(secondBranch(task.choice()));
    }

    private void run(Branch<T> first) {
        Branch<T> branch = first;
        while (branch != null) {
            if (++steps % STEPS_PER_LOOK == 0) {
                team.budget.check();
                shareIfWanted(branch);
            }
            boolean isDone = branch.pending.isEmpty() || values.isZero(branch.product);
            branch = isDone ? leave(branch) : enter(branch, branch.pending.remove(branch.pending.size() - 1));
        }
    }

    /** Turns to a component of a branch, and returns the branch to go on with. */
    private Branch<T> enter(Branch<T> branch, long[] component) {
        int hash = Cache.hash(component);
        T known = search.cache.get(component, hash);
        if (known == null) {
            splitter.open.unpack(component);
            int variable = search.branching.choose(splitter.open, search.shown, solver);
            boolean existential = variable == 0;
            if (existential && search.layout.checksMinimality) {
                variable = search.branching.choose(splitter.open, search.hidden, solver);
            }
            if (variable != 0) {
                int literal = solver.modelLiteral(variable);
                state.decide(literal);
                return expand(new Choice<>(branch, component, hash, state.level(), literal ^ 1, existential));
            }
            known = search.layout.checksMinimality && canShrink() ? values.zero : values.one;
            search.cache.put(component, hash, known);
        }
        branch.product = values.times(branch.product, known);
        return branch;
    }

    /** Whether a strict shadow of the open component, which holds only shadows, can be below its true variable. */
    private boolean canShrink() {
        NodeSet component = splitter.open;
        int level = state.level();
        for (int i = 0; i < component.size && component.used[i] < search.strictShadows.length; i++) {
            int word = component.used[i];
            for (long rest = component.bits[word] & search.strictShadows[word]; rest != 0; rest &= rest - 1) {
                int smaller = Literals.negative(word << 6 | Long.numberOfTrailingZeros(rest));
                Result result = solver.solveWith(smaller, Long.MAX_VALUE);
                state.backtrack(level);
                if (result == Result.SATISFIABLE) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Hands in a finished branch. Returns the branch to go on with, or null if this worker is out of work. */
    private @Nullable Branch<T> leave(Branch<T> branch) {
        Choice<T> choice = branch.choice;
        if (choice == null) {
            team.finish(branch.product);
            return null;
        }
        state.backtrack(choice.level - 1);
        inherited = Math.min(inherited, state.level());
        T other = choice.existential && !values.isZero(branch.product) ? values.zero : choice.meet(branch.product);
        if (other == null) {
            return choice.shared ? null : secondBranch(choice);
        }
        T sum = values.plus(other, branch.product);
        search.cache.put(choice.component, choice.hash, sum);
        choice.parent.product = values.times(choice.parent.product, sum);
        return choice.parent;
    }

    private Branch<T> secondBranch(Choice<T> choice) {
        choice.secondTaken = true;
        if (solver.solveWith(choice.second, Long.MAX_VALUE) == Result.UNSATISFIABLE) {
            return new Branch<>(choice, values.zero);
        }
        splitter.open.unpack(choice.component);
        return expand(choice);
    }

    private Branch<T> expand(Choice<T> choice) {
        return expand(choice, choice.level - 1 <= inherited ? 0 : state.start(choice.level));
    }

    /** Weighs the open component's literals in the trail, and splits the rest. Other literals are not its concern. */
    private Branch<T> expand(@Nullable Choice<T> choice, int trailStart) {
        T product = values.one;
        for (int i = trailStart; i < state.assigned(); i++) {
            int literal = state.trail(i);
            if (splitter.open.contains(Literals.variable(literal))) {
                splitter.satisfy(literal);
                product = values.times(product, values.of(literal));
            }
        }
        if (search.dropsPureLiterals) {
            splitter.satisfyPure(search.hidden);
        }
        Branch<T> branch = new Branch<>(choice, product);
        splitter.split(branch.pending);
        branch.product = values.times(product, values.ofFree(splitter.free));
        return branch;
    }

    /** Gives away the untaken branch nearest the root, so that no ancestor of a shared choice has one. */
    private void shareIfWanted(Branch<T> branch) {
        if (!team.wantsWork(steps)) {
            return;
        }
        Choice<T> highest = null;
        for (Choice<T> choice = branch.choice; choice != null && !choice.shared; choice = choice.parent.choice) {
            highest = choice.secondTaken || choice.existential ? highest : choice;
        }
        if (highest != null) {
            highest.shared = true;
            team.offer(new Task<>(highest, state.levelsBelow(highest.level), solver.model()));
        }
    }
}
