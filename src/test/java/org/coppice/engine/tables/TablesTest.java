package org.coppice.engine.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.core.algebra.CommutativeSemiring;
import org.coppice.core.algebra.Integers;
import org.coppice.core.algebra.Real;
import org.coppice.core.algebra.Reals;
import org.coppice.core.algebra.WeightedChoice;
import org.coppice.core.algebra.Weights;
import org.coppice.core.limits.Budget;
import org.coppice.core.limits.Stop;
import org.coppice.core.problem.CnfProblem;
import org.coppice.graph.Decomposition;
import org.coppice.graph.ProblemGraphs;
import org.coppice.testing.BruteForce;
import org.coppice.testing.Generic;
import org.coppice.testing.HardProblems;
import org.coppice.testing.RandomProblems;
import org.coppice.testing.Seeds;
import org.coppice.verify.RandomFormulas;
import org.junit.jupiter.api.Test;

class TablesTest {
    static Decomposition inFileOrder(CnfProblem problem) {
        return Decomposition.of(
                ProblemGraphs.primal(problem),
                IntStream.range(0, problem.variables()).toArray());
    }

    static Decomposition inRandomOrder(Random random, CnfProblem problem) {
        int[] order = IntArrays.shuffle(IntStream.range(0, problem.variables()).toArray(), random);
        return Decomposition.of(ProblemGraphs.primal(problem), order);
    }

    static Tables tables(CnfProblem problem, Decomposition tree, int threads) {
        return new Tables(problem, tree, Long.MAX_VALUE, Budget.unlimited().withThreads(threads));
    }

    @Test
    void everyRowTypeAgreesWithBruteForceAlongAnyOrder() {
        for (int seed = 0; seed < 3000; seed++) {
            Random random = new Random(seed);
            CnfProblem problem = RandomProblems.any(random, 9);
            Weights<BigInteger> weights = RandomProblems.weights(random, problem);
            assertEquals(
                    BruteForce.value(problem, weights),
                    tables(problem, inRandomOrder(random, problem), 1).evaluate(weights),
                    "seed " + seed);
        }
    }

    /** The steps have enough pairs of sets for many batches. */
    @Test
    void setRowsAgreeWithBruteForceOnSeveralThreads() {
        Seeds.each(4, random -> {
            CnfProblem problem = HardProblems.ternary(random, 20, 24);
            problem.shown().clear(1, 7);
            Weights<BigInteger> weights = RandomProblems.weights(random, problem);
            Tables tables = tables(problem, inRandomOrder(random, problem), 3);
            assertEquals(BruteForce.value(problem, weights), tables.evaluate(weights));
        });
    }

