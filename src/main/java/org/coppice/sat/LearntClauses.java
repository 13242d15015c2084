package org.coppice.sat;

import static org.coppice.sat.Propagator.LITERALS;
import static org.coppice.sat.Propagator.RANK;
import static org.coppice.sat.Propagator.RESUME;
import static org.coppice.sat.Propagator.SIZE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the learnt long clauses few. The rank of each holds its glue, for how many more reductions it counts as used,
 * and two flags; a clause that must stay has glue 0.
 */
final class LearntClauses {
    /** With tiers, clauses of at most this glue stay for ever. */
    static final int CORE_GLUE = 2;
    /** With tiers, clauses of at most this glue stay while they are used now and then. */
    static final int MIDDLE_GLUE = 6;

    static final int USED = 3;
    static final int VIVIFIED = 4;
    static final int GARBAGE = 8;
    static final int GLUE_SHIFT = 4;

    private static final int MAX_GLUE = 60;
    /** An unused clause competes as if its glue were this much higher. */
    private static final int IDLE_PENALTY = 6;

    /** No learnt clause lies before this offset. */
    int first;

    private final Propagator state;
    private final boolean tiered;
    private final @Nullable DratWriter proof;

    /** A unit learnt above level 0 is not asserted, so each branch against it derives it again. It is kept once. */
    private final BitSet units = new BitSet();

    /** With tiers, the learnt binary clauses, which the watch lists do not tell from given ones. */
    private final IntArrayList binaries = new IntArrayList();

    private long[] levelStamps = {};
    private long stamp;
    private int count;

    /** @param tiered whether the glue is measured again at each use, and a low one protects a clause */
    LearntClauses(Propagator state, boolean tiered, @Nullable DratWriter proof) {
        this.state = state;
        this.tiered = tiered;
        this.proof = proof;
        first = state.arenaSize;
    }

    int count() {
        return count;
    }

    /** Returns the clause as the reason for its first literal. */
    int add(int[] literals, int size, int glue) {
        if (literals[1] == Literals.FALSE) {
            if (units.get(literals[0])) {
                return ~Literals.FALSE;
            }
            units.set(literals[0]);
        }
        if (size == 2 && tiered) {
            binaries.add(2);
            binaries.addElements(binaries.size(), literals, 0, 2);
        }
        if (size > 2 && count++ == 0) {
            first = state.arenaSize;
        }
        return state.attach(literals, size, usedRank(Math.min(glue, MAX_GLUE)));
    }

    /** At level 0. */
    void assertUnits() {
        for (int unit = units.nextSetBit(0); unit >= 0; unit = units.nextSetBit(unit + 1)) {
            state.add(unit);
        }
    }

    /** Appends each clause as its size and its literals. */
    void copyTo(IntArrayList clauses) {
        clauses.addAll(binaries);
        int[] arena = state.arena;
        for (int clause = first; clause < state.arenaSize; clause += LITERALS + arena[clause + SIZE]) {
            if (arena[clause + RANK] >> GLUE_SHIFT > 0) {
                clauses.add(arena[clause + SIZE]);
                clauses.addElements(clauses.size(), arena, clause + LITERALS, arena[clause + SIZE]);
            }
        }
    }

    private int usedRank(int glue) {
        return glue << GLUE_SHIFT | (tiered && glue <= MIDDLE_GLUE ? 2 : 1);
    }

    /** For a clause whose literals are all assigned. */
    void noteUse(int clause) {
        int rank = state.arena[clause + RANK];
        int glue = rank >> GLUE_SHIFT;
        if (glue > 0) {
            int lowest = tiered && glue > CORE_GLUE ? levelsOf(clause, glue) : glue;
            state.arena[clause + RANK] = usedRank(lowest) | (rank & (VIVIFIED | GARBAGE));
        }
    }

    private int levelsOf(int clause, int most) {
        if (state.level() >= levelStamps.length) {
            levelStamps = new long[2 * state.level() + 2];
        }
        int[] arena = state.arena;
        long now = ++stamp;
        int levels = 0;
        for (int i = clause + LITERALS, end = i + arena[clause + SIZE]; i < end && levels < most; i++) {
            int level = state.levels[arena[i] >> 1];
            if (levelStamps[level] != now) {
                levelStamps[level] = now;
                levels++;
            }
        }
        return levels;
    }

