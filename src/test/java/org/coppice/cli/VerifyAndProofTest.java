package org.coppice.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.testing.Rup;
import org.coppice.verify.RandomPrograms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyAndProofTest {
    @TempDir
    private Path folder;

    private static Invocation run(String input, String... arguments) {
        return Invocation.of(List.of(arguments), input);
    }

    @Test
    void aBadFileStopsNothing() throws IOException {
        Path cases = Files.createDirectories(folder.resolve("cases/deep")).getParent();
        Files.writeString(cases.resolve(".hidden"), "p");
        Files.writeString(cases.resolve("bad.cnf"), "p cnf 1 1\n2 0\n");
        Files.writeString(cases.resolve("deep/good.cnf"), "p cnf 2 1\n1 2 0\n");
        Path report = folder.resolve("report.xml");
        Invocation verify = run("", "verify", "--junit=" + report, "missing", cases.toString());
        verify.prints(1);
        List<String> lines = verify.out().replace(cases + "/", "").lines().toList();
        assertTrue(lines.get(0).startsWith("missing: bad input (cannot open"), lines.get(0));
        assertTrue(lines.get(1).startsWith("bad.cnf: bad input (line 2"), lines.get(1));
        assertEquals("deep/good.cnf: agree (models 3, checked 3)", lines.get(2));
        assertEquals("1 agree, 0 differ, 0 not decided in time, 2 bad input", lines.get(3));
        assertTrue(Files.readString(report).contains("tests=\"3\" failures=\"0\" errors=\"2\""));
    }

    @Test
    void claspIsASecondReferenceForRandomPrograms() {
        run("", "verify", "--clasp", "-").refuses(128, "--clasp is for the cases of --random");
        run("", "verify", "--random=20", "--clasp=" + folder.resolve("absent")).refuses(128, "--clasp: ");
        assumeTrue(Invocation.isInstalled("clasp"));
        run("", "verify", "--random=100", "--clasp", "--save=" + folder)
                .prints(0, "100 agree, 0 differ, 0 not decided in time, 0 bad input");
    }

    @Test
    void anEmptyFolderIsNoSuccess() {
        run("", "verify", folder.toString()).refuses(128, "no file to verify");
    }

    @Test
    void theSearchThatWritesTheProofAlsoGivesTheModel() throws IOException {
        Path proof = folder.resolve("proof");
        Random random = new Random(3);
        for (int size : new int[] {320, 700}) {
            List<int[]> clauses = Stream.generate(() -> RandomPrograms.literals(random, 100, 3))
                    .limit(size)
                    .toList();
            StringBuilder text = new StringBuilder("p cnf 100 " + size + "\n");
            clauses.forEach(clause -> text.append(clause[0] + " " + clause[1] + " " + clause[2] + " 0\n"));
            Invocation run = run(text.toString(), "--max-width=3", "--proof=" + proof);
            assertTrue(run.out().contains("a proof was asked for"), run.out());
            if (size == 700) {
                run.prints(20, "s UNSATISFIABLE");
                assertTrue(Rup.refutes(100, clauses, Files.readString(proof)));
            } else {
                run.prints(10, "s SATISFIABLE");
                List<String> model = run.lines().stream()
                        .filter(line -> line.startsWith("v "))
                        .flatMap(line -> Stream.of(line.split(" ")))
                        .toList();
                assertTrue(clauses.stream()
                        .allMatch(clause -> IntStream.of(clause).anyMatch(l -> model.contains("" + l))));
                assertEquals("", Files.readString(proof));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dp", "sat4j", "search"})
    void theProofHoldsWhicheverEngineDecides(String engine) throws IOException {
        Path proof = folder.resolve("proof");
        run("p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n", "--engine=" + engine, "--proof=" + proof)
                .prints(20);
        List<int[]> clauses = List.of(new int[] {1, 2}, new int[] {1, -2}, new int[] {-1, 2}, new int[] {-1, -2});
        assertTrue(Rup.refutes(2, clauses, Files.readString(proof)));
        run("p cnf 1 0\n", "--proof=" + proof).prints(10);
        assertEquals("", Files.readString(proof));
    }

    @ParameterizedTest
    @CsvSource({
        "p cnf 1 1;x1 0, -, parity lines",
        "c t mc;p cnf 1 0, -, counting task",
        "p cnf 1 0, --minimal, --minimal",
        "p cnf 1 0, 0, number of models",
        "asp 1 0 0;0, -, only to DIMACS"
    })
    void otherTasksAreRefusedByName(String input, String argument, String cause) {
        Path proof = folder.resolve("proof");
        run(input.replace(';', '\n') + "\n", "--proof=" + proof, argument).refuses(128, cause);
        assertFalse(Files.exists(proof));
    }
}
