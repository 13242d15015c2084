package org.coppice.engine.search;

import java.util.ArrayList;
import java.util.List;
import org.coppice.engine.cache.ComponentCache;
import org.coppice.engine.search.WorkerPool.Task;
import org.coppice.sat.CdclSolver;
import org.coppice.sat.CdclSolver.Result;
import org.coppice.sat.Literals;
import org.coppice.sat.Propagator;
import org.jspecify.annotations.Nullable;

/**
 * One thread of the search. It enters a branch only when its solver has a model for it: the first branch follows the
 * last model, and the second has it repaired. So all pending components are satisfiable, a learnt clause cannot carry
 * a conflict from one into another, and every cached value is final.
 *
 * <p>If a model is hard to find while another worker is idle, the branch is entered unproven and unsplit, only to make
 * a choice whose sides the two can take.
 */
final class Worker<T> {
    /** So many steps lie between looks at the budget and at idle workers. */
    private static final int STEPS_PER_LOOK = 32;

    private static final int WORK_PER_STEP = 1000;
    /** A report takes locks that all workers share. */
    private static final int WORK_PER_REPORT = 500_000;
    /** Work for a question that only an idle worker cuts short. */
    private static final long UNTIL_SHARED = CdclSolver.UNLIMITED - 1;

    private final Search<T> search;
    private final WorkerPool<T> team;
    private final Valuation<T> values;
    private final Propagator state;
    private final CdclSolver solver;
    private final Splitter splitter;
    private final SharedClauses.Reader exchange;
    private final List<int[]> learnt = new ArrayList<>();
    /** Levels up to this one were rebuilt, here or from another worker, and may hold more literals than at first. */
    private int inherited;

    private @Nullable SearchDecision<T> innermost;
    private @Nullable SmallComponents<T> small;
    private long steps;
    private long reported;

    Worker(Search<T> search, WorkerPool<T> team) {
        this.search = search;
        this.team = team;
        values = search.values;
        state = search.layout.propagator();
        solver = new CdclSolver(state, this::look);
        splitter = new Splitter(search.graph);
        exchange = team.clauses.new Reader();
        if (team.budget.threads() > 1) {
            solver.passShortClausesTo(learnt::add);
        }
    }

    /** Starts on the whole formula. */
    void start() {
        Result result = solver.solve(UNTIL_SHARED);
        splitter.openEverything();
        look();
        run(result == Result.UNSATISFIABLE ? new Branch<>(null, values.zero) : expand(null, result));
    }

    /** Takes over the second branch of another worker's choice. */
    void resume(Task<T> task) {
        SearchDecision<T> choice = task.choice();
        state.backtrack(0);
        solver.adopt(task.model());
        boolean consistent = rebuild(task.levels());
        run(consistent ? secondBranch(choice) : new Branch<>(choice, values.zero));
    }

    /** From level 0, assumes the literals of each level again. False on a conflict. */
    private boolean rebuild(int[][] levels) {
        boolean consistent = state.propagate();
        for (int level = 0; level < levels.length && consistent; level++) {
            if (level > 0) {
                state.openLevel();
            }
            for (int literal : levels[level]) {
                consistent = consistent && state.assume(literal);
            }
        }
        inherited = state.level();
        return consistent;
    }

    /** In a proven branch, so that the levels come back without a conflict. */
    private void vivify() {
        int[][] levels = state.levelsBelow(state.level() + 1);
        state.backtrack(0);
        solver.vivify();
        rebuild(levels);
    }

    private void run(Branch<T> first) {
        Branch<T> branch = first;
        while (branch != null) {
            innermost = branch.choice;
            if (++steps % STEPS_PER_LOOK == 0) {
                look();
            }
            boolean isDone = branch.pending.isEmpty() || values.isZero(branch.product);
            if (!isDone && !branch.unproven && solver.wantsToVivify()) {
                vivify();
            }
            branch = isDone ? leave(branch) : enter(branch, branch.pending.remove(branch.pending.size() - 1));
        }
    }

