package org.coppice.sat;

/** What a {@link CdclSearch} does at growing intervals: it drops clauses, shortens them, and resets its phases. */
final class Inprocessing {

    /** Likewise local search, where there are only clauses. */
    private static final int WALKING_SHARE = 12;

    private static final int REDUCTIONS_PER_PERIOD = 2;

    /** The number of conflicts at which something is due. */
    long next;

    private final CdclSearch search;
    private final Propagator state;
    private final LearntClauses learnt;
    private final Vivifier vivifier;
    private final int period;
    private int reductions;
    private int rephasings;
    private long nextReduction;
    private long nextRephasing;
    private long vivifiedAt;
    private long walkedAt;
    private long cleanedAt;
    private int cleanedUnits;

    Inprocessing(CdclSearch search, LearntClauses learnt, Vivifier vivifier, SearchStyle style) {
        this.search = search;
        this.learnt = learnt;
        this.vivifier = vivifier;
        state = search.state();
        period = style.period();
        nextReduction = period;
        nextRephasing = period;
        next = period;
    }

    /** Call it at a fixpoint. */
    void run() {
        if (search.conflicts() >= nextReduction) {
            reduce();
            nextReduction = search.conflicts() + (long) (period * Math.sqrt(++reductions + 3) / REDUCTIONS_PER_PERIOD);
        }
        if (search.conflicts() >= nextRephasing) {
            rephase();
            nextRephasing = search.conflicts() + (long) period * (++rephasings + 1);
        }
        next = Math.min(nextReduction, nextRephasing);
    }

    private void reduce() {
        if (reductions % 2 == 0) {
            learnt.halve();
            return;
        }
        search.jump(0);
        if (state.propagate()) {
            vivifier.run((state.ticks - vivifiedAt) / Vivifier.SHARE, search::pulse);
            vivifiedAt = state.ticks;
        }
        if (state.propagate()) {
            if (state.assigned > cleanedUnits
                    && state.ticks - cleanedAt > 20L * (state.arenaSize + state.variables())) {
                learnt.dropFixed();
                cleanedUnits = state.assigned;
                cleanedAt = state.ticks;
            }
            learnt.halve();
        }
    }

    private void rephase() {
        search.jump(search.assumptions());
        if (rephasings % 3 == 2) {
            search.phases().resetToInitial(rephasings % 6 == 5);
            return;
        }
        search.phases().resetToBest();
        long ticks = (state.ticks - walkedAt) / WALKING_SHARE;
        boolean pays = ticks > 4L * state.arenaSize || period < SearchStyle.DEFAULT.period();
        if (rephasings % 3 == 1 && pays && state.level() == 0 && !state.hasTheories() && state.propagate()) {
            new LocalSearch(state, search.phases().saved).run(ticks, rephasings, search::pulse);
            walkedAt = state.ticks;
        }
    }
}
