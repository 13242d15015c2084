package org.coppice.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.coppice.core.limits.Stop;
import org.coppice.core.limits.Waiting;
import org.coppice.engine.Attempt.Outlook;
import org.coppice.engine.Attempt.Status;
import org.jspecify.annotations.Nullable;

/**
 * Runs attempts in slices until the first is done. The next slice goes to the one that has spent least for its weight,
 * unless one that knows its remaining work has taken over. Spare cores go to the next in line. With one core, the order
 * of slices depends on work alone, so the same attempt wins in every run.
 */
@SuppressWarnings("NonAtomicVolatileUpdate") // Written under the lock; volatile for readers without it.
final class Scheduler<T> implements AutoCloseable {
    /** Other schedulers give back a core without notice, so a slice that waits for one looks this often. */
    private static final long WATCH_MILLIS = 5;

    private final Tuning tuning;
    private final long setUp;
    private final SpareCores spareCores;
    private final long memory;
    private final List<ScheduledAttempt<T>> entries = new ArrayList<>();
    private final List<Thread> helpers = new ArrayList<>();

    /** The work of all attempts, the ended ones too. */
    private volatile long spent;

    /** The slices under way. All but one hold a spare core. */
    private int slices;

    private boolean over;
    private boolean lackedMemory;
    private @Nullable T result;
    private @Nullable Throwable failure;

    /** @param setUp the work that each attempt is taken to need before it gets anywhere; it delays light ones */
    Scheduler(Tuning tuning, long setUp, SpareCores spareCores, long memory) {
        this.tuning = tuning;
        this.setUp = setUp;
        this.spareCores = spareCores;
        this.memory = memory;
    }

    /** Before the first slice. Of two attempts that are level, the one added first goes first. */
    void add(Method method, double weight, Supplier<? extends Attempt<T>> attempts) {
        entries.add(new ScheduledAttempt<>(method, weight, attempts));
    }

    /** Replaces the attempt by a new one when its slice ends, even if it was hopeless. An attempt may call this. */
    void restart(Method method) {
        entries.stream().filter(entry -> entry.method == method).forEach(ScheduledAttempt::requestRestart);
    }

    /** Ends the attempt for good when its slice ends. An attempt may call this. */
    void retire(Method method) {
        entries.stream().filter(entry -> entry.method == method).forEach(ScheduledAttempt::requestRetirement);
    }

    /** The first result. Without one, it throws {@link Stop} if an attempt lacked memory, and else {@link TooWide}. */
    T run() {
        try {
            serve();
        } finally {
            close();
        }
        T found = result();
        if (found == null) {
            throw lackedMemory ? new Stop(Stop.Reason.MEMORY) : new TooWide();
        }
        return found;
    }

    /** Null if there is none yet. Throws what an attempt threw. */
    synchronized @Nullable T result() {
        if (failure instanceof Error error) {
            throw error;
        } else if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        return result;
    }

    /**
     * The attempts taken as one, for a scheduler further out; improvers add nothing to the promise. Takes no lock,
     * since this one may be paused.
     */
    Outlook outlook() {
        double weight = 0;
        double remaining = Double.POSITIVE_INFINITY;
        long bytes = 0;
        for (ScheduledAttempt<T> entry : entries) {
            Outlook each = entry.weightedOutlook();
            weight += each.answers() ? each.promise() : 0;
            remaining = Math.min(remaining, each.remainingWork());
            bytes += each.bytes();
        }
        // Other components may follow this one, so the work is never too little to pause.
        return new Outlook(Math.max(weight, Tuning.RARE), remaining + setUp + tuning.slice(), bytes, true);
    }

    /** The work of all attempts, as of the latest slice. */
    long spent() {
        return spent;
    }

    /** As of the start of the latest slice. */
    double promiseOf(Method method) {
        double promise = 0;
        for (ScheduledAttempt<T> entry : entries) {
            promise += entry.method == method ? entry.weight() : 0;
        }
        return promise;
    }

    private void serve() {
        while (runSlice()) {
            engageSpareCores();
        }
    }

    /** False once the race is over. */
    boolean runSlice() {
        try {
            ScheduledAttempt<T> entry = awaitTurn();
            if (entry != null) {
                settle(entry, entry.attempt().run(entry.slice));
            }
            return entry != null;
        } catch (RuntimeException | Error e) {
            end(null, e);
            return false;
        }
    }

    private synchronized void engageSpareCores() {
        while (!over && spent >= tuning.soloWork() && helpers.size() < Math.min(spareCores.count, entries.size() - 1)) {
            Thread core = new Thread(this::serve, "coppice-scheduler");
            core.setDaemon(true);
            helpers.add(core);
            core.start();
        }
    }

