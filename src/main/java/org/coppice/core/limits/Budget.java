package org.coppice.core.limits;

import java.time.Duration;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * What one run may use. The clock only stops a run: steps size their effort in units of work, so that no
 * plan depends on a time limit. Safe to share between threads.
 */
public final class Budget {
    private static final long NEVER = Long.MAX_VALUE;

    private final @Nullable Budget parent;
    private final long start;
    private final long nanos;
    private final long memory;
    private final int threads;
    private ProgressGauge gauge;
    private @Nullable LongAdder account;
    private @Nullable WorkMeter meter;
    private volatile boolean cancelled;

    private Budget(@Nullable Budget parent, long start, long nanos, long memory, int threads) {
        this.parent = parent;
        this.start = start;
        this.nanos = nanos;
        this.memory = memory;
        this.threads = threads;
        gauge = parent == null ? new ProgressGauge() : parent.gauge;
        account = parent == null ? null : parent.account;
    }

    /** The whole heap and every core, with no deadline. */
    public static Budget unlimited() {
        Runtime runtime = Runtime.getRuntime();
        return new Budget(null, System.nanoTime(), NEVER, runtime.maxMemory(), runtime.availableProcessors());
    }

    /** A part of this budget that also ends {@code limit} from now. */
    public Budget withTime(Duration limit) {
        return new Budget(this, System.nanoTime(), limit.toNanos(), memory, threads);
    }

    /** A part of this budget with at most so many bytes of heap. */
    public Budget withMemory(long bytes) {
        return new Budget(this, start, NEVER, Math.min(memory, bytes), threads);
    }

    public Budget withThreads(int count) {
        return new Budget(this, start, NEVER, memory, count);
    }

    /** A part of this budget that can be cancelled on its own. */
    public Budget part() {
        return withThreads(threads);
    }

    /** A part of this budget whose work shows on that gauge. */
    public Budget withGauge(ProgressGauge shown) {
        Budget part = part();
        part.gauge = shown;
        return part;
    }

    /** A part of this budget whose work is added to that account, and to no account of this one. */
    public Budget withAccount(LongAdder total) {
        Budget part = part();
        part.account = total;
        return part;
    }

    /** A part of this budget whose work goes through that meter, after those of this one. */
    public Budget withMeter(WorkMeter inner) {
        Budget part = part();
        part.meter = inner;
        return part;
    }

    public ProgressGauge gauge() {
        return gauge;
    }

    /** Bytes of heap; an engine keeps its live data well below this. */
    public long memory() {
        return memory;
    }

    public int threads() {
        return threads;
    }

    /** Ends this budget and its parts. */
    public void cancel() {
        cancelled = true;
    }

    /**
     * Accounts for work that was done, in units of about a nanosecond, and then does as {@link #check}. This is where
     * an engine pauses while others have their turn, so the caller must hold no lock that they need.
     */
    public void charge(long work) {
        if (account != null) {
            account.add(work);
        }
        chargeMeters(work);
        check();
    }

    private void chargeMeters(long work) {
        if (parent != null) {
            parent.chargeMeters(work);
        }
        if (meter != null) {
            meter.charge(work);
        }
    }

    /** Throws {@link Stop} once the budget has ended. May read the clock: call it every millisecond or so. */
    public void check() {
        for (Budget budget = this; budget != null; budget = budget.parent) {
            if (budget.cancelled) {
                throw new Stop(Stop.Reason.CANCELLED);
            }
            if (budget.nanos != NEVER && System.nanoTime() - budget.start >= budget.nanos) {
                throw new Stop(Stop.Reason.TIME);
            }
        }
    }
}
