package org.coppice.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.coppice.BadInputException;
import org.coppice.Outcome;
import org.coppice.cli.report.RunStopped;
import org.jspecify.annotations.Nullable;

/**
 * Runs a command on another thread, flushes its output and prints exactly one ending: the command's own, or that of a
 * limit, a signal or an error. Only for memory does it wait, briefly, for the command to notice a stop.
 */
final class Supervisor implements Runnable, Thread.UncaughtExceptionHandler {
    private static final long TICK_MILLIS = 20;
    private static final long STACK_BYTES = 16 << 20;

    /** How long after a signal the ending may wait for a reader of standard output that has stalled. */
    private static final long GRACE_MILLIS = 700;

    private final Command command;
    private final Run run;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile int exit = FinalLines.INTERRUPTED;
    private @Nullable FinalLines result;
    private @Nullable Throwable failure;

    Supervisor(Command command, Run run) {
        this.command = command;
        this.run = run;
    }

    /** Returns the exit code once all is printed. */
    int supervise() {
        Thread worker = new Thread(null, this, "coppice", STACK_BYTES);
        worker.setDaemon(true);
        worker.setUncaughtExceptionHandler(this);
        worker.start();
        try {
            FinalLines ending = awaitEnding(worker);
            run.out().end(ending.text());
            run.tellWork();
            exit = ending.exit();
        } catch (UncheckedIOException e) {
            exit = afterFailedWrite(e, run.terminal());
        } catch (OutOfMemoryError e) {
            exit = FinalLines.OUT_OF_MEMORY;
        }
        ended.countDown();
        return exit;
    }

    @Override
    public void run() {
        FinalLines ending = command.run(run);
        synchronized (this) {
            result = failure == null ? ending : null;
            notifyAll();
        }
    }

    @Override
    public synchronized void uncaughtException(Thread thread, Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        }
        notifyAll();
    }

    /** Stops the run as a signal does, and returns the exit code within a second. */
    int interrupt() {
        uncaughtException(Thread.currentThread(), new RunStopped(Outcome.Reason.CANCELLED));
        try {
            if (!ended.await(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
                abandon();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return exit;
    }

    private FinalLines awaitEnding(Thread worker) {
        try {
            while (!awaitOutcome()) {
                run.runLimits().check();
                run.out().flush();
            }
        } catch (RunStopped | UncheckedIOException | OutOfMemoryError | InterruptedException e) {
            uncaughtException(Thread.currentThread(), e);
        }
        FinalLines finished;
        Throwable cause;
        synchronized (this) {
            finished = result;
            cause = failure;
        }
        if (cause instanceof OutOfMemoryError) {
            awaitRelease(worker);
        }
        abandon();
        run.out().seal();
        return finished != null ? finished : endingFor(Objects.requireNonNull(cause));
    }

    private synchronized boolean awaitOutcome() throws InterruptedException {
        long deadline = System.nanoTime() + TICK_MILLIS * 1_000_000;
        while (result == null && failure == null && System.nanoTime() - deadline < 0) {
            wait(TICK_MILLIS);
        }
        return result != null || failure != null;
    }

    /** The heap may have run out on this thread, while the command still holds it; the ending needs a little. */
    private void awaitRelease(Thread worker) {
        run.runLimits().cancel();
        try {
            worker.join(GRACE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void abandon() {
        run.runLimits().cancel();
        run.sources().close();
    }

    private FinalLines endingFor(Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof RunStopped stop) {
                return command.stopped(run, stop.reason());
            } else if (cause instanceof OutOfMemoryError) {
                return command.stopped(run, Outcome.Reason.MEMORY);
            } else if (cause instanceof InterruptedException) {
                return command.stopped(run, Outcome.Reason.CANCELLED);
            } else if (cause instanceof UncheckedIOException failedWrite) {
                throw failedWrite;
            } else if (cause instanceof BadInputException) {
                return failing(run.sources().name() + ": " + cause.getMessage(), FinalLines.BAD_INPUT);
            } else if (cause instanceof Refusal refusal) {
                return failing(String.valueOf(refusal.getMessage()), refusal.exit());
            }
        }
        StackTraceElement[] trace = thrown.getStackTrace();
        String place = trace.length == 0 ? "" : " (" + trace[0].getFileName() + ":" + trace[0].getLineNumber() + ")";
        return failing("internal error, please report it: " + thrown + place, FinalLines.INTERNAL_ERROR);
    }

    private FinalLines failing(String message, int code) {
        command.complain(run.terminal(), message);
        return command.failed(run, code);
    }

    /** A reader that has left is no error. */
    static int afterFailedWrite(UncheckedIOException failure, Terminal terminal) {
        String message =
                String.valueOf(Objects.requireNonNull(failure.getCause()).getMessage());
        if (message.equals("Broken pipe") || message.equals(closedPipeMessage())) {
            return FinalLines.CLOSED_PIPE;
        }
        terminal.complain("cannot write the output: " + message);
        return FinalLines.WRITE_ERROR;
    }

    /** Java tells a closed pipe only by the system's message, in the user's language; so provoke one to compare. */
    private static String closedPipeMessage() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return "";
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