    /** Drops the worse half of the clauses that neither a tier nor being a reason protects. */
    void halve() {
        int[] histogram = new int[MAX_GLUE + IDLE_PENALTY + 1];
        int[] arena = state.arena;
        int candidates = 0;
        for (int clause = first; clause < state.arenaSize; clause += LITERALS + arena[clause + SIZE]) {
            int badness = badness(arena[clause + RANK]);
            histogram[badness]++;
            candidates += badness > 0 ? 1 : 0;
        }
        int cut = 1;
        int excess = histogram[cut] - candidates / 2;
        while (excess < 0) {
            excess += histogram[++cut];
        }
        // Of the clauses at the cut, the oldest go.
        for (int clause = first; clause < state.arenaSize; clause += LITERALS + arena[clause + SIZE]) {
            int rank = arena[clause + RANK];
            int badness = badness(rank);
            boolean goes = badness > cut || (badness == cut && excess-- > 0);
            arena[clause + RANK] = goes ? rank | GARBAGE : (rank & USED) > 0 ? rank - 1 : rank;
        }
        collect(first, false);
    }

    private int badness(int rank) {
        int glue = rank >> GLUE_SHIFT;
        boolean used = (rank & USED) > 0;
        boolean stays = glue == 0 || (tiered && glue <= (used ? MIDDLE_GLUE : CORE_GLUE));
        return stays ? 0 : glue + (used ? 0 : IDLE_PENALTY);
    }

    /** At level 0 and a fixpoint: drops all satisfied clauses, given ones too, and all false literals. */
    void dropFixed() {
        for (int i = 0; i < state.assigned; i++) {
            if (proof != null && state.reasons[state.trail[i] >> 1] != Propagator.NO_REASON) {
                proof.add(state.trail, i, 1);
            }
            state.reasons[state.trail[i] >> 1] = Propagator.NO_REASON;
        }
        for (int literal = 0; literal < state.values.length; literal++) {
            state.watches.dropSatisfiedBinaries(literal, state.values);
        }
        collect(1, true);
    }

    /** Removes the garbage from an offset on, except for reasons, and closes the gaps. */
    void collect(int from, boolean shortening) {
        for (int literal = 0; literal < state.values.length; literal++) {
            state.ticks += 1 + state.watches.dropClausesFrom(literal, from) / 4;
        }
        int end = from;
        count = 0;
        for (int clause = from, length; clause < state.arenaSize; clause += length) {
            length = LITERALS + state.arena[clause + SIZE];
            if (shortening) {
                shorten(clause);
            }
            end = keepOrDrop(clause, end);
        }
        first = count == 0 ? end : first;
        state.arenaSize = end;
    }

    private int keepOrDrop(int clause, int end) {
        int[] arena = state.arena;
        int size = arena[clause + SIZE];
        int implied = arena[clause + LITERALS];
        boolean isReason = state.isTrue(implied) && state.reasons[implied >> 1] == clause;
        if (!isReason && (arena[clause + RANK] & GARBAGE) != 0) {
            if (proof != null) {
                proof.delete(arena, clause + LITERALS, size);
            }
            return end;
        }
        if (size == 2) {
            state.watches.addBinary(implied, arena[clause + LITERALS + 1]);
            state.watches.addBinary(arena[clause + LITERALS + 1], implied);
            return end;
        }
        System.arraycopy(arena, clause, arena, end, LITERALS + size);
        arena[end + RANK] &= ~GARBAGE;
        state.watch(end);
        if (isReason) {
            state.reasons[implied >> 1] = end;
        }
        if (arena[end + RANK] >> GLUE_SHIFT > 0 && count++ == 0) {
            first = end;
        }
        return end + LITERALS + size;
    }

    /** Moves the open literals to the front and cuts off the rest, unless one is true. */
    private void shorten(int clause) {
        int[] arena = state.arena;
        int start = clause + LITERALS;
        int size = arena[clause + SIZE];
        int open = 0;
        for (int i = start; i < start + size; i++) {
            int literal = arena[i];
            if (state.isTrue(literal)) {
                arena[clause + RANK] |= GARBAGE;
                return;
            } else if (state.isOpen(literal)) {
                arena[i] = arena[start + open];
                arena[start + open++] = literal;
            }
        }
        state.ticks += 2 + size / 4;
        if (open < size) {
            if (proof != null) {
                proof.add(arena, start, open);
                proof.delete(arena, start, size);
            }
            arena[clause + SIZE] = open;
            arena[clause + RESUME] = 2;
        }
    }
}
