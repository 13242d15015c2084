package org.coppice.sat;

import static org.coppice.sat.Propagator.LITERALS;
import static org.coppice.sat.Propagator.SIZE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.Consumer;
import org.coppice.core.primitive.IntLists;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether the assignment of a {@link Propagator} extends to a model, by clause learning.
 *
 * <p>It keeps its last model and <em>repairs</em> it: unassigned variables are read as that model has them, so only a
 * clause with a literal that the assignment has flipped can be violated. It branches on such clauses, and on the
 * variables of the current question's conflicts. A question thus costs about as much as the change it makes, however
 * large the formula.
 */
public final class CdclSolver {
    /** The answer to a question. */
    public enum Result {
        SATISFIABLE,
        UNSATISFIABLE,
        UNKNOWN
    }

    /** Work with which a question always gets its answer. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    private static final int NONE = -1;
    private static final int RESTART_UNIT = 64;
    private static final int RESTARTS_PER_TARGET = 8;
    private static final long TICKS_PER_PULSE = 100_000;
    private static final int CONFLICTS_PER_HALVING = 128;
    private static final double DECAY = 0.95;
    private static final int FIRST_LIMIT = 2000;
    private static final int LIMIT_STEP = 50;
    private static final int MAX_LIMIT = 50_000;
    private static final int SHORT_CLAUSE = 12;
    private static final int CONFLICTS_PER_VIVIFYING = 3000;

    private final Propagator state;
    private final Runnable pulse;
    private final Activity activity;
    private final LearntClauses learnt;
    private final Analysis analysis;
    /** The given long clauses of each literal. */
    private final IntLists occurrences;
    /** By variable, its literal in the last model; before the first, in the longest recent consistent trail. */
    private final int[] model;

    private final int[] phases;
    private final float[] involvement;
    private final IntArrayList flipped = new IntArrayList();
    /** For each level of the current question, what {@code checked} was when it was opened. */
    private final IntArrayList checkedBefore = new IntArrayList();
    /** No flip in the trail before this index leaves a clause violated. */
    private int checked;

    private @Nullable Consumer<int[]> shortClauses;
    private boolean hasModel;
    private int longestTrail;
    private int learntLimit = FIRST_LIMIT;
    private long allowed;
    private long conflicts;
    private long nextPulse;
    private long vivifiedAtConflict;
    private long vivifiedAtTick;

    /**
     * From here on the propagator takes only units and entailed binary clauses.
     *
     * @param pulse runs about once a millisecond while a question is open, and may throw to stop it
     */
    public CdclSolver(Propagator state, Runnable pulse) {
        this.state = state;
        this.pulse = pulse;
        int variables = state.variables();
        activity = new Activity(variables);
        learnt = new LearntClauses(state, false, null);
        analysis = new Analysis(state, learnt);
        model = new int[variables + 1];
        Arrays.setAll(model, Literals::negative);
        phases = model.clone();
        involvement = new float[variables + 1];
        occurrences = new IntLists(Literals.count(variables));
        int[] arena = state.arena;
        for (int clause = 1; clause < state.arenaSize; clause += LITERALS + arena[clause + SIZE]) {
            for (int i = 0; i < arena[clause + SIZE]; i++) {
                occurrences.add(arena[clause + LITERALS + i], clause);
            }
        }
        state.ticks += 2L * state.arenaSize + 8L * variables;
    }

    /** The variable's literal that is true in the last model. */
    public int modelLiteral(int variable) {
        return model[variable];
    }

    /** A copy of the last model: by variable, its true literal. Empty if there is none yet. */
    public int[] model() {
        return hasModel ? model.clone() : new int[0];
    }

    /** Takes over the {@link #model} of another solver for the same clauses. Call it at level 0. */
    public void adopt(int[] otherModel) {
        System.arraycopy(otherModel, 0, model, 0, otherModel.length);
        hasModel |= otherModel.length > 0;
    }

    /** From now on the receiver gets a copy of each short clause that is learnt. */
    public void passShortClausesTo(Consumer<int[]> receiver) {
        shortClauses = receiver;
    }

