package org.coppice.engine.lookahead;

/**
 * How fast the search gets on. Early on, large shares of it fail at once; so only the last half to three quarters of
 * the work count.
 */
final class SearchPace {
    private record Mark(long work, double doneShare) {}

    private Mark now = new Mark(0, 0);
    private Mark recent = now;
    private Mark earlier = now;

    synchronized void add(long work, double share) {
        now = new Mark(now.work() + work, now.doneShare() + share);
        if (now.work() >= 2 * recent.work()) {
            earlier = recent;
            recent = now;
        }
    }

    synchronized double remainingWork() {
        double done = now.doneShare() - earlier.doneShare();
        return done <= 0
                ? Double.POSITIVE_INFINITY
                : Math.max(0, 1 - now.doneShare()) / done * (now.work() - earlier.work());
    }
}
