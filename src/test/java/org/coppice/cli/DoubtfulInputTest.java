package org.coppice.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Slips of the hand that could change an answer are named. */
class DoubtfulInputTest {
    private static String said(String words, String input) {
        Invocation run = Invocation.of(words, input);
        return run.out() + run.err();
    }

    @Test
    void anUnknownPropertyIsReported() {
        String misspelt = said("count", "p cnf 2 1\nc p weights 1 0.3 0\n1 2 0\n");
        assertTrue(misspelt.contains("line 2: the unknown property 'weights' is ignored"), misspelt);
        assertTrue(said("count", "p cnf 2 1\nc p show\u00a01 0\n1 2 0\n").contains("'show<U+00A0>1'"));
        assertFalse(said("count", "c p cnf 9 9\np cnf 2 1\nc p optshow 1 0\n1 2 0\n")
                .contains("unknown"));
    }

    @Test
    void emptyEvidenceIsReported() {
        assertTrue(said("query --evidence=- test-instances/sprinkler.bif", "\n").contains("--evidence is empty"));
    }

    @Test
    void anErrorSpellsANameAsItWasWritten() {
        Invocation.of("query --evidence=- test-instances/sprinkler.bif", "gr\u00f6\u00dfe=wet")
                .refuses(65, "no variable 'gr\u00f6\u00dfe'");
    }

    @Test
    void maximisingGetsItsRemedy() {
        Invocation.of("--format=opb", "max: +1 x1;\n+1 x1 <= 1;\n").refuses(65, "negate its coefficients");
    }

    @Test
    void aCircuitIsNoProbLogProgram(@TempDir Path folder) {
        String circuit = folder.resolve("circuit").toString();
        assertEquals(
                0,
                Invocation.of(List.of("compile", "-o", circuit), "p cnf 1 0\n").exit());
        Invocation.of(List.of("ground", circuit), "").refuses(65, "a stored circuit");
    }
}
