package org.coppice.simplify;

import org.coppice.cdcl.Propagator;
import org.coppice.limits.Budget;

/** An allowance of work, in units of roughly a nanosecond. Spending it also watches the budget. */
final class Effort {
    private static final long WORK_PER_CHECK = 500_000;

    final Budget budget;
    private long left;
    private long limit;
    private long sinceCheck;
    private long charged;

    Effort(long work, Budget budget) {
        this.budget = budget;
        left = work;
    }

    /** Starts a step that may use one of so many equal parts of what is left. */
    Effort step(int parts) {
        limit = left - left / parts;
        charged = 0;
        return this;
    }

    /** What the current step may still spend. */
    long left() {
        return left - limit;
    }

    boolean remains() {
        return left > limit;
    }

    /** Spends what the step's propagator has worked since the last call, and says whether to go on. */
    boolean remainsAfter(Propagator state) {
        spend(state.work() - charged);
        charged = state.work();
        return remains() && !state.isRefuted();
    }

    void spend(long work) {
        left -= work;
        sinceCheck += work + 1;
        if (sinceCheck > WORK_PER_CHECK) {
            sinceCheck = 0;
            budget.check();
        }
    }
}
