package org.coppice.engine.lookahead;

/** What one thread has lately seen of the nodes with about so many assigned variables, and what pays at the next. */
final class SizeClass {
    /** Lookahead may take a part of what the subtree is likely to cost: more where most subtrees have no model. */
    private static final double SHARE_AMONG_MODELS = 1.0 / 64;

    private static final double SHARE_AMONG_FAILURES = 1.0 / 5;

    static final long MOST_LOOKAHEAD = 1_000_000;

    /** With less work, lookahead would try too few literals to choose better. */
    private static final long LEAST_LOOKAHEAD = 10_000;

    /** A cache that is not used has no hits, so each class first gets so many lookups. */
    private static final int FREE_LOOKUPS = 2000;

    private static final double SMOOTHING = 1.0 / 32;

    /** The mean work below a node that was not in the cache. */
    private double subtreeWork = Double.POSITIVE_INFINITY;

    private double failureRate = 1;
    private long lookups;
    private long hits;

    void finished(long work, boolean failed) {
        failureRate += SMOOTHING * ((failed ? 1 : 0) - failureRate);
        subtreeWork = Double.isInfinite(subtreeWork) ? work : subtreeWork + SMOOTHING * (work - subtreeWork);
    }

    long lookaheadWork() {
        double share = Math.max(SHARE_AMONG_MODELS, SHARE_AMONG_FAILURES * failureRate * failureRate);
        long work = (long) Math.min(MOST_LOOKAHEAD, subtreeWork * share);
        return work < LEAST_LOOKAHEAD ? 0 : work;
    }

    void lookedUp(boolean hit) {
        lookups++;
        hits += hit ? 1 : 0;
    }

    boolean repaysLookup(long work) {
        return lookups < FREE_LOOKUPS || hits * subtreeWork > (double) lookups * work;
    }
}
