package org.coppice.engine.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.coppice.core.limits.Budget;
import org.coppice.core.limits.Stop;
import org.coppice.core.limits.Waiting;
import org.jspecify.annotations.Nullable;

/** The threads of one search. An idle worker waits for a busy one to give it a branch; none waits for a result. */
final class WorkerPool<T> {
    /** The second branch of a choice, with the literals of each level above it and a model of these. */
    @SuppressWarnings("ArrayRecordComponent") // Tasks are never compared.
    record Task<T>(SearchDecision<T> choice, int[][] levels, int[] model) {}

    /** Ends with the search. */
    final Budget budget;

    /** So little work is not worth sharing, nor compiling a {@link WordSearch} for. */
    final long workAlone;

    final SharedClauses clauses = new SharedClauses();

    private final Search<T> search;
    private final Thread caller = Thread.currentThread();
    private final Queue<Task<T>> tasks = new ArrayDeque<>();
    private final List<Thread> helpers = new ArrayList<>();
    /** Idle workers less waiting tasks. */
    private volatile int demand;

    private @Nullable T result;
    private @Nullable Throwable failure;

    WorkerPool(Search<T> search, long workAlone, Budget budget) {
        this.search = search;
        this.workAlone = workAlone;
        this.budget = budget.part();
    }

    T evaluate() {
        work(true);
        budget.cancel();
        helpers.forEach(Waiting::forEnd);
        return outcome();
    }

    private synchronized T outcome() {
        if (result != null) {
            return result;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        throw failure instanceof RuntimeException exception ? exception : new Stop(Stop.Reason.CANCELLED);
    }

    private void work(boolean leads) {
        try {
            Worker<T> worker = new Worker<>(search, this);
            if (leads) {
                worker.start();
            }
            for (Task<T> task = take(); task != null; task = take()) {
                worker.resume(task);
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    /** Takes the work that a worker has done since its last report, and its total. The caller starts the helpers. */
    void report(long recent, long work) {
        budget.charge(recent);
        if (!Thread.currentThread().equals(caller)) {
            return;
        }
        while (work >= workAlone && helpers.size() + 1 < budget.threads()) {
            Thread helper = new Thread(() -> work(false), "coppice-search-" + helpers.size());
            helper.setDaemon(true);
            helpers.add(helper);
            helper.start();
        }
    }

    boolean wantsWork() {
        return demand > 0;
    }

    synchronized void offer(Task<T> task) {
        tasks.add(task);
        demand--;
        notifyAll();
    }

    /** Null once the search is over. */
    private synchronized @Nullable Task<T> take() {
        demand++;
        while (result == null && failure == null) {
            if (!tasks.isEmpty()) {
                return tasks.remove();
            }
            Waiting.atMost(this, 0);
        }
        return null;
    }

    synchronized void finish(T value) {
        result = value;
        notifyAll();
    }

    private synchronized void fail(Throwable cause) {
        if (failure == null) {
            failure = cause;
        }
        budget.cancel();
        notifyAll();
    }
}
