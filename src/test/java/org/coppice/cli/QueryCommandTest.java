package org.coppice.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryCommandTest {
    private static final String ALARM = "0.5::a. 0.2::bb.\nc :- a. c :- bb.\nevidence(c).\nquery(a). query(bb).\n";

    @Test
    void printsProbLogsLines() {
        String expected = " a:\t0.83333333\nbb:\t0.33333333\n";
        assertEquals(new Invocation(expected, "", 0), Invocation.of("query", ALARM));
        assertEquals(expected, Invocation.of("", ALARM).out());
        assertEquals(
                "a:\t1e-05     \n",
                Invocation.of("query", "0.00001::a. query(a).").out());
        Invocation.of("query --precision=exact", ALARM).prints(0, " a:\t5/6");
        assertTrue(Invocation.of("query --verbose", ALARM).err().startsWith("coppice: engine "));
        Invocation.of("count", ALARM).prints(0, "c s exact arb frac 3/5");
    }

    @Test
    void explainsAndDifferentiates() {
        Invocation.of("query --mpe", ALARM).prints(0, "a", "\\+bb", "% Probability: 0.4");
        Invocation.of("query --gradient", ALARM).prints(0, "  d a / d a:\t0.55555556");
        Invocation.of("query --mpe --gradient", ALARM).refuses(128, "combined");
        Invocation.of("query --mpe", Samples.CLAUSE).refuses(128, "ProbLog");
    }

    @Test
    void namesImpossibleEvidence() {
        String impossible = ALARM + "evidence(\\+a).\nevidence(\\+bb).\n";
        Invocation.of("query", impossible).refuses(65, "line 6: the evidence \\+bb is impossible");
        Invocation.of("query --mpe", impossible).prints(0, "% The model is not satisfiable.");
    }

    @Test
    void takesAnotherSemiring() {
        String costs = "5::a. -2::b. 3::c; 4::d. q :- a, b. query(q).";
        Invocation.of("query --semiring=maxplus", costs).prints(0, "q:\t7");
        Invocation.of("query --semiring=minplus", costs).prints(0, "q:\t3");
        Invocation.of("query --semiring=minplus", "5::a. -2::b.").prints(0, "overall weight:\t-2");
        Invocation.of("query", costs).refuses(65, "outside [0,1]");
    }

    @Test
    void givesMarginalsOfGroundInput() {
        Invocation.of("query", Samples.CHOICE).prints(0, "a:\t0.66666667", "b:\t0.66666667");
        Invocation.of("query", Samples.CHOICE.replace("4 1 b", "4 1 a")).prints(0, "a:\t1");
        Invocation.of("query --semiring=counting", Samples.CHOICE).prints(0, "a:\t2");
        Invocation.of("query test-instances/weighted.cnf", "").prints(0, "1:\t0.38461538", "3:\t1");
        Invocation.of("query", "p cnf 0 1\n0\n").refuses(65, "no marginals");
    }

    @Test
    void sumsAWeightedFormula(@TempDir Path folder) throws IOException {
        String formula =
                Files.writeString(folder.resolve("f"), "2*a + 0.5*not a").toString();
        Invocation.of(List.of("query", "--formula", formula), Samples.CHOICE).prints(0, "measure:\t4.5");
        Invocation.of(List.of("query", "--formula", formula), ALARM).prints(0, "measure:\t1.75");
        Invocation.of(List.of("query", "--formula", formula), Samples.freeAtoms(1))
                .refuses(65, formula + ": line 1");
    }
}
