package org.coppice.core.limits;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;

/** The threads of one evaluation. Its tasks share them, by work stealing. */
public final class Workers {
    private final int threads;

    public Workers(int threads) {
        this.threads = threads;
    }

    public int threads() {
        return threads;
    }

    /** Runs the evaluation, which may call the other methods. With one thread, that is the caller's. */
    public <R> R host(Supplier<R> evaluation) {
        if (threads == 1) {
            return evaluation.get();
        }
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.invoke(ForkJoinTask.adapt(evaluation::get));
        } finally {
            pool.shutdownNow();
        }
    }

    /** Runs the task at least once, and up to so many times at once. The runs must share out the work themselves. */
    public void onUpTo(int copies, Runnable task) {
        List<ForkJoinTask<?>> others = new ArrayList<>();
        for (int i = 1; i < Math.min(copies, threads); i++) {
            others.add(ForkJoinTask.adapt(task).fork());
        }
        task.run();
        for (int i = others.size() - 1; i >= 0; i--) {
            others.get(i).join();
        }
    }

    /** Starts the task on an idle thread, if there is one before the result is asked for. */
    public <R> Supplier<R> start(Supplier<R> task) {
        if (threads == 1) {
            return task;
        }
        ForkJoinTask<R> forked = ForkJoinTask.adapt(task::get).fork();
        return forked::join;
    }
}
