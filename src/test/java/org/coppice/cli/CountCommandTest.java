package org.coppice.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountCommandTest {
    private static final String WEIGHTED = Samples.weightedClause("0.5", "2", "3", "0.25");

    @Test
    void printsTheCompetitionsLinesInOrder() {
        List<String> lines = Invocation.of("count", Samples.CLAUSE).lines();
        assertTrue(lines.get(0).startsWith("c o engine "), lines.get(0));
        assertEquals(
                List.of("s SATISFIABLE", "c s type mc", "c s log10-estimate 0.477121254719662", "c s exact arb int 3"),
                lines.subList(1, lines.size()));
        Invocation.of("count -", "p cnf 1 2\n1 0\n-1 0\n")
                .prints(0, "s UNSATISFIABLE", "c s log10-estimate -inf", "c s exact arb int 0");
    }

    @ParameterizedTest
    @CsvSource({
        "sum-product, frac 61/8",
        "counting, int 3",
        "max-times, int 6",
        "max-plus, int 5",
        "minplus, frac 3/4",
        "boolean, int 1",
        "mod:7, int 5"
    })
    void evaluatesInEachSemiringOnEachEngine(String semiring, String value) {
        for (String engine : List.of("auto", "dp", "sat4j", "search")) {
            Invocation.of("count --engine=" + engine + " --semiring=" + semiring, WEIGHTED)
                    .prints(0, "s SATISFIABLE", "c s exact arb " + value);
        }
    }

    @Test
    void claimsNoMorePrecisionThanItHas() {
        Invocation.of("count --precision=double", WEIGHTED).prints(0, "c s exact double prec-sci 7.62500000000000e+0");
        String negative = Samples.weightedClause("-1", "2", "-3", "1");
        Invocation.of("count", negative).prints(0, "c s neglog10-estimate 0.602059991327962", "c s exact arb int -4");
        Invocation.of("count --precision=double", negative)
                .prints(0, "c s approx double prec-sci -4.00000000000000e+0");
    }

    @Test
    void roundsOnlyWhereExactIsDear() {
        StringBuilder formula = new StringBuilder("p cnf 200 0\n");
        for (int variable = 1; variable <= 200; variable++) {
            formula.append("c p weight " + variable + " 0.123456789 0\n");
        }
        assertTrue(Invocation.of("count", formula.toString()).out().contains("c s exact double prec-sci "));
        Invocation.of("count --precision=exact", formula.toString()).prints(0, "c s exact arb int 1");
    }

    @Test
    void tellsAValueOfZeroFromNoModel() {
        Invocation.of("count", Samples.weightedClause("0", "1", "0", "1"))
                .prints(0, "s SATISFIABLE", "c s exact arb int 0");
        Invocation.of("count --semiring=mod:3", Samples.CLAUSE).prints(0, "s SATISFIABLE", "c s exact arb int 0");
        Invocation.of("count --semiring=min-plus", "p cnf 0 1\n0\n")
                .prints(0, "s UNSATISFIABLE", "c s exact arb float inf");
    }

    @Test
    void takesComplexWeightsAndAMultiplier() {
        String complex = "c t amc-complex\n" + Samples.weightedClause("1/2+1i", "1", "0-2i", "1");
        Invocation.of("count", complex)
                .prints(
                        0,
                        "c s type amc-complex",
                        "c s neglog10-estimate-imag 0.301029995663981",
                        "c s exact arb frac 5/2-2i");
        Invocation.of("count --semiring=max-plus", complex).refuses(65, "complex");
        Invocation.of("count", WEIGHTED + "c MUST MULTIPLY BY 2**3\n").prints(0, "c s exact arb int 61");
    }

    @ParameterizedTest
    @CsvSource({
        "count test-instances/projected.cnf, 9",
        "test-instances/projected.cnf, 9",
        "count --minimal test-instances/diagnosis.cnf, 2",
        "count --abduce test-instances/symptoms.cnf, 3",
        "count --project test-instances/schedule.aspif, 6",
        "count --proj=show test-instances/schedule.aspif, 6",
        "count test-instances/schedule.aspif, 24",
        "count test-instances/guards.aspif, 39",
        "--threads=1 count test-instances/conflict-free.aspif.gz, 274758382274"
    })
    void countsEachTask(String words, String count) {
        Invocation.of(words, "").prints(0, "c s exact arb int " + count);
    }

    @Test
    void refusesBadInputInOneLine() {
        Invocation.of("count", "p cnf 2 1\n1 x 0\n").refuses(65, "stdin: line 2: ");
        Invocation.of("count --abduce", Samples.CLAUSE).refuses(65, "line 2: abduction needs Horn");
        Invocation.of("count --strict", Samples.CLAUSE + "1 0\n").refuses(65, "line 3");
        assertTrue(Invocation.of("count", Samples.CLAUSE + "1 0\n").out().startsWith("c o WARNING "));
        Invocation.of("count no-such-file", "").refuses(128, "no-such-file");
        Invocation.of("count test-instances", "").refuses(128, "test-instances");
    }

    @ParameterizedTest
    @CsvSource({
        "--max-memory=127m, 128m",
        "--max-memory=1.5g, whole number",
        "--max-mem=1g, abbreviated",
        "--max=3, could be",
        "--engine=fast, one of auto",
        "--threads=0, --threads",
        "--time-limit=soon, seconds",
        "--semiring=mod:8, prime",
        "--nonsense, --nonsense",
        "--minimal --abduce, combined"
    })
    void refusesBadOptions(String words, String cause) {
        Invocation.of("count " + words, Samples.CLAUSE).refuses(128, cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "count ", "query ", "sample ", "translate "})
    void helpsWithExamples(String command) {
        Invocation.of(command + "--help", "").prints(0, "Examples:");
        assertTrue(Invocation.of(command + "--version", "").out().startsWith("coppice version "));
    }
}
