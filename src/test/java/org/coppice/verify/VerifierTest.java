package org.coppice.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.coppice.core.limits.Budget;
import org.coppice.core.program.Formula;
import org.coppice.encode.Instance;
import org.coppice.engine.Engine;
import org.coppice.engine.Settings;
import org.coppice.input.Inputs;
import org.coppice.verify.Verdict.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

class VerifierTest {
    private static final Contender TABLES = Contender.of(Settings.DEFAULT.withEngine(Engine.DP));
    private static final Contender SAT4J = Contender.of(Settings.DEFAULT.withEngine(Engine.SAT4J));

    /** Overlooks the clauses of three literals. */
    private static final Contender FAULTY = seeing(instance -> {
        if (!(instance instanceof Instance.Models models)) {
            return instance;
        }
        Formula all = models.formula();
        List<int[]> seen = all.clauses().stream().filter(c -> c.length != 3).toList();
        return new Instance.Models(
                new Formula(all.variables(), seen, all.parities(), all.shown(), all.roles(), 0), models.minimal());
    });

    @TempDir
    private Path folder;

    private static Contender seeing(UnaryOperator<Instance> change) {
        return new Contender("faulty", (instance, budget) -> TABLES.solver().apply(change.apply(instance), budget));
    }

    private static Verifier verifier(Contender tested, Contender reference) {
        return new Verifier(tested, reference, Duration.ofMinutes(1), Budget.unlimited());
    }

    private static Verdict verify(Verifier verifier, String text) {
        return verifier.verify(
                "text", budget -> Inputs.read(new ByteArrayInputStream(text.getBytes(UTF_8)), true, budget));
    }

    @ParameterizedTest
    @EnumSource(names = {"DP", "CONFLICT"})
    void soundEnginesAgreeOnEveryTask(Engine engine) {
        StringBuilder details = new StringBuilder();
        for (int number = 1; number <= 150; number++) {
            Verdict verdict = verifier(Contender.of(Settings.DEFAULT.withEngine(engine)), SAT4J)
                    .verifyRandom(0, number, folder);
            assertEquals(Result.AGREE, verdict.result(), verdict.line());
            details.append(verdict.detail());
        }
        for (String task : List.of("weight", "minimal", "explanations", "projected", "optimum", "marginals")) {
            assertTrue(details.indexOf(task) >= 0, task);
        }
    }

    @Test
    void aFaultyEngineIsCaughtAndItsCaseShrunkAndSaved() throws IOException {
        Verifier verifier = verifier(FAULTY, SAT4J);
        Verdict caught = IntStream.rangeClosed(1, 100)
                .mapToObj(number -> verifier.verifyRandom(0, number, folder.resolve("new")))
                .filter(verdict -> verdict.result() == Result.DIFFER)
                .findFirst()
                .orElseThrow();
        Path file = folder.resolve("new").resolve(caught.name() + ".cnf");
        assertTrue(caught.detail().endsWith("saved as " + file), caught.line());
        String saved = Files.readString(file);
        assertTrue(saved.matches("p cnf \\d+ 1\n(-?\\d+ ){3}0\n"), saved);
        assertEquals(Result.DIFFER, verify(verifier, saved).result());
        assertEquals(Result.AGREE, verify(verifier(TABLES, SAT4J), saved).result());
    }

    @Test
    void aFaultThatBothEnginesShareIsCaughtByTheInput() {
        Verdict verdict = verify(verifier(FAULTY, FAULTY), "p cnf 3 1\n1 2 3 0\n");
        assertEquals(Result.DIFFER, verdict.result());
        assertTrue(verdict.detail().contains("violates the clause [1, 2, 3]"), verdict.line());
    }

    @Test
    void aDerivedTaskIsHeldAgainstTheListOfAnswers() {
        Instance either = new Instance.Models(Formula.of(6, List.of(new int[] {1, 2})), false);
        Instance none = new Instance.Models(Formula.of(6, List.of(new int[0])), false);
        Budget budget = Budget.unlimited();
        assertEquals(
                48,
                DerivedTasks.checkedAnswers(TABLES.solver().apply(either, budget), either, budget)
                        .size());
        assertThrows(
                VerifiedQuestion.Refuted.class,
                () -> DerivedTasks.checkedAnswers(TABLES.solver().apply(none, budget), either, budget));
    }

    @Test
    void aReplyOfClaspThatDiffersIsADifference() {
        ClaspReference miscounting = new ClaspReference((arguments, program) -> "Models : 88888\nOptimization : 0\n");
        Verifier verifier = new Verifier(TABLES, SAT4J, Duration.ofMinutes(1), Budget.unlimited(), miscounting);
        assertTrue(IntStream.rangeClosed(1, 20)
                .mapToObj(number -> verifier.verifyRandom(0, number, folder))
                .anyMatch(verdict ->
                        verdict.result() == Result.DIFFER && verdict.detail().contains("clasp 44444")));
    }

    @Test
    void aCrashDiffers() {
        Contender crashing = seeing(instance -> {
            throw new IllegalStateException("broken");
        });
        assertEquals(
                Result.DIFFER, verify(verifier(crashing, SAT4J), "p cnf 1 0\n").result());
    }

    @Test
    void tooManyModelsForSat4jLeaveItUndecided() {
        StringBuilder text = new StringBuilder("p cnf 200 199\n");
        IntStream.range(1, 200).forEach(v -> text.append(v + " " + (v + 1) + " 0\n"));
        Verifier hurried = new Verifier(TABLES, SAT4J, Duration.ofMillis(300), Budget.unlimited());
        assertEquals(Result.UNDECIDED, verify(hurried, text.toString()).result());
    }

    @Test
    void badInputIsAVerdict() {
        Verdict verdict = verify(verifier(TABLES, SAT4J), "p cnf 1 1\n2 0\n");
        assertTrue(verdict.line().startsWith("text: bad input (line 2: "), verdict.line());
    }

    @Test
    void anyNameStaysTextInTheReport() throws Exception {
        String name = "a\"/><b>&amp;]]>'\u00e9\ud83c\udf33";
        String report = JunitReport.of(List.of(
                new Verdict(name + "\n\u001b\uffff\ud800", Result.DIFFER, name, Duration.ZERO),
                new Verdict("slow", Result.UNDECIDED, "", Duration.ofMillis(1500))));
        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(report.getBytes(UTF_8)))
                .getDocumentElement();
        Element first = (Element) suite.getElementsByTagName("testcase").item(0);
        assertEquals(name + "\\u000a\\u001b\\uffff\\ud800", first.getAttribute("name"));
        assertEquals(name, ((Element) first.getFirstChild()).getAttribute("message"));
        assertEquals(
                List.of("2", "1", "1"),
                List.of(suite.getAttribute("tests"), suite.getAttribute("failures"), suite.getAttribute("skipped")));
    }
}
