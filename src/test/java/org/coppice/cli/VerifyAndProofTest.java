package org.coppice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.testing.Rup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerifyAndProofTest {
    @TempDir
    private Path folder;

    /** Standard output and error together. */
    private static String run(int exit, String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintStream(out, true), false);
        int actual = Main.run(List.of(arguments), terminal);
        assertEquals(exit, actual, out.toString(UTF_8));
        return out.toString(UTF_8);
    }

    @Test
    void aBadFileStopsNothing() throws IOException {
        Path cases = Files.createDirectories(folder.resolve("cases/deep")).getParent();
        Files.writeString(cases.resolve(".hidden"), "p");
        Files.writeString(cases.resolve("bad.cnf"), "p cnf 1 1\n2 0\n");
        Files.writeString(cases.resolve("deep/good.cnf"), "p cnf 2 1\n1 2 0\n");
        Path report = folder.resolve("report.xml");
        List<String> lines = run(1, "", "verify", "--junit=" + report, "missing", cases.toString())
                .replace(cases + "/", "")
                .lines()
                .toList();
        assertTrue(lines.get(0).startsWith("missing: bad input (cannot open"), lines.get(0));
        assertTrue(lines.get(1).startsWith("bad.cnf: bad input (line 2"), lines.get(1));
        assertEquals("deep/good.cnf: agree (models 3, checked 3)", lines.get(2));
        assertEquals("1 agree, 0 differ, 0 not decided in time, 2 bad input", lines.get(3));
        assertTrue(Files.readString(report).contains("tests=\"3\" failures=\"0\" errors=\"2\""));
    }

    @Test
    void anEmptyFolderIsNoSuccess() {
        assertTrue(run(128, "", "verify", folder.toString()).contains("no file to verify"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dp", "sat4j", "search"})
    void theProofHoldsWhicheverEngineDecides(String engine) throws IOException {
        Path proof = folder.resolve("proof");
        run(20, "p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n", "--engine=" + engine, "--proof=" + proof);
        List<int[]> clauses = List.of(new int[] {1, 2}, new int[] {1, -2}, new int[] {-1, 2}, new int[] {-1, -2});
        assertTrue(Rup.refutes(2, clauses, Files.readString(proof)));
        run(10, "p cnf 1 0\n", "--proof=" + proof);
        assertEquals("", Files.readString(proof));
    }

    @ParameterizedTest
    @CsvSource({
        "p cnf 1 1;x1 0, -, parity lines",
        "c t mc;p cnf 1 0, -, task mc",
        "p cnf 1 0, --minimal, --minimal",
        "p cnf 1 0, 0, number of models",
        "asp 1 0 0;0, -, only to DIMACS"
    })
    void otherTasksAreRefusedByName(String input, String argument, String cause) {
        Path proof = folder.resolve("proof");
        String said = run(128, input.replace(';', '\n') + "\n", "--proof=" + proof, argument);
        assertTrue(said.contains(cause), said);
        assertFalse(Files.exists(proof));
    }
}
