package org.coppice.engine;

import java.util.Random;

/**
 * The numbers that the {@link Schedule}s and attempts share. <em>Work</em> is in units of about a nanosecond,
 * and a <em>cost</em> is the number of entries in dense tables.
 *
 * @param slice the least work between two pauses
 * @param setUp what an attempt on a small problem costs before it gets anywhere, mostly to load and compile its code
 * @param takeover an attempt that knows its remaining work takes over once this part of that has been spent
 * @param simplifying the work for the first simplification of a small problem
 * @param decomposing the work that a decomposition is favoured with
 */
public record Tuning(long slice, long setUp, double takeover, long simplifying, long decomposing) {
    public static final Tuning DEFAULT = new Tuning(4_000_000, 20_000_000, 0.0625, 400_000_000, 60_000_000);

    /** Weights come in steps of this factor. So do the efforts that grow from round to round. */
    static final int STEP = 4;

    static final double EVEN = 1;
    static final double MINOR = EVEN / STEP;
    static final double RARE = MINOR / STEP;
    static final double FAVOURED = 1 / RARE;

    /** On a spare core, an attempt may get so many times its share. */
    static final double SPARE_CORE_LEAD = STEP;

    /** The attempts together may hold this part of the heap. */
    static final double MEMORY_SHARE = 0.75;

    /** Setting up and simplifying take once more their work for each so many literals. */
    static final double LARGE_SIZE = 1 << 17;

    /** Components up to this size are evaluated together. */
    static final int SMALL_COMPONENT = 16;

    /** Costlier dense tables would take hours; with a solver outside to turn to, a minute is enough. */
    static final double DENSE_REACH = 0x1p44;

    static final double DENSE_REACH_BEFORE_HAND_OVER = 0x1p37;

    /** Up to this width dense tables are never sliced, and turn sparse by themselves where that pays. */
    static final int UNSLICED_WIDTH = 22;

    /** With cheaper tables, a second thread only takes its core from the JIT compiler. */
    static final double PARALLEL_COST = 0x1p28;

    static final double PARALLEL_SET_ROWS_COST = 0x1p12;

    /** Cheaper tables are recorded as a circuit for marginals, and costlier ones replayed. */
    static final double RECORDED_COST = 0x1p22;

    /** Sparse tables of so many rows promise as much as search. */
    static final double EVEN_ROWS = 1 << 17;

    /** Set rows mostly stay few up to this width. */
    static final int SET_ROWS_WIDTH = 12;

    /** With so few shown variables, search lists their values before anything else would be ready. */
    static final int FEW_SHOWN = 10;

    /** Random 3-SAT has so many occurrences for each variable where models become rare; circuits have fewer. */
    static final int DENSE_OCCURRENCES = 12;

    /** Listing loses its promise beyond so many answers, unless it expects at most their cube. */
    static final double FEW_ANSWERS = 1 << 8;

    /** A simplification may take this much work for each entry of the dense tables that it may save. */
    static final double SIMPLIFYING_PER_ENTRY = 0.05;

    /** A later simplification replaces a problem if it leaves this part of its size. */
    static final double CLEARLY_SMALLER = 0.8;

    /** With so many variables for each unit of width, a low width is worth more than few variables. */
    static final int LONG_RATIO = 20;

    /** A better tree restarts an attempt only if it is expected to leave this part of the time. */
    static final double CLEARLY_FASTER = 0.6;

    /** The time of a search is taken to grow as this power of the width. */
    static final int SEARCH_WIDTH_EXPONENT = 8;

    /** An unfolding that multiplies a program's size by more loses to function rows; a larger one is a last resort. */
    static final long SMALL_UNFOLDING = 8;

    static final long LARGEST_UNFOLDING = 1_000_000;

    /** Drawn numbers so small that the attempts on a tiny input pause, restart and overtake each other. */
    public static Tuning pausingOften(Random random) {
        return new Tuning(
                1 + random.nextInt(3000),
                random.nextInt(2000),
                Math.pow(10, random.nextInt(6)),
                1L << (10 + random.nextInt(12)),
                1L << (8 + random.nextInt(10)));
    }

    /** Slices grow with what an attempt has spent, so that long runs seldom switch. */
    long sliceAfter(long spent) {
        return (long) Math.min(slice + spent * RARE, slice * FAVOURED);
    }

    /** Until so much is spent, a second core serves the JIT compiler better than a second attempt. */
    long soloWork() {
        return (long) (setUp * FAVOURED * 2);
    }

    long setUpOf(long size) {
        return (long) (setUp * (1 + size / LARGE_SIZE));
    }

    /** The work for one simplification. Each round on the same input has more, without end. */
    double simplifyingOf(long size, int round) {
        return simplifying * Math.min(STEP, 1 + size / LARGE_SIZE) * Math.pow(STEP - 1, round);
    }
}