    /**
     * Takes a clause that another solver for the same clauses has passed on, between questions or in the pulse. What it
     * implies right now is missed, which loses only propagations.
     */
    public void adoptClause(int[] clause) {
        int[] literals = clause.clone();
        for (int watch = 0; watch < 2 && literals.length > 2; watch++) {
            for (int i = watch + 1; i < literals.length; i++) {
                if (falseSince(literals[i]) > falseSince(literals[watch])) {
                    int better = literals[i];
                    literals[i] = literals[watch];
                    literals[watch] = better;
                }
            }
        }
        state.ticks += 4L * literals.length;
        keep(literals, literals.length, literals.length - 1);
    }

    private int falseSince(int literal) {
        return state.isFalse(literal) ? state.levelOf(literal) : Integer.MAX_VALUE;
    }

    /** Whether enough has been learnt since the last time to repay {@link #vivify}. */
    public boolean wantsToVivify() {
        return conflicts >= vivifiedAtConflict + CONFLICTS_PER_VIVIFYING;
    }

    /** At level 0: asserts the units that were learnt above it, and shortens the best learnt clauses. */
    public void vivify() {
        learnt.assertUnits();
        if (state.propagate()) {
            // The pulse may add and move clauses, so it must wait.
            new Vivifier(state, learnt, analysis, null).run((state.ticks - vivifiedAtTick) / Vivifier.SHARE, () -> {});
            learnt.collect(learnt.first, false);
        }
        vivifiedAtConflict = conflicts;
        vivifiedAtTick = state.ticks;
    }

    /** For the pulse: ends the open question as unknown, once it has had so much work, unless that is unlimited. */
    public void giveUpAfter(long work) {
        allowed = allowed == UNLIMITED ? allowed : Math.min(allowed, work);
    }

    /** The variables in which the last model differs from the one before. */
    public IntList flipped() {
        return flipped;
    }

    /** In how many recent conflicts the variable took part. */
    public float involvement(int variable) {
        return involvement[variable];
    }

    /** Assumes a literal in a new level, and solves. The caller undoes that level. */
    public Result solveWith(int literal, long work) {
        if (state.decide(literal)) {
            return solve(work);
        }
        learnFromRefutation();
        return Result.UNSATISFIABLE;
    }

    /**
     * Looks for a model that extends the current assignment, with about so much work. Ends in the current level, to
     * which it may add entailed literals. If there is no model, the caller must undo that level.
     */
    public Result solve(long work) {
        int base = state.level();
        allowed = work;
        checked = state.untouched;
        if (!hasModel) {
            for (int variable = 1; variable < model.length; variable++) {
                activity.enlist(variable);
                activity.offer(variable);
            }
        }
        Result result = search(base);
        if (result == Result.SATISFIABLE) {
            adoptModel();
        }
        activity.dismissAll();
        checkedBefore.clear();
        state.backtrack(base);
        return result;
    }

    private Result search(int base) {
        long start = state.work();
        long restartAt = conflicts + RESTART_UNIT;
        int restarts = 0;
        while (true) {
            beat();
            if (!state.propagate()) {
                if (state.level() == base) {
                    learnFromRefutation();
                    return Result.UNSATISFIABLE;
                }
                learnAndJump(base);
            } else if (state.work() - start > allowed) {
                return Result.UNKNOWN;
            } else if (conflicts >= restartAt) {
                jump(base, base);
                restartAt = conflicts + (long) RESTART_UNIT * Restarts.luby(++restarts);
                longestTrail = restarts % RESTARTS_PER_TARGET == 0 ? 0 : longestTrail;
            } else if (!branch()) {
                return Result.SATISFIABLE;
            }
        }
    }

    private void beat() {
        if (++state.ticks >= nextPulse) {
            nextPulse = state.ticks + TICKS_PER_PULSE;
            pulse.run();
        }
    }

    private boolean branch() {
        int variable = activity.poll();
        while (variable != 0 && !state.isOpen(Literals.positive(variable))) {
            variable = activity.poll();
            state.ticks += 4;
        }
        int literal = variable != 0 ? (hasModel ? phases : model)[variable] : nextRepair();
        if (literal == NONE) {
            return false;
        }
        state.ticks += 6;
        checkedBefore.add(checked);
        state.openLevel();
        state.assign(literal, Propagator.NO_REASON);
        return true;
    }

