package org.coppice;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.coppice.core.limits.Budget;
import org.coppice.engine.Engine;
import org.coppice.engine.Settings;
import org.coppice.engine.conflict.ConflictSettings;
import org.coppice.engine.conflict.StepMemory;
import org.jspecify.annotations.Nullable;

/**
 * The limits of a question, its seed, and the choice of its engine. Immutable; each question that is given them has the
 * limits to itself.
 */
public final class Options {
    private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

    /** Changed only between being copied and being wrapped. */
    private static final class Draft {
        Duration time = FOREVER;
        long memory = Long.MAX_VALUE;
        int threads = Runtime.getRuntime().availableProcessors();
        long seed;
        Engine engine = Engine.AUTO;
        int maxWidth = Integer.MAX_VALUE;
        boolean onlyIfNarrow;
        ConflictSettings conflict = ConflictSettings.DEFAULT;

        @Nullable
        Cancellation cancellation;

        @Nullable
        Monitor monitor;

        Draft copy() {
            Draft copy = new Draft();
            copy.time = time;
            copy.memory = memory;
            copy.threads = threads;
            copy.seed = seed;
            copy.engine = engine;
            copy.maxWidth = maxWidth;
            copy.onlyIfNarrow = onlyIfNarrow;
            copy.conflict = conflict;
            copy.cancellation = cancellation;
            copy.monitor = monitor;
            return copy;
        }
    }

    private final Draft fields;

    private Options(Draft fields) {
        this.fields = fields;
    }

    /** {@return no time limit, the whole heap, a thread for each core, and the seed 0} */
    public static Options defaults() {
        return new Options(new Draft());
    }

    /** {@return these options with a limit on wall time, counted from when a question is asked} */
    public Options withTimeLimit(Duration limit) {
        require(!limit.isNegative(), "the time limit is negative");
        Draft next = fields.copy();
        next.time = limit.compareTo(FOREVER) < 0 ? limit : FOREVER;
        return new Options(next);
    }

    /** {@return these options with a limit on the heap that tables, circuits and caches take} */
    public Options withMemoryLimit(long bytes) {
        require(bytes > 0, "the memory limit is not positive");
        Draft next = fields.copy();
        next.memory = bytes;
        return new Options(next);
    }

    /** {@return these options with at most so many threads at work on a question} */
    public Options withThreads(int count) {
        require(count > 0, "the number of threads is not positive");
        Draft next = fields.copy();
        next.threads = count;
        return new Options(next);
    }

    /** {@return these options with another seed, which fixes random choices, and the samples of a given engine} */
    public Options withSeed(long newSeed) {
        Draft next = fields.copy();
        next.seed = newSeed;
        return new Options(next);
    }

    /** {@return these options with a switch that stops the question; interrupting its thread is no such switch} */
    public Options withCancellation(Cancellation stopper) {
        Draft next = fields.copy();
        next.cancellation = Objects.requireNonNull(stopper);
        return new Options(next);
    }

    /** {@return these options with a monitor, which shows the question's progress and its route} */
    public Options withMonitor(Monitor shown) {
        Draft next = fields.copy();
        next.monitor = Objects.requireNonNull(shown);
        return new Options(next);
    }

    /** {@return the names of the engines, and first {@code auto}, which chooses among them} There may come more. */
    public static List<String> engines() {
        List<String> names = new ArrayList<>();
        for (Engine engine : Engine.values()) {
            names.add(engine.name().toLowerCase(Locale.ROOT));
        }
        return List.copyOf(names);
    }

    /**
     * {@return these options with one engine forced, which changes no value, but may change orders and samples}
     *
     * @throws IllegalArgumentException unless it is one of {@link #engines}
     */
    public Options withEngine(String name) {

        require(engines().contains(name), "expected one of " + String.join(", ", engines()));
        Draft next = fields.copy();
        next.engine = Engine.valueOf(name.toUpperCase(Locale.ROOT));
        return new Options(next);
    }

    /** {@return these options with nothing wider sent to the tables, unless they are forced} */
    public Options withMaxWidth(int width) {
        require(width >= 0, "the width is negative");
        Draft next = fields.copy();
        next.maxWidth = width;
        return new Options(next);
    }

    /** {@return these options with {@link TooWideException} thrown for a problem that the tables do not take} */
    public Options onlyIfNarrow() {
        Draft next = fields.copy();
        next.onlyIfNarrow = true;
        return new Options(next);
    }

    /**
     * {@return these options with a {@link Solver} that follows a program's heuristic statements} It does so as clasp's
     * {@code --heuristic=Domain}, which decides what answers come first.
     *
     * @param defaults for whole kinds of atoms, as clasp's {@code --dom-mod} takes them: {@code no}, or {@code
     *     false,show} to prefer shown atoms false
     * @param onlyPreferred whether a list leaves out each answer that is no better in the atoms with a preferred value
     *     than one before it, as with {@code --enum-mode=domRec}; with {@code false,show}, subset-minimal ones remain
     * @throws IllegalArgumentException if the defaults are malformed
     */
    public Options withDomainHeuristic(String defaults, boolean onlyPreferred) {
        Draft next = fields.copy();
        next.conflict = DomainModifiers.applied(defaults, onlyPreferred, fields.conflict);
        return new Options(next);
    }

    /**
     * {@return these options with a {@link Solver} that throws {@link SearchLimitException} after so many conflicts or
     * restarts} {@link Long#MAX_VALUE} is no limit.
     */
    public Options withSearchLimit(long conflicts, long restarts) {
        require(conflicts >= 0 && restarts >= 0, "the search limit is negative");
        Draft next = fields.copy();
        ConflictSettings old = fields.conflict;
        next.conflict = new ConflictSettings(
                old.domain(), old.modifier(), old.picked(), old.recordsDomain(), conflicts, restarts, old.memory());
        return new Options(next);
    }

    /**
     * {@return these options for the steps of one incremental program} A {@link Solver} that is given them starts from
     * what the one before it has learnt, if its program extends that one's. This may change the order of answers.
     */
    public Options keepingWhatIsLearnt() {
        Draft next = fields.copy();
        next.conflict = fields.conflict.remembering(new StepMemory());
        return new Options(next);
    }

    /** {@return the most threads at work on a question} */
    public int threads() {
        return fields.threads;
    }

    /** Starts the clock. */
    Budget budget() {
        Budget whole = fields.cancellation == null ? Budget.unlimited() : fields.cancellation.budget();
        return whole.withTime(fields.time).withMemory(fields.memory).withThreads(fields.threads);
    }

    Duration timeLimit() {
        return fields.time;
    }

    Settings settings() {
        return new Settings(fields.engine, fields.maxWidth, fields.seed, null, fields.onlyIfNarrow)
                .withConflict(fields.conflict);
    }

    @Nullable
    Monitor monitor() {
        return fields.monitor;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
