package org.coppice;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.coppice.core.limits.BadInput;
import org.coppice.core.limits.Stop;
import org.coppice.engine.Engine;
import org.coppice.input.Input;
import org.coppice.verify.ClaspReference;
import org.coppice.verify.JunitReport;
import org.coppice.verify.Verdict;
import org.coppice.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Puts the same questions to an engine and to Sat4j, and checks listed answers against the input. The time limit is for
 * reading an input, and again for each engine; reaching it leaves a check undecided, so only a cancellation stops one.
 * Immutable.
 */
public final class CrossCheck {
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final Options options;
    private final Duration limit;
    private final @Nullable ClaspReference clasp;

    /**
     * Checks the engine of these options.
     *
     * @throws IllegalArgumentException if that is Sat4j
     */
    public CrossCheck(Options options) {
        if (options.settings().engine() == Engine.SAT4J) {
            throw new IllegalArgumentException("it is the reference; name the engine to compare with it");
        }
        limit = options.timeLimit().compareTo(LONGEST) < 0 ? options.timeLimit() : LONGEST;
        this.options = options.withTimeLimit(LONGEST);
        clasp = null;
    }

    private CrossCheck(CrossCheck other, ClaspReference clasp) {
        options = other.options;
        limit = other.limit;
        this.clasp = clasp;
    }

    /**
     * {@return a check that also holds the count and the optimum of each random program against clasp's}
     *
     * @param runner runs clasp with these arguments on this standard input, and returns its output
     */
    public CrossCheck withClasp(BiFunction<List<String>, String, String> runner) {
        return new CrossCheck(this, new ClaspReference(runner));
    }

    /**
     * {@return the result for one input}
     *
     * @param reader reads it under the options that it is given; if it throws {@link BadInputException}, that is the
     *     result
     */
    public Outcome<CheckResult> check(String name, Function<Options, Outcome<Document>> reader) {
        return ask(verifier -> verifier.verify(name, budget -> input(reader)));
    }

    private Input input(Function<Options, Outcome<Document>> reader) {
        Outcome<Document> read;
        try {
            read = reader.apply(options.withTimeLimit(limit));
        } catch (BadInputException bad) {
            throw new BadInput(String.valueOf(bad.getMessage()));
        }
        if (read instanceof Outcome.Stopped<Document> stopped) {
            throw new Stop(Stop.Reason.valueOf(stopped.reason().name()));
        }
        return read.orElseThrow().groundInput();
    }

    /**
     * {@return the result for the random case that the seed and the number fix} One that differs is shrunk and saved.
     */
    public Outcome<CheckResult> checkRandom(int number, Path folder) {
        return ask(verifier -> verifier.verifyRandom(options.settings().seed(), number, folder));
    }

    private Outcome<CheckResult> ask(Function<Verifier, Verdict> check) {
        return Question.ask(
                options,
                asked -> new CheckResult(check.apply(new Verifier(asked.settings(), limit, asked.budget(), clasp))));
    }

    /** {@return the results as a JUnit report} */
    public static String junitReport(List<CheckResult> results) {
        return JunitReport.of(results.stream().map(CheckResult::verdict).toList());
    }
}