    /** Turns to a component of a branch, and returns the branch to go on with. */
    private Branch<T> enter(Branch<T> branch, long[] component) {
        int hash = ComponentCache.hash(component);
        T known = search.cache.get(component, hash);
        if (known == null) {
            splitter.open.unpack(component);
            known = small == null || branch.unproven ? null : small.evaluate(splitter.open);
            if (known != null) {
                search.cache.put(component, hash, known);
                look();
            }
        }
        if (known == null) {
            int first = search.first.length == 0 ? 0 : search.branching.choose(splitter.open, search.first, solver);
            int shown = first != 0 ? first : search.branching.choose(splitter.open, search.shown, solver);
            if (shown == 0 && branch.unproven && solver.solve(CdclSolver.UNLIMITED) == Result.UNSATISFIABLE) {
                branch.product = values.zero;
                return branch;
            }
            boolean searchesHidden = shown == 0 && search.layout.checksMinimality;
            int variable = searchesHidden ? search.branching.choose(splitter.open, search.hidden, solver) : shown;
            if (variable != 0) {
                int second = solver.modelLiteral(variable) ^ 1;
                return firstBranch(
                        new SearchDecision<>(branch, component, hash, state.level() + 1, second, searchesHidden));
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
                Result result = solver.solveWith(smaller, CdclSolver.UNLIMITED);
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
        SearchDecision<T> choice = branch.choice;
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

    private Branch<T> firstBranch(SearchDecision<T> choice) {
        if (choice.parent.unproven) {
            return prove(choice, choice.second ^ 1);
        }
        state.decide(choice.second ^ 1);
        return expand(choice, Result.SATISFIABLE);
    }

    private Branch<T> secondBranch(SearchDecision<T> choice) {
        choice.secondTaken = true;
        return prove(choice, choice.second);
    }

    private Branch<T> prove(SearchDecision<T> choice, int literal) {
        innermost = choice;
        Result result = solver.solveWith(literal, UNTIL_SHARED);
        if (result == Result.UNSATISFIABLE) {
            return new Branch<>(choice, values.zero);
        }
        splitter.open.unpack(choice.component);
        if (choice.parent.unproven) {
            splitter.seedEverywhere();
        }
        return expand(choice, result);
    }

    /** Weighs the open component's literals in the trail, and splits the rest. Other literals are not its concern. */
    private Branch<T> expand(@Nullable SearchDecision<T> choice, Result result) {
        Branch<T> branch = new Branch<>(choice, values.one);
        boolean isFresh = choice != null && choice.level - 1 > inherited && !choice.parent.unproven;
        for (int i = isFresh ? state.start(state.level()) : 0; i < state.assigned(); i++) {
            int literal = state.trail(i);
            if (splitter.open.contains(Literals.variable(literal))) {
                splitter.satisfy(literal);
                branch.product = values.times(branch.product, values.of(literal));
            }
        }
        if (result == Result.UNKNOWN) {
            branch.unproven = true;
            branch.pending.add(splitter.packWhole());
            return branch;
        }
        if (search.dropsPureLiterals) {
            splitter.satisfyPure(search.hidden);
        }
        splitter.split(branch.pending);
        branch.product = values.times(branch.product, values.ofFree(splitter.free));
        return branch;
    }

    private void look() {
        long work = state.work() + splitter.work() + WORK_PER_STEP * steps + (small == null ? 0 : small.work);
        if (small == null && work >= team.workAlone && search.takesSmallComponentsApart()) {
            small = new SmallComponents<>(search);
        }
        if (work - reported >= WORK_PER_REPORT) {
            team.report(work - reported, work);
            reported = work;
            exchange.trade(learnt).forEach(solver::adoptClause);
        }
        if (team.wantsWork() && !share()) {
            solver.giveUpAfter(team.workAlone);
        }
    }

    /** Gives away the untaken branch nearest the root, so that no ancestor of a shared choice has one. */
    private boolean share() {
        SearchDecision<T> highest = null;
        for (SearchDecision<T> choice = innermost; choice != null && !choice.shared; choice = choice.parent.choice) {
            highest = choice.secondTaken || choice.existential ? highest : choice;
        }
        if (highest != null) {
            highest.shared = true;
            team.offer(new Task<>(highest, state.levelsBelow(highest.level), solver.model()));
        }
        return highest != null;
    }
}
