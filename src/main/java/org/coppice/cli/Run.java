package org.coppice.cli;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.coppice.limits.Budget;
import org.coppice.read.Input;
import org.coppice.report.CountLines;
import org.coppice.report.Output;
import org.coppice.route.Progress;
import org.coppice.route.Settings;
import org.coppice.solve.Solver;
import org.coppice.translate.Instance;
import org.coppice.width.Hypergraph;

/** What a command works with: its options, input, output and limits. */
final class Run {
    private final Options options;
    private final Terminal terminal;
    private final Output out;
    private Settings settings;
    private final Budget budget;
    private final Sources sources;
    private final Progress progress = new Progress();
    private final long start = System.nanoTime();

    Run(Options options, Terminal terminal, Output out, boolean timed) {
        this.options = options;
        this.terminal = terminal;
        this.out = out;
        settings = SharedOptions.settings(options);
        Budget untimed = SharedOptions.budget(options);
        Optional<Duration> limit = timed ? SharedOptions.timeLimit(options) : Optional.empty();
        budget = limit.isEmpty() ? untimed : untimed.withTime(limit.get().minus(age()));
        sources = new Sources(options, terminal, budget);
    }

    /** The time since the process started, if the run has it to itself. */
    Duration age() {
        return Duration.ofMillis(
                terminal.ownsProcess() ? ManagementFactory.getRuntimeMXBean().getUptime() : 0);
    }

    Options options() {
        return options;
    }

    Terminal terminal() {
        return terminal;
    }

    /** For lines that come before the {@link Ending}. */
    Output out() {
        return out;
    }

    Settings settings() {
        return settings;
    }

    Budget budget() {
        return budget;
    }

    Progress progress() {
        return progress;
    }

    Sources sources() {
        return sources;
    }

    /** The {@link System#nanoTime} at which the run began. */
    long start() {
        return start;
    }

    /** With {@code --verbose}, says which engine ran; for output that has no comments. */
    void tellRoute() {
        if (options.has("--verbose") && Printing.isVerbose(options)) {
            terminal.err().print(CountLines.route("coppice: ", progress));
        }
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** The input that the operands name. */
    Input read() {
        return read(options.operands());
    }

    /** The input in these files; a decomposition that the options name guides the solvers from now on. */
    Input read(List<String> files) {
        Input input = sources.read(files);
        if (options.has("--decomposition")) {
            Hypergraph shape = Inspection.Shape.of(input, budget).hypergraph();
            settings = settings.withGuide(sources.guide(options.text("--decomposition", ""), shape));
        }
        return input;
    }

    Solver solver(Instance instance) {
        return new Solver(instance, settings, progress, budget);
    }
}