    private synchronized @Nullable ScheduledAttempt<T> awaitTurn() {
        while (!over) {
            List<ScheduledAttempt<T>> live = refreshed();
            ScheduledAttempt<T> next = next(live);
            if (next != null && (slices == 0 || spareCores.tryTake())) {
                slices++;
                boolean unpaused = entries.size() == 1 || next.outlook.remainingWork() <= tuning.slice();
                next.slice = unpaused ? Attempt.UNLIMITED : tuning.sliceAfter(setUp + next.spent);
                next.running = true;
                return next;
            }
            if (slices > 0) {
                Waiting.atMost(this, next == null ? 0 : WATCH_MILLIS);
            } else if (!readmit()) {
                end(null, null);
            }
        }
        return null;
    }

    /** The live attempts with their present outlooks, after dropping what the memory cannot hold. */
    private List<ScheduledAttempt<T>> refreshed() {
        List<ScheduledAttempt<T>> live = new ArrayList<>();
        long bytes = 0;
        for (ScheduledAttempt<T> entry : entries) {
            if (entry.refresh()) {
                live.add(entry);
                spent += entry.recentWork();
                bytes += entry.outlook.bytes();
            }
        }
        if (bytes > memory * Tuning.MEMORY_SHARE) {
            dropLeastPromising(live);
        }
        return live;
    }

    /** The only attempt that holds much is left to its own limit. */
    private void dropLeastPromising(List<ScheduledAttempt<T>> live) {
        ScheduledAttempt<T> least = null;
        for (ScheduledAttempt<T> entry : live) {
            boolean yields = holdsMuch(entry) && isCrowded(entry) && !takesOver(entry);
            least = yields && (least == null || entry.weight() <= least.weight()) ? entry : least;
        }
        if (least != null && !least.running) {
            least.drop(true);
            live.remove(least);
        }
    }

    private boolean holdsMuch(ScheduledAttempt<T> entry) {
        return entry.isLive() && entry.outlook.bytes() > memory * Tuning.RARE;
    }

    private boolean isCrowded(ScheduledAttempt<T> entry) {
        return entries.stream().anyMatch(other -> !other.equals(entry) && holdsMuch(other));
    }

    private boolean takesOver(ScheduledAttempt<T> entry) {
        return spent + tuning.slice() >= tuning.takeover() * entry.outlook.remainingWork();
    }

    /** Null if no attempt should have this core now. */
    private @Nullable ScheduledAttempt<T> next(List<ScheduledAttempt<T>> live) {
        ScheduledAttempt<T> surest = null;
        boolean hopeful = false;
        for (ScheduledAttempt<T> entry : live) {
            double least = surest == null ? Double.POSITIVE_INFINITY : surest.outlook.remainingWork();
            surest = entry.outlook.remainingWork() < least ? entry : surest;
            hopeful |= entry.outlook.answers() ? entry.weight() > 0 : entry.weight() >= Tuning.EVEN;
        }
        if (surest != null && (!hopeful || takesOver(surest))) {
            return surest.running ? null : surest;
        }
        return hopeful ? nextInLine(live) : null;
    }

    private @Nullable ScheduledAttempt<T> nextInLine(List<ScheduledAttempt<T>> live) {
        live.removeIf(entry -> entry.weight() == 0);
        live.sort((first, second) -> Double.compare(usage(first), usage(second)));
        for (ScheduledAttempt<T> entry : live) {
            if (!entry.running) {
                return usage(entry) <= usage(live.get(0)) * Tuning.SPARE_CORE_LEAD ? entry : null;
            } else if (entry.attempt().isParallel()) {
                return null;
            }
        }
        return null;
    }

    private double usage(ScheduledAttempt<T> entry) {
        return (setUp + entry.spent) / entry.weight();
    }

    /** An attempt that was over its share, and not out of memory, has the memory to itself once the others are gone. */
    private boolean readmit() {
        for (ScheduledAttempt<T> entry : entries) {
            if (entry.overItsShare) {
                entry.requestRestart();
                return true;
            }
        }
        return false;
    }

    private synchronized void settle(ScheduledAttempt<T> entry, Status status) {
        entry.running = false;
        if (over) {
            return;
        }
        keepSlices(slices - 1);
        spent += entry.recentWork();
        if (status == Status.DONE) {
            end(entry.release(), null);
        } else if (status != Status.PAUSED) {
            lackedMemory |= status == Status.OUT_OF_MEMORY;
            entry.drop(status == Status.OUT_OF_MEMORY && isCrowded(entry));
        }
        notifyAll();
    }

    private void keepSlices(int count) {
        while (slices > count) {
            if (--slices > 0) {
                spareCores.giveBack();
            }
        }
    }

    /** The first ending counts. */
    private synchronized void end(@Nullable T found, @Nullable Throwable thrown) {
        if (!over) {
            over = true;
            keepSlices(0);
            result = found;
            failure = thrown;
            entries.forEach(ScheduledAttempt::close);
            notifyAll();
        }
    }

    /** When this returns, no attempt is at work. */
    @Override
    public void close() {
        end(null, null);
        helpers.forEach(Waiting::forEnd);
    }
}
