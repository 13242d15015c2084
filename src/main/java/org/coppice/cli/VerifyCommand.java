package org.coppice.cli;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.coppice.BadInputException;
import org.coppice.CheckResult;
import org.coppice.CrossCheck;
import org.coppice.Document;
import org.coppice.Outcome;
import org.coppice.cli.report.RunStopped;

/** {@code coppice verify}: a line for each file, and for each random case that does not agree. */
final class VerifyCommand implements Command {
    private static final int NOT_ALL_DECIDED = 1;
    private static final int DIFFERENT = 2;
    private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(10);
    private static final Duration NO_LIMIT = Duration.ofDays(36_500);

    private final List<CheckResult> verdicts = new ArrayList<>();
    private volatile String current = "";

    @Override
    public void declare(CommandOptions options) {
        options.describe(
                "[FILE|FOLDER...]",
                "Compares the tables, or the engine named, with Sat4j, and checks listed answers against the input."
                        + " The exit code is 0 if all agree, 2 if one differs, and else 1.",
                """
                Examples:
                  coppice verify --junit=report.xml instances/
                  coppice verify --random=1000 --seed=7
                """);
        options.value("--random", "N", "Check N random cases of all tasks; shrink and save those that differ.");
        options.value("--save", "FOLDER", "Where to save them (default: the current folder).");
        options.optionalValue("--clasp", "PATH", "clasp", "Also compare each random program with clasp.");
        options.value("--junit", "FILE", "Also write the results as a JUnit report.");
    }

    @Override
    public boolean timesEachInput() {
        return true;
    }

    @Override
    public FinalLines run(Run run) {
        CommandOptions options = run.options();
        int cases = (int) options.number("--random", 1, Integer.MAX_VALUE, 0);
        Duration limit =
                options.has("--time-limit") ? SharedOptions.timeLimit(options).orElse(NO_LIMIT) : DEFAULT_LIMIT;
        CrossCheck check = options.parsed(
                "--engine",
                "dp",
                engine -> new CrossCheck(
                        run.limits().withEngine(engine.toLowerCase(Locale.ROOT)).withTimeLimit(limit)));
        List<String> files = files(cases == 0 ? FileNames.orStandardInput(options.operands()) : options.operands());
        if (files.isEmpty() && cases == 0) {
            throw new Refusal("there is no file to verify in " + String.join(", ", options.operands()));
        }
        if (options.has("--clasp") && cases == 0) {
            throw new Refusal("--clasp is for the cases of --random");
        }
        CrossCheck random =
                options.has("--clasp") ? check.withClasp(new ClaspProcess(options.text("--clasp", ""))) : check;
        writeReport(options);
        for (String file : files) {
            current = FileNames.label(file);
            record(Run.result(check.check(current, limits -> read(file, run, limit))), true, run);
        }
        current = "random cases";
        for (int done = 0; done < cases; done++) {
            record(Run.result(random.checkRandom(done + 1, Path.of(options.text("--save", "")))), false, run);
        }
        return ending("", run);
    }

    /** A folder stands for the files below it, by name, without hidden ones and links to folders. */
    private static List<String> files(List<String> operands) {
        List<String> files = new ArrayList<>();
        Deque<String> pending = new ArrayDeque<>(operands);
        while (!pending.isEmpty()) {
            String name = pending.removeFirst();
            File[] entries = name.equals("-") ? null : new File(name).listFiles();
            if (entries == null) {
                files.add(name);
                continue;
            }
            Arrays.sort(entries);
            for (int i = entries.length - 1; i >= 0; i--) {
                File entry = entries[i];
                if (!entry.isHidden() && !(entry.isDirectory() && Files.isSymbolicLink(entry.toPath()))) {
                    pending.addFirst(entry.getPath());
                }
            }
        }
        return files;
    }

    private Outcome<Document> read(String file, Run run, Duration limit) {
        RunLimits limits = run.runLimits().endingIn(limit);
        Sources sources = new Sources(run.options(), run.terminal(), limits);
        run.sources().atClose(sources::close);
        // A grounder that prints nothing never lets the reader look at the clock.
        CompletableFuture<?> alarm = CompletableFuture.runAsync(
                sources::close, CompletableFuture.delayedExecutor(limit.toMillis() + 1, TimeUnit.MILLISECONDS));
        try {
            Document input = sources.read(List.of(file));
            input.warnings().forEach(warning -> run.terminal().warn(current + ": " + warning));
            return new Outcome.Done<>(input);
        } catch (RunStopped stopped) {
            return new Outcome.Stopped<>(stopped.reason(), BigInteger.ZERO);
        } catch (Refusal | BadInputException refused) {
            run.runLimits().check();
            if (limits.left().isZero()) {
                return new Outcome.Stopped<>(Outcome.Reason.TIME, BigInteger.ZERO);
            }
            throw new BadInputException(String.valueOf(refused.getMessage()));
        } finally {
            alarm.cancel(false);
        }
    }

    private synchronized void record(CheckResult verdict, boolean always, Run run) {
        run.runLimits().check();
        if (always || !verdict.agrees()) {
            run.out().print(verdict + "\n");
        }
        verdicts.add(verdict);
    }

    @Override
    public synchronized FinalLines stopped(Run run, Outcome.Reason reason) {
        CheckResult cut = CheckResult.undecided(current, "the run was stopped here");
        verdicts.add(cut);
        try {
            return ending(cut + "\n", run);
        } catch (Refusal unwritable) {
            run.terminal().complain(String.valueOf(unwritable.getMessage()));
            return failed(run, unwritable.exit());
        }
    }

    private synchronized FinalLines ending(String lastLine, Run run) {
        writeReport(run.options());
        long agreeing = count(CheckResult::agrees);
        long differing = count(CheckResult::differs);
        String summary = agreeing + " agree, " + differing + " differ, " + count(CheckResult::isUndecided)
                + " not decided in time, " + count(CheckResult::isBadInput) + " bad input\n";
        int unlessDifferent = agreeing == verdicts.size() ? FinalLines.DONE : NOT_ALL_DECIDED;
        return new FinalLines(lastLine + summary, differing > 0 ? DIFFERENT : unlessDifferent);
    }

    private long count(Predicate<CheckResult> kind) {
        return verdicts.stream().filter(kind).count();
    }

    /** Also called before the work, so that a bad path shows at once and no older report stays. */
    private synchronized void writeReport(CommandOptions options) {
        if (options.has("--junit")) {
            try (OutputStream report = new FileOutputStream(options.text("--junit", ""))) {
                report.write(CrossCheck.junitReport(verdicts).getBytes(StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new Refusal("cannot write the report: " + e.getMessage(), FinalLines.WRITE_ERROR);
            }
        }
    }
}
