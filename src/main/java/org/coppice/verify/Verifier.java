package org.coppice.verify;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.coppice.core.limits.BadInput;
import org.coppice.core.limits.Budget;
import org.coppice.core.limits.Stop;
import org.coppice.engine.Engine;
import org.coppice.engine.Settings;
import org.coppice.input.Input;
import org.coppice.input.Inputs;
import org.coppice.verify.Verdict.Result;
import org.jspecify.annotations.Nullable;

/** Puts the same questions to an engine and to Sat4j. Only cancelling the budget makes a check throw {@link Stop}. */
public final class Verifier {
    private static final int LONGEST_REPLY = 48;

    private final Contender tested;
    private final Contender reference;
    private final Duration limit;
    private final Budget budget;
    private final @Nullable ClaspReference clasp;

    /**
     * @param limit for reading an input, and again for each engine
     * @param clasp a second reference for random programs, if there is one
     */
    public Verifier(Settings tested, Duration limit, Budget budget, @Nullable ClaspReference clasp) {
        this(Contender.of(tested), Contender.of(tested.withEngine(Engine.SAT4J)), limit, budget, clasp);
    }

    Verifier(Contender tested, Contender reference, Duration limit, Budget budget) {
        this(tested, reference, limit, budget, null);
    }

    Verifier(Contender tested, Contender reference, Duration limit, Budget budget, @Nullable ClaspReference clasp) {
        this.clasp = clasp;
        this.tested = tested;
        this.reference = reference;
        this.limit = limit;
        this.budget = budget;
    }

    /** Checks the input that the reader gives within the budget that it is handed. */
    public Verdict verify(String name, Function<Budget, Input> reader) {
        return verify(name, reader, Map.of());
    }

    private Verdict verify(String name, Function<Budget, Input> reader, Map<String, String> byClasp) {
        long start = System.nanoTime();
        Finding finding = find(reader, byClasp);
        return new Verdict(name, finding.result(), finding.detail(), Duration.ofNanos(System.nanoTime() - start));
    }

    /** Checks the case that the seed and number fix. One that differs is shrunk and saved in the folder. */
    public Verdict verifyRandom(long seed, int number, Path folder) {
        String name = "random-" + seed + "-" + number;
        long mixed = new SplittableRandom(new SplittableRandom(seed).nextLong() + number).nextLong();
        Case drawn = RandomCases.any(new Random(mixed));
        Verdict verdict = verify(name, drawn);
        if (verdict.result() != Result.DIFFER) {
            return verdict;
        }
        Case small = drawn.shrunk(candidate -> verify(name, candidate).result() == Result.DIFFER);
        Verdict again = verify(name, small);
        String detail = (again.result() == Result.DIFFER ? again : verdict).detail();
        Path file = folder.resolve(name + "." + small.syntax().extension);
        return new Verdict(name, Result.DIFFER, detail + "; " + save(small, file), verdict.time());
    }

    private Verdict verify(String name, Case input) {
        byte[] text = input.text().getBytes(StandardCharsets.UTF_8);
        boolean asksClasp = input.syntax() == Case.Syntax.ASPIF;
        return verify(
                name,
                reading -> Inputs.read(new ByteArrayInputStream(text), true, reading),
                clasp != null && asksClasp ? clasp.replies(input.text()) : Map.of());
    }

    private static String save(Case input, Path file) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.writeString(file, input.text());
            return "saved as " + file;
        } catch (IOException e) {
            return "could not be saved as " + file;
        }
    }

    private record Finding(Result result, String detail) {}

    private Finding find(Function<Budget, Input> reader, Map<String, String> byClasp) {
        try {
            Budget reading = budget.withTime(limit);
            List<VerifiedQuestion> questions = VerifiedQuestions.of(reader.apply(reading), reading);
            Contender.Replies ours = tested.answer(questions, budget.withTime(limit));
            Finding stated = compare(questions, ours, reference.answer(questions, budget.withTime(limit)), byClasp);
            if (stated.result() != Result.AGREE) {
                return stated;
            }
            List<VerifiedQuestion> lists = VerifiedQuestions.fullLists(questions, ours.texts(), false);
            Finding derived = compare(
                    lists,
                    tested.answer(VerifiedQuestions.fullLists(questions, ours.texts(), true), budget.withTime(limit)),
                    reference.answer(lists, budget.withTime(limit)),
                    Map.of());
            return derived.result() == Result.AGREE ? stated : derived;
        } catch (BadInput bad) {
            return new Finding(Result.BAD_INPUT, String.valueOf(bad.getMessage()));
        } catch (Stop | OutOfMemoryError stopped) {
            budget.check();
            return new Finding(Result.UNDECIDED, "the input could not be read within the limits");
        }
    }

    private Finding compare(
            List<VerifiedQuestion> questions,
            Contender.Replies ours,
            Contender.Replies theirs,
            Map<String, String> byClasp) {
        List<String> agreed = new ArrayList<>();
        for (int i = 0; i < Math.min(ours.texts().size(), theirs.texts().size()); i++) {
            String name = questions.get(i).name();
            String our = ours.texts().get(i);
            String their = theirs.texts().get(i);
            if (!our.equals(their)) {
                return difference(name, our, reference.name(), their);
            }
            String clasps = byClasp.getOrDefault(name, our);
            if (!our.equals(clasps)) {
                return difference(name, our, "clasp", clasps);
            }
            agreed.add(name + " " + brief(our));
        }
        Result result = ours.ending().compareTo(theirs.ending()) > 0 ? ours.ending() : theirs.ending();
        for (Contender.Replies replies : List.of(ours, theirs)) {
            if (replies.ending() != Result.AGREE) {
                agreed.add(replies.cause());
            }
        }
        return new Finding(result, String.join(", ", agreed));
    }

    private Finding difference(String question, String our, String other, String their) {
        return new Finding(
                Result.DIFFER, question + ": " + tested.name() + " " + brief(our) + ", " + other + " " + brief(their));
    }

    private static String brief(String reply) {
        int half = LONGEST_REPLY / 2;
        return reply.length() <= LONGEST_REPLY
                ? reply
                : reply.substring(0, half) + "..." + reply.substring(reply.length() - half);
    }
}
