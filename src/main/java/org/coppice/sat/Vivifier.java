package org.coppice.sat;

import static org.coppice.sat.LearntClauses.GARBAGE;
import static org.coppice.sat.LearntClauses.GLUE_SHIFT;
import static org.coppice.sat.LearntClauses.USED;
import static org.coppice.sat.LearntClauses.VIVIFIED;
import static org.coppice.sat.Propagator.LITERALS;
import static org.coppice.sat.Propagator.RANK;
import static org.coppice.sat.Propagator.SIZE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Shortens learnt clauses of low glue: it denies their literals one by one, and keeps those that a conflict rests on
 * (Luo et al., 2017). Frequent literals come first, so that neighbouring clauses share their decisions.
 */
final class Vivifier {
    /** It gets one part in so many of a search's work. */
    static final int SHARE = 8;

    private final Propagator state;
    private final LearntClauses learnt;
    private final Analysis analysis;
    private final @Nullable DratWriter proof;
    private final IntArrayList needed = new IntArrayList();
    private int[] counts = {};
    private long[] keys = {};

    Vivifier(Propagator state, LearntClauses learnt, Analysis analysis, @Nullable DratWriter proof) {
        this.state = state;
        this.learnt = learnt;
        this.analysis = analysis;
        this.proof = proof;
    }

    /** Begins at a fixpoint of level 0 and ends in level 0, after about so many ticks. */
    void run(long ticks, Runnable pulse) {
        long end = state.ticks + ticks;
        IntArrayList candidates = candidates();
        long[] order = new long[candidates.size()];
        for (int i = 0; i < order.length; i++) {
            int clause = candidates.getInt(i);
            sortLiterals(clause);
            long tier = state.arena[clause + RANK] >> GLUE_SHIFT <= LearntClauses.CORE_GLUE + 1 ? 0 : 1;
            order[i] =
                    tier << 62 | (long) (literalAt(0) & 0xFFFFF) << 42 | (long) (literalAt(1) & 0xFFF) << 30 | clause;
        }
        ShellSort.sort(order, order.length);
        for (int i = 0; i < order.length && state.ticks < end && !state.isRefuted(); i++) {
            vivify((int) (order[i] & (Propagator.LAZY - 1)));
            pulse.run();
        }
        state.backtrack(0);
    }

    private IntArrayList candidates() {
        counts = new int[state.values.length];
        IntArrayList candidates = new IntArrayList();
        int[] arena = state.arena;
        for (int clause = learnt.first; clause < state.arenaSize; clause += LITERALS + arena[clause + SIZE]) {
            int rank = arena[clause + RANK];
            int glue = rank >> GLUE_SHIFT;
            if (glue > 0
                    && glue <= LearntClauses.MIDDLE_GLUE
                    && (rank & (VIVIFIED | GARBAGE)) == 0
                    && (rank & USED) > 0) {
                candidates.add(clause);
                for (int i = 0; i < arena[clause + SIZE]; i++) {
                    counts[arena[clause + LITERALS + i]]++;
                }
            }
        }
        return candidates;
    }

    private int sortLiterals(int clause) {
        int size = state.arena[clause + SIZE];
        if (size > keys.length) {
            keys = new long[2 * size];
        }
        for (int i = 0; i < size; i++) {
            int literal = state.arena[clause + LITERALS + i];
            keys[i] = (long) -counts[literal] << 32 | literal;
        }
        ShellSort.sort(keys, size);
        state.ticks += 2L * size;
        return size;
    }

    private int literalAt(int index) {
        return (int) keys[index];
    }

    private void vivify(int clause) {
        int size = sortLiterals(clause);
        state.arena[clause + RANK] |= VIVIFIED;
        needed.clear();
        int level = 0;
        for (int i = 0; i < size; i++) {
            int literal = literalAt(i);
            if (level < state.level() && state.trail[state.start(level + 1)] == (literal ^ 1)) {
                level++;
            } else if (!state.isFalse(literal) || state.levelOf(literal) > level) {
                state.backtrack(level++);
                if (state.isTrue(literal)) {
                    needed.add(literal ^ 1);
                    analysis.decisionsBehind(literal, needed);
                    replaceIfShorter(clause, size);
                    return;
                } else if (!state.decide(literal ^ 1)) {
                    analysis.decisionsBehindConflict(needed);
                    state.backtrack(level - 1);
                    replaceIfShorter(clause, size);
                    return;
                }
            }
        }
    }

    /** The needed literals cannot all hold. */
    private void replaceIfShorter(int clause, int size) {
        if (needed.size() >= size) {
            return;
        }
        int[] literals = needed.elements();
        for (int i = 0; i < needed.size(); i++) {
            literals[i] ^= 1;
        }
        state.backtrack(0);
        int rank = state.arena[clause + RANK];
        state.arena[clause + RANK] |= GARBAGE;
        if (proof != null) {
            proof.add(literals, 0, needed.size());
        }
        if (needed.size() < 2) {
            state.add(needed.toIntArray());
            state.propagate();
            return;
        }
        int added = learnt.add(literals, needed.size(), Math.min(rank >> GLUE_SHIFT, needed.size() - 1));
        if (added > 0) {
            state.arena[added + RANK] |= VIVIFIED;
        }
    }
}