    /** An open literal of a violated clause, if there is one. Binary clauses are left to propagation. */
    private int nextRepair() {
        for (; hasModel && checked < state.assigned; checked++) {
            int lost = state.trail[checked] ^ 1;
            if (model[lost >> 1] == lost) {
                int[] clauses = occurrences.items(lost);
                for (int i = 0, size = occurrences.size(lost); i < size; i++) {
                    int literal = repairOf(clauses[i]);
                    if (literal != NONE) {
                        return literal;
                    }
                }
            }
        }
        return NONE;
    }

    /** If the clause is violated, its open literal whose flip endangers the fewest clauses. */
    private int repairOf(int clause) {
        int[] arena = state.arena;
        int start = clause + LITERALS;
        int end = start + arena[clause + SIZE];
        state.ticks += 1 + ((end - start) >> 3);
        for (int i = start; i < end; i++) {
            int literal = arena[i];
            if (state.isTrue(literal) || (state.isOpen(literal) && model[literal >> 1] == literal)) {
                return NONE;
            }
        }
        int best = NONE;
        for (int i = start; i < end; i++) {
            if (state.isOpen(arena[i]) && (best == NONE || endangered(arena[i]) < endangered(best))) {
                best = arena[i];
            }
        }
        return best;
    }

    private int endangered(int literal) {
        return occurrences.size(literal ^ 1) + state.watches.size(Watches.binaries(literal ^ 1));
    }

    private void adoptModel() {
        flipped.clear();
        for (int i = state.untouched; i < state.assigned; i++) {
            int literal = state.trail[i];
            if (model[literal >> 1] != literal) {
                model[literal >> 1] = literal;
                flipped.add(literal >> 1);
            }
        }
        state.untouched = state.assigned;
        hasModel = true;
    }

    /** Never jumps below the base: there the clause asserts its literal late, which loses only propagations. */
    private void learnAndJump(int base) {
        if (!hasModel && state.start(state.level()) > longestTrail) {
            aimAtTrail();
        }
        derive();
        jump(Math.max(base, state.levels[analysis.clause[1] >> 1]), base);
        state.assign(analysis.clause[0], learn());
    }

    private void aimAtTrail() {
        longestTrail = state.start(state.level());
        for (int i = 0; i < longestTrail; i++) {
            model[state.trail[i] >> 1] = state.trail[i];
        }
    }

    private void learnFromRefutation() {
        if (state.level() > 0 && derive()) {
            learn();
        }
    }

    private int learn() {
        activity.decay(DECAY);
        if (++conflicts % CONFLICTS_PER_HALVING == 0) {
            for (int variable = 0; variable < involvement.length; variable++) {
                involvement[variable] = involvement[variable] < 1e-3f ? 0 : involvement[variable] / 2;
            }
        }
        if (shortClauses != null && analysis.size <= SHORT_CLAUSE) {
            shortClauses.accept(Arrays.copyOf(analysis.clause, analysis.size));
        }
        return keep(analysis.clause, analysis.size, analysis.glue);
    }

    private int keep(int[] literals, int size, int glue) {
        if (size > 2 && learnt.count() >= learntLimit) {
            learnt.halve();
            learntLimit = Math.max(learnt.count() + FIRST_LIMIT / 2, Math.min(MAX_LIMIT, learntLimit + LIMIT_STEP));
        }
        return learnt.add(literals, size, glue);
    }

    private boolean derive() {
        boolean derived = analysis.derive(0);
        for (int i = 0; i < analysis.involved; i++) {
            int variable = analysis.marked[i];
            activity.bump(variable);
            activity.enlist(variable);
            involvement[variable]++;
        }
        return derived;
    }

    private void jump(int level, int base) {
        if (level == state.level()) {
            return;
        }
        for (int i = state.start(level + 1); i < state.assigned; i++) {
            phases[state.trail[i] >> 1] = state.trail[i];
            activity.offer(state.trail[i] >> 1);
        }
        checked = checkedBefore.getInt(level - base);
        checkedBefore.size(level - base);
        state.backtrack(level);
    }
}
