package org.coppice.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.coppice.core.algebra.Weights;
import org.coppice.core.limits.Budget;
import org.coppice.core.limits.Stop;
import org.coppice.core.problem.CnfProblem;
import org.coppice.engine.lookahead.CubeAndConquer;
import org.coppice.engine.tables.Tables;
import org.coppice.graph.Decomposer;
import org.coppice.graph.Decomposition;
import org.coppice.graph.ProblemGraphs;
import org.coppice.simplify.Simplified;
import org.coppice.simplify.Simplifier;
import org.coppice.testing.BruteForce;
import org.coppice.testing.HardProblems;
import org.coppice.testing.RandomProblems;
import org.coppice.testing.Seeds;
import org.junit.jupiter.api.Test;

class SearchTest {
    private static final int CASES = 600 * Seeds.FACTOR;
    private static final Budget ALONE = Budget.unlimited().withThreads(1);
    private static final Budget CROWDED = Budget.unlimited().withThreads(3).withMemory(200_000);

    @Test
    void agreesWithBruteForce() {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 7919L);
            CnfProblem problem = HardProblems.any(random, 11);
            Weights<BigInteger> weights = seed % 2 == 0 ? Weights.counting() : RandomProblems.weights(random, problem);
            BigInteger expected = BruteForce.value(problem, weights);
            assertEquals(expected, evaluate(problem, weights, ALONE), "seed " + seed);
            assertEquals(expected, evaluate(problem, weights, ALONE.withMemory(0)), "no cache, seed " + seed);
            assertEquals(expected, withoutWords(problem, weights), "no word search, seed " + seed);
        }
    }

    @Test
    void threadsAndEvictionChangeNothing() {
        for (int seed = 0; seed < CASES / 10; seed++) {
            Random random = new Random(seed * 7919L);
            CnfProblem problem = HardProblems.any(random, 50);
            Weights<BigInteger> weights = RandomProblems.weights(random, problem);
            assertEquals(evaluate(problem, weights, ALONE), evaluate(problem, weights, CROWDED), "seed " + seed);
        }
    }

    /** Dense enough for both words of clauses, and now and then for more nodes than a word search may take. */
    @Test
    void searchingInWordsChangesNothing() {
        Seeds.each(16, random -> {
            CnfProblem formula = HardProblems.ternary(random, 45 + random.nextInt(20), 110 + random.nextInt(100));
            CnfProblem problem = random.nextBoolean() ? formula : RandomProblems.projected(random, formula);
            Weights<BigInteger> weights =
                    random.nextBoolean() ? Weights.counting() : RandomProblems.weights(random, problem);
            assertEquals(withoutWords(problem, weights), evaluate(problem, weights, ALONE));
        });
    }

    @Test
    void simplifyingChangesNothingBeyondBruteForce() {
        for (int seed = 0; seed < CASES / 6; seed++) {
            Random random = new Random(seed * 7919L);
            CnfProblem problem = HardProblems.any(random, 40);
            Weights<BigInteger> weights = seed % 2 == 0 ? Weights.counting() : RandomProblems.weights(random, problem);
            assertEquals(evaluate(problem, weights, ALONE), evaluateShrunk(problem, weights), "seed " + seed);
        }
    }

    @Test
    void agreesWithTheTablesWhereClausesAreLearnt() {
        for (int seed = 0; seed < CASES / 20; seed++) {
            Random random = new Random(seed * 7919L);
            CnfProblem formula = HardProblems.plantedBand(random, 80, 13);
            CnfProblem problem = seed % 3 == 0 ? RandomProblems.projected(random, formula) : formula;
            Weights<BigInteger> weights = RandomProblems.weights(random, problem);
            int[] fileOrder = new int[problem.variables()];
            Arrays.setAll(fileOrder, vertex -> vertex);
            Decomposition path = Decomposition.of(ProblemGraphs.primal(problem), fileOrder);
            BigInteger expected = new Tables(problem, path, Long.MAX_VALUE, ALONE).evaluate(weights);
            assertEquals(expected, evaluate(problem, weights, seed % 2 == 0 ? ALONE : CROWDED), "seed " + seed);
            assertEquals(expected, evaluateShrunk(problem, weights), "simplified, seed " + seed);
        }
    }

    @Test
    void threadsShareTheSearchForModels() {
        for (int seed = 0; seed < CASES / 60; seed++) {
            Random random = new Random(seed * 7919L);
            CnfProblem formula = HardProblems.ternary(random, 150, 635);
            CnfProblem problem = seed % 2 == 0 ? formula : RandomProblems.projected(random, formula);
            Weights<BigInteger> weights = Weights.counting();
            assertEquals(evaluate(problem, weights, ALONE), evaluate(problem, weights, CROWDED), "seed " + seed);
        }
    }

    /** These take thousands of conflicts, so the search vivifies and rebuilds its trail; lookahead learns none. */
    @Test
    void agreesWithLookaheadWhereClausesAreVivified() {
        for (int seed = 0; seed < 4 * Seeds.FACTOR; seed++) {
            CnfProblem problem = HardProblems.ternary(new Random(seed * 7919L), 160, 660);
            Weights<BigInteger> weights = Weights.counting();
            assertEquals(
                    new CubeAndConquer<>(problem, weights, ALONE).evaluate(),
                    evaluate(problem, weights, seed % 2 == 0 ? ALONE : CROWDED),
                    "seed " + seed);
        }
    }

    @Test
    void countsTheIndependentSetsOfALongPath() {
        int length = 20_000;
        List<int[]> clauses = new ArrayList<>();
        BigInteger previous = BigInteger.ONE;
        BigInteger fibonacci = BigInteger.TWO;
        for (int variable = 1; variable < length; variable++) {
            clauses.add(new int[] {-variable, -variable - 1});
            fibonacci = fibonacci.add(previous);
            previous = fibonacci.subtract(previous);
        }
        assertEquals(fibonacci, evaluate(CnfProblem.of(length, clauses), Weights.counting(), ALONE));
    }

    @Test
    void countsOneLongClause() {
        int[] clause = new int[1000];
        Arrays.setAll(clause, i -> i + 1);
        BigInteger expected = BigInteger.TWO.pow(clause.length).subtract(BigInteger.ONE);
        assertEquals(expected, evaluate(CnfProblem.of(clause.length, List.of(clause)), Weights.counting(), ALONE));
    }

    /** The budget ends in the middle of the search, at a helper's first charge, and no thread works on. */
    @Test
    void stopsWhenCancelled() {
        CnfProblem problem = HardProblems.ternary(new Random(1), 200, 400);
        Thread caller = Thread.currentThread();
        Set<Thread> helpers = ConcurrentHashMap.newKeySet();
        Budget whole = CROWDED.part();
        Budget budget = whole.withMeter(work -> {
            if (Thread.currentThread() != caller) {
                helpers.add(Thread.currentThread());
                whole.cancel();
            }
        });
        Stop stop = assertThrows(Stop.class, () -> evaluate(problem, Weights.counting(), budget));
        assertEquals(Stop.Reason.CANCELLED, stop.reason());
        assertFalse(helpers.isEmpty());
        assertFalse(helpers.stream().anyMatch(Thread::isAlive));
    }

    @Test
    void chargesTheWorkOfEveryThread() {
        CnfProblem problem = HardProblems.ternary(new Random(1), 200, 400);
        Thread caller = Thread.currentThread();
        AtomicLong byHelpers = new AtomicLong();
        Budget whole = CROWDED.withTime(Duration.ofSeconds(60));
        Budget budget = whole.withMeter(work -> {
            if (Thread.currentThread() != caller && byHelpers.addAndGet(work) > 5_000_000) {
                whole.cancel();
            }
        });
        Stop stop = assertThrows(Stop.class, () -> evaluate(problem, Weights.counting(), budget));
        assertEquals(Stop.Reason.CANCELLED, stop.reason());
    }

    private static <T> T evaluate(CnfProblem problem, Weights<T> weights, Budget budget) {
        return new WorkerPool<>(new Search<>(problem, weights, guide(problem), budget), 0, budget).evaluate();
    }

    private static <T> T withoutWords(CnfProblem problem, Weights<T> weights) {
        return new WorkerPool<>(new Search<>(problem, weights, guide(problem), ALONE), Long.MAX_VALUE, ALONE)
                .evaluate();
    }

    private static BigInteger evaluateShrunk(CnfProblem problem, Weights<BigInteger> weights) {
        BitSet weighted = new BitSet();
        weights.byLiteral().keySet().forEach((int literal) -> weighted.set(Math.abs(literal)));
        Simplified smaller = Simplifier.shrink(problem, weighted, 50_000_000, 1, ALONE);
        return smaller.factor(weights).multiply(evaluate(smaller.problem(), smaller.weights(weights), ALONE));
    }

    private static Decomposition guide(CnfProblem problem) {
        return new Decomposer(ProblemGraphs.incidence(problem, 5), Decomposer.Goal.TABLE_COST, 1, ALONE).best();
    }
}
