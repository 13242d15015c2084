package org.coppice.engine.lookahead;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.core.algebra.Weights;
import org.coppice.core.limits.Budget;
import org.coppice.core.limits.Stop;
import org.coppice.core.problem.CnfProblem;
import org.coppice.engine.search.Search;
import org.coppice.graph.Decomposer;
import org.coppice.graph.ProblemGraphs;
import org.coppice.testing.BruteForce;
import org.coppice.testing.HardProblems;
import org.coppice.testing.RandomProblems;
import org.coppice.testing.Seeds;
import org.junit.jupiter.api.Test;

class CubeAndConquerTest {
    private static final Budget ALONE = Budget.unlimited().withThreads(1);
    private static final Budget CROWDED = Budget.unlimited().withThreads(3);

    @Test
    void agreesWithBruteForce() {
        Seeds.each(300, random -> {
            CnfProblem formula = random.nextBoolean()
                    ? RandomProblems.formula(random, 12)
                    : HardProblems.ternary(random, 14, 10 + random.nextInt(50));
            CnfProblem problem = random.nextBoolean() ? formula : RandomProblems.projected(random, formula);
            Weights<BigInteger> weights = RandomProblems.weights(random, problem);
            Budget budget = random.nextInt(8) == 0 ? CROWDED : ALONE;
            assertEquals(BruteForce.value(problem, weights), new CubeAndConquer<>(problem, weights, budget).evaluate());
        });
    }

    /** Large enough for cubes that are conquered, and for sets of several words. */
    @Test
    void agreesWithTheSearchBeyondBruteForce() {
        Seeds.each(12, random -> {
            CnfProblem formula =
                    random.nextBoolean() ? domains(random, 14, 6, 230) : HardProblems.ternary(random, 70, 280);
            CnfProblem problem = random.nextBoolean() ? formula : RandomProblems.projected(random, formula);
            Weights<BigInteger> weights = RandomProblems.weights(random, problem);
            Decomposer guide = new Decomposer(ProblemGraphs.primal(problem), Decomposer.Goal.TABLE_COST, 1, ALONE);
            BigInteger expected = new Search<>(problem, weights, guide.best(), ALONE).evaluate();
            assertEquals(expected, new CubeAndConquer<>(problem, weights, ALONE).evaluate());
            assertEquals(expected, new CubeAndConquer<>(problem, weights, CROWDED).evaluate());
        });
    }

    @Test
    void anEmptyClauseLeavesNoModel() {
        CnfProblem problem = CnfProblem.of(3, List.of(new int[] {1, 2}, new int[0]));
        assertEquals(BigInteger.ZERO, new CubeAndConquer<>(problem, Weights.counting(), ALONE).evaluate());
    }

    @Test
    void guessesTheRemainingWorkOnceUnderWay() {
        List<CubeAndConquer<BigInteger>> search = new ArrayList<>();
        List<Double> totals = new ArrayList<>();
        long[] spent = {0};
        Budget budget = ALONE.withMeter(work -> {
            spent[0] += work;
            search.forEach(begun -> totals.add(spent[0] + begun.remainingWork()));
        });
        search.add(new CubeAndConquer<>(HardProblems.ternary(new Random(1), 200, 900), Weights.counting(), budget));
        search.get(0).evaluate();
        assertEquals(0, Math.log(totals.get(totals.size() / 4) / spent[0]), Math.log(3));
    }

    @Test
    void stopsWhenCancelled() {
        Budget whole = CROWDED.part();
        CnfProblem problem = HardProblems.ternary(new Random(1), 200, 400);
        Budget budget = whole.withMeter(work -> {
            if (work >= 500_000) {
                whole.cancel();
            }
        });
        Stop stop = assertThrows(Stop.class, new CubeAndConquer<>(problem, Weights.counting(), budget)::evaluate);
        assertEquals(Stop.Reason.CANCELLED, stop.reason());
    }

    @Test
    void stopsWhenTheAnswersOfAProjectionFillTheMemory() {
        CnfProblem formula = HardProblems.ternary(new Random(1), 200, 400);
        formula.shown().clear(1, 100);
        Stop stop = assertThrows(
                Stop.class, new CubeAndConquer<>(formula, Weights.counting(), ALONE.withMemory(100_000))::evaluate);
        assertEquals(Stop.Reason.MEMORY, stop.reason());
    }

    @Test
    void givesUpRatherThanOverflowTheStack() {
        List<int[]> pairs = IntStream.rangeClosed(1, 2000)
                .mapToObj(i -> new int[] {-i, -i - 2000})
                .toList();
        CubeAndConquer<BigInteger> search = new CubeAndConquer<>(CnfProblem.of(4000, pairs), Weights.counting(), ALONE);
        assertEquals(
                Stop.Reason.MEMORY, assertThrows(Stop.class, search::evaluate).reason());
    }

    /** Variables of several values each, and pairs of values that exclude each other. */
    private static CnfProblem domains(Random random, int count, int size, int conflicts) {
        List<int[]> clauses = new ArrayList<>();
        for (int first = 1; first <= count * size; first += size) {
            clauses.add(IntStream.range(first, first + size).toArray());
            for (int i = first; i < first + size; i++) {
                for (int j = first; j < i; j++) {
                    clauses.add(new int[] {-i, -j});
                }
            }
        }
        for (int i = 0; i < 2 * conflicts; i++) {
            clauses.add(random.ints(-count * size, 0).distinct().limit(2).toArray());
        }
        return CnfProblem.of(count * size, clauses);
    }
}