    @Test
    void denseTablesAgreeWithBruteForce() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            List<int[]> clauses = Stream.generate(() -> RandomProblems.clause(random, 15, 5))
                    .limit(30)
                    .toList();
            CnfProblem problem = CnfProblem.of(15, clauses);
            Weights<BigInteger> weights = RandomProblems.weights(random, problem);
            assertEquals(
                    BruteForce.value(problem, weights),
                    tables(problem, inRandomOrder(random, problem), 1).evaluate(weights),
                    "seed " + seed);
        }
    }

    /** One part alone is too small for a collection of the functions; together they need one. */
    @Test
    void collectingFunctionsKeepsTheProductOfIndependentParts() {
        Random random = new Random(4);
        int size = 16;
        List<int[]> clauses = new ArrayList<>();
        var byLiteral = new Int2ObjectOpenHashMap<BigInteger>();
        BigInteger product = BigInteger.ONE;
        int parts = 400;
        for (int part = 0; part < parts; part++) {
            CnfProblem formula = CnfProblem.of(
                    size,
                    withPositiveLiteral(HardProblems.ternary(random, size, 30).clauses()));
            CnfProblem minimal = RandomProblems.allMinimal(formula);
            Weights<BigInteger> weights = RandomProblems.weights(
                    random, minimal, Integers.RING, () -> BigInteger.valueOf(1 + random.nextInt(5)));
            product = product.multiply(tables(minimal, inFileOrder(minimal), 1).evaluate(weights));
            int offset = part * size;
            formula.clauses().forEach(clause -> clauses.add(RandomProblems.shifted(clause, offset)));
            weights.byLiteral()
                    .forEach((literal, weight) -> byLiteral.put(literal + Integer.signum(literal) * offset, weight));
        }
        CnfProblem whole = RandomProblems.allMinimal(CnfProblem.of(parts * size, clauses));
        assertEquals(1, product.signum());
        assertEquals(
                product,
                tables(whole, inRandomOrder(random, whole), 1).evaluate(new Weights<>(Integers.RING, byLiteral)));
    }

    /** Weights of every length make each kind of carry and multiplication happen. */
    @Test
    void packedIntegersAgreeWithObjects() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            CnfProblem problem = RandomProblems.band(random, 40 + random.nextInt(60), 10 + random.nextInt(7));
            int bits = new int[] {1, 5, 30, 46, 47, 120}[seed % 6];
            Weights<BigInteger> weights = RandomProblems.weights(
                    random,
                    problem,
                    Integers.RING,
                    () -> new BigInteger(bits, random).add(BigInteger.ONE).multiply(sign(random)));
            Decomposition tree = seed % 4 < 2 ? inFileOrder(problem).centred() : inFileOrder(problem);
            assertEquals(
                    tables(problem, inFileOrder(problem), 1).evaluate(Generic.of(weights)),
                    tables(problem, tree, 1).evaluate(weights),
                    "seed " + seed);
        }
    }

    @Test
    void manyThreadsGiveWhatOneDoes() {
        for (int window = 17; window <= 23; window += 3) {
            CnfProblem problem = RandomProblems.band(new Random(window), 2 * window + 40, window);
            assertEquals(
                    tables(problem, inFileOrder(problem), 1).evaluate(Weights.counting()),
                    tables(problem, inFileOrder(problem).centred(), 4).evaluate(Weights.counting()));
        }
    }

    @Test
    void packedRealsNeitherUnderflowNorOverflow() {
        for (int seed = 0; seed < 24; seed++) {
            Random random = new Random(seed);
            CnfProblem problem = RandomProblems.band(random, 70, 14);
            int spread = new int[] {1, 60, 400, 5000}[seed % 4];
            Weights<Real> weights = RandomProblems.weights(
                    random, problem, Reals.FIELD, () -> Real.of(1 + random.nextDouble(), random.nextInt(spread) - 900));
            Real expected = tables(problem, inFileOrder(problem), 1).evaluate(Generic.of(weights));
            Real actual = tables(problem, inFileOrder(problem).centred(), 1).evaluate(weights);
            assertEquals(1, actual.divide(expected).toDouble(), 1e-12, "seed " + seed);
        }
    }

    @Test
    void marginalsAreTheValuesWithOneLiteralFixed() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            CnfProblem problem = seed < 12 ? RandomProblems.band(random, 45, 16) : RandomProblems.formula(random, 12);
            Weights<BigInteger> weights = RandomProblems.weights(random, problem);
            Decomposition tree = seed % 2 == 0 ? inFileOrder(problem).centred() : inFileOrder(problem);
            BitSet asked = RandomFormulas.subset(random, problem.variables());
            asked.set(1 + random.nextInt(problem.variables()));
            Budget budget = Budget.unlimited();
            var marginals = new Tables(problem, tree, Long.MAX_VALUE, budget).marginals(weights, asked);
            var all = new Tables(problem, tree, Long.MAX_VALUE, budget).marginals(weights, problem.shown());
            for (int variable = 1; variable <= problem.variables(); variable++) {
                int literal = random.nextBoolean() ? variable : -variable;
                assertEquals(asked.get(variable) ? all.get(literal) : null, marginals.get(literal), "seed " + seed);
                var without = new Int2ObjectOpenHashMap<>(weights.byLiteral());
                without.put(-literal, BigInteger.ZERO);
                assertEquals(
                        tables(problem, tree, 1).evaluate(new Weights<>(Integers.RING, without)),
                        all.get(literal),
                        "seed " + seed + ", literal " + literal);
            }
        }
    }

    @Test
    void marginalsAreTheSameWhenLittleMemoryCutsTheReplayIntoSegments() {
        Seeds.each(4, random -> {
            CnfProblem band = RandomProblems.band(random, 300, 16);
            CnfProblem problem = CnfProblem.of(band.variables(), withPositiveLiteral(band.clauses()));
            Decomposition tree = random.nextBoolean() ? inFileOrder(problem).centred() : inFileOrder(problem);
            BitSet asked = RandomFormulas.subset(random, problem.variables());
            asked.set(1, 3);
            Tables tight =
                    new Tables(problem, tree, Long.MAX_VALUE, Budget.unlimited().withMemory(1 << 25));
            assertEquals(
                    tables(problem, tree, 1).marginals(Weights.counting(), asked),
                    tight.marginals(Weights.counting(), asked));
        });
    }

    @Test
    void samplesAreModelsAndFollowTheMarginals() {
        CnfProblem problem = RandomProblems.band(new Random(1), 50, 16);
        Tables tables = tables(problem, inFileOrder(problem).centred(), 1);
        SplittableRandom random = new SplittableRandom(1);
        List<boolean[]> models = tables.sample(
                Weights.counting(),
                WeightedChoice.COUNTS,
                Stream.generate(random::split).limit(4000).toList());
        assertEquals(4000, models.size());
        assertTrue(models.stream().allMatch(model -> BruteForce.isSolution(problem, BruteForce.bits(model, 50))));
        var marginals = tables.marginals(Weights.counting(), problem.shown());
        double total = tables.evaluate(Weights.counting()).doubleValue();
        for (int variable = 1; variable <= 50; variable++) {
            int fixed = variable;
            double share = models.stream().filter(model -> model[fixed]).count() / 4000.0;
            assertEquals(marginals.get(variable).doubleValue() / total, share, 0.035);
        }
    }

    @Test
    void rowsGrowInProportionToTheLengthAtAFixedWidth() {
        List<Function<CnfProblem, CnfProblem>> tasks = List.of(
                problem -> problem,
                problem -> RandomProblems.minimal(new Random(0), problem),
                problem ->
                        CnfProblem.projected(problem.variables(), problem.clauses(), everyOther(problem.variables())));
        for (Function<CnfProblem, CnfProblem> task : tasks) {
            List<Long> rows = new ArrayList<>();
            for (int length : new int[] {2000, 8000}) {
                CnfProblem problem = task.apply(RandomProblems.band(new Random(2), length, 6));
                CnfProblem satisfiable = new CnfProblem(
                        problem.variables(),
                        withPositiveLiteral(problem.clauses()),
                        problem.shown(),
                        problem.shadows(),
                        withPositiveLiteral(problem.shadowClauses()));
                Tables tables = tables(satisfiable, inFileOrder(satisfiable), 1);
                assertEquals(1, tables.evaluate(Weights.counting()).signum());
                rows.add(tables.totalRows());
            }
            assertEquals(4, rows.get(1) / (double) rows.get(0), 0.8);
        }
    }

    @Test
    void tablesPastTheirLimitStopForMemory() {
        CnfProblem problem = RandomProblems.band(new Random(3), 60, 20);
        for (CommutativeSemiring<BigInteger> semiring : List.of(Integers.RING, new Generic<>(Integers.RING))) {
            Tables tables = new Tables(problem, inFileOrder(problem), 100, Budget.unlimited());
            assertEquals(
                    Stop.Reason.MEMORY,
                    assertThrows(Stop.class, () -> tables.evaluate(Weights.uniform(semiring)))
                            .reason());
        }
    }

    private static List<int[]> withPositiveLiteral(List<int[]> clauses) {
        return clauses.stream()
                .filter(clause -> IntStream.of(clause).anyMatch(literal -> literal > 0))
                .toList();
    }

    private static BitSet everyOther(int variables) {
        BitSet shown = new BitSet();
        IntStream.rangeClosed(1, variables / 2).forEach(half -> shown.set(2 * half));
        return shown;
    }

    private static BigInteger sign(Random random) {
        return BigInteger.valueOf(random.nextInt(4) == 0 ? -1 : 1);
    }
}
