package org.coppice.cli;

import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coppice.EngineChoice;
import org.coppice.Outcome;
import org.coppice.Problem;
import org.coppice.cli.report.AtomFormat;
import org.coppice.cli.report.BufferedOutput;
import org.coppice.cli.report.Transcript;
import org.coppice.cli.report.TranscriptLayout;
import org.jspecify.annotations.Nullable;

/** Prints a run's answers in the format that the options and the input call for, however the run ends. */
final class Printing {
    private static final int COMPETITION = 1;
    private static final int JSON = 2;
    private static final int NOTHING = 3;

    /** By their numbers in {@code --quiet}. */
    private static final List<Transcript.Level> LEVELS =
            List.of(Transcript.Level.ALL, Transcript.Level.LAST, Transcript.Level.NONE);

    private final Run run;
    private final Harness harness;
    private final Transcript transcript;
    private final boolean silent;

    /** Whether the monitor shows a step whose counters are not yet in the transcript. */
    private boolean uncounted;

    static void declare(CommandOptions options) {
        options.optionalValue(
                "-q --quiet", "M[,C]", "2", "Print all (0), the last (1) or no (2) answers M and costs C.");
        ProblemOptions.declareNames(options);
        options.value("--outf", "N", "0: text (default), 1: the competition's, 2: JSON, 3: nothing.");
        options.value("--out-atomf", "FORMAT", "Print each atom so, with %s for its text.");
        options.value("--out-ifs", "CHARACTER", "Print this between atoms; \\n gives each a line.");
        options.optionalValue("-V --verbose", "N", "3", "0 leaves only answers, costs and status.");
        options.optionalValue(
                "-s --stats", "N", "1", "Add the size of the input, the search's counters and each method's work.");
    }

    /** Opens the output. */
    Printing(Run run, List<String> files, Harness harness) {
        this.run = run;
        this.harness = harness;
        CommandOptions options = run.options();
        silent = format(options) == NOTHING;
        List<String> inputs = new ArrayList<>(FileNames.orStandardInput(files));
        inputs.replaceAll(FileNames::label);
        BufferedOutput out = silent ? new BufferedOutput(OutputStream.nullOutputStream()) : run.out();
        transcript = new Transcript(
                layout(options, harness), quiet(options, harness), out, run.start(), Main.version(), inputs);
    }

    private static TranscriptLayout layout(CommandOptions options, Harness harness) {
        boolean verbose = isVerbose(options);
        if (format(options) == JSON) {
            return TranscriptLayout.json(verbose);
        }
        boolean competing = format(options) == COMPETITION;
        AtomFormat atoms = atomFormat(options);
        if (harness == Harness.CLASP) {
            return competing ? TranscriptLayout.aspCompetition(verbose, atoms) : TranscriptLayout.clasp(verbose, atoms);
        }
        if (harness == Harness.MAXSAT && competing) {
            return TranscriptLayout.maxSatEvaluation(verbose, atoms);
        }
        return harness == Harness.PSEUDO_BOOLEAN
                ? TranscriptLayout.pseudoBooleanCompetition(verbose, atoms)
                : TranscriptLayout.satCompetition(verbose, atoms, harness != Harness.SAT_COMPETITION);
    }

    /** Throws {@link Refusal} now for what the constructor would refuse. */
    static void check(CommandOptions options) {
        isVerbose(options);
        quiet(options, Harness.CLASP);
        atomFormat(options);
    }

    private static AtomFormat atomFormat(CommandOptions options) {
        try {
            return AtomFormat.of(options.text("--out-atomf", ""), options.text("--out-ifs", " "));
        } catch (IllegalArgumentException e) {
            throw new Refusal("bad value for --out-atomf or --out-ifs: " + e.getMessage());
        }
    }

    private static long format(CommandOptions options) {
        return options.number("--outf", 0, NOTHING, 0);
    }

    static boolean isVerbose(CommandOptions options) {
        return CommandOptions.isLargest(options.text("--verbose", ""))
                || options.number("--verbose", 0, Integer.MAX_VALUE, 1) > 0;
    }

    /** Whether lines of text are printed, among which there may be comments. */
    static boolean isText(CommandOptions options) {
        return format(options) < JSON;
    }

    private static Transcript.Quiet quiet(CommandOptions options, Harness harness) {
        long format = format(options);
        // The competitions for costs want each improvement, but only the last model.
        boolean lastModel = harness == Harness.PSEUDO_BOOLEAN || (harness == Harness.MAXSAT && format == COMPETITION);
        boolean optimises = options.declares("--opt-mode");
        String unstated = lastModel && optimises && format < JSON ? "1,0" : format == COMPETITION ? "1" : "0";
        String[] levels = CommandOptions.parts(options.text("--quiet", unstated));
        Transcript.Level[] parsed = new Transcript.Level[levels.length];
        for (int i = 0; i < levels.length; i++) {
            int level = (int) CommandOptions.number("--quiet", levels[i], 0, 2);
            parsed[i] = format == NOTHING ? Transcript.Level.NONE : LEVELS.get(level);
        }
        return new Transcript.Quiet(parsed[0], parsed[Math.min(1, parsed.length - 1)], options.has("--out-hide-aux"));
    }

    Transcript transcript() {
        return transcript;
    }

    /** With {@code --stats}, the size of a step. */
    synchronized void describe(Problem problem) {
        if (!run.takeStats()) {
            return;
        }
        addCounters();
        uncounted = true;
        for (Map.Entry<String, Integer> figure : problem.size().entrySet()) {
            transcript.note(capitalised(figure.getKey()), figure.getValue().toString());
        }
    }

    /** The monitor starts anew with each step. */
    private synchronized void addCounters() {
        if (uncounted) {
            for (Map.Entry<String, Long> counter :
                    run.monitor().searchCounters().entrySet()) {
                transcript.count(capitalised(counter.getKey()), counter.getValue());
            }
            for (Map.Entry<String, Long> method : run.monitor().work().entrySet()) {
                transcript.work(method.getKey(), method.getValue());
            }
        }
        uncounted = false;
    }

    private static String capitalised(String label) {
        return Character.toUpperCase(label.charAt(0)) + label.substring(1);
    }

    /** With the harness's exit code; the reason is null unless the run was stopped. */
    FinalLines close(Outcome.@Nullable Reason stop) {
        CommandOptions options = run.options();
        if ((options.has("--threads") || options.has("--parallel-mode"))
                && run.limits().threads() > 1) {
            transcript.note("Threads", Integer.toString(run.limits().threads()));
        }
        addCounters();
        Optional<long[]> bound = run.monitor().costsAtLeast();
        if (bound.isPresent()) {
            transcript.costsAtLeast(bound.get());
        }
        Optional<EngineChoice> route = run.monitor().route();
        if (route.isPresent()) {
            transcript.note("Route", route.get().toString());
        }
        Transcript.Closing closing =
                transcript.close(stop, isVerbose(options) ? ProcessTimes.processorTime() : Duration.ZERO);
        int exit = closing.exit() - (stop == null || harness.tellsOfStop() ? 0 : FinalLines.INTERRUPTED);
        return new FinalLines(
                silent ? new byte[0] : closing.text(), stop == Outcome.Reason.MEMORY ? FinalLines.OUT_OF_MEMORY : exit);
    }
}
