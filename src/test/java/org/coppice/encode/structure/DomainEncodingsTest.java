package org.coppice.encode.structure;

import static org.coppice.encode.structure.KnownAnswers.BUDGET;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.core.algebra.Weights;
import org.coppice.core.problem.CnfProblem;
import org.coppice.engine.lookahead.CubeAndConquer;
import org.coppice.testing.BruteForce;
import org.coppice.testing.RandomProblems;
import org.coppice.testing.Seeds;
import org.junit.jupiter.api.Test;

/** {@link LogEncodings} and {@link Permutations}. */
class DomainEncodingsTest {
    @Test
    void valuesInBinaryGetVariablesOfTheirOwn() {
        int[] recognised = {0};
        Seeds.each(200, random -> {
            int bits = 2 + random.nextInt(2);
            CnfProblem problem = nearly(random, colouring(random, 12 / bits, bits));
            CnfProblem direct = LogEncodings.direct(problem);
            Weights<BigInteger> weights = RandomProblems.weights(random, problem);
            assertEquals(BruteForce.value(problem, weights), new CubeAndConquer<>(direct, weights, BUDGET).evaluate());
            recognised[0] += direct.variables() > problem.variables() ? 1 : 0;
        });
        assertTrue(recognised[0] > 180 * Seeds.FACTOR);
    }

    @Test
    void colouringBecomesBinaryClausesAndDomains() {
        CnfProblem direct = LogEncodings.direct(colouring(new Random(1), 4, 3));
        assertEquals(12 + 4 * 8, direct.variables());
        assertEquals(
                4, direct.clauses().stream().filter(clause -> clause.length > 2).count());
    }

    @Test
    void halfAPermutationImpliesTheOther() {
        CnfProblem half = halfPermutation(4, 4);
        assertEquals(
                half.clauses().size() + 4 * 6 + 4,
                Permutations.completed(half, BUDGET).clauses().size());
        CnfProblem injection = halfPermutation(3, 4);
        assertEquals(
                injection.clauses(), Permutations.completed(injection, BUDGET).clauses());
    }

    @Test
    void nearPermutationsKeepTheirModels() {
        int[] completed = {0};
        Seeds.each(60, random -> {
            CnfProblem problem = nearly(random, halfPermutation(3 + random.nextInt(2), 4));
            CnfProblem whole = Permutations.completed(problem, BUDGET);
            assertEquals(BruteForce.answers(problem), BruteForce.answers(whole));
            completed[0] += whole.clauses().size() > problem.clauses().size() ? 1 : 0;
        });
        assertTrue(completed[0] > 5 * Seeds.FACTOR);
    }

    /** Neighbours on a cycle differ, and each vertex lacks one colour. */
    private static CnfProblem colouring(Random random, int vertices, int bits) {
        List<int[]> clauses = new ArrayList<>();
        for (int vertex = 0; vertex < vertices; vertex++) {
            clauses.add(differs(vertex, random.nextInt(1 << bits), bits).toArray());
            for (int colour = 0; colour < 1 << bits; colour++) {
                IntStream next = differs((vertex + 1) % vertices, colour, bits);
                clauses.add(
                        IntStream.concat(differs(vertex, colour, bits), next).toArray());
            }
        }
        return CnfProblem.of(vertices * bits, clauses);
    }

    private static IntStream differs(int vertex, int colour, int bits) {
        return IntStream.range(0, bits).map(bit -> (1 + vertex * bits + bit) * ((colour >> bit & 1) == 1 ? -1 : 1));
    }

    /** Each pigeon has a hole, and no hole two pigeons. */
    private static CnfProblem halfPermutation(int pigeons, int holes) {
        List<int[]> clauses = new ArrayList<>();
        for (int pigeon = 0; pigeon < pigeons; pigeon++) {
            clauses.add(IntStream.rangeClosed(pigeon * holes + 1, (pigeon + 1) * holes)
                    .toArray());
            for (int hole = 1; hole <= holes; hole++) {
                for (int other = 0; other < pigeon; other++) {
                    clauses.add(new int[] {-(pigeon * holes + hole), -(other * holes + hole)});
                }
            }
        }
        return CnfProblem.of(pigeons * holes, clauses);
    }

    /** Renamed and shuffled; often with a clause missing, doubled or added, and with a projection. */
    private static CnfProblem nearly(Random random, CnfProblem exact) {
        List<Integer> names = new ArrayList<>();
        IntStream.rangeClosed(1, exact.variables()).forEach(v -> names.add(random.nextInt(4) == 0 ? -v : v));
        Collections.shuffle(names, random);
        List<int[]> clauses = new ArrayList<>();
        for (int[] clause : exact.clauses()) {
            clauses.add(Arrays.stream(clause)
                    .map(literal -> Integer.signum(literal) * names.get(Math.abs(literal) - 1))
                    .toArray());
        }
        Collections.shuffle(clauses, random);
        switch (random.nextInt(5)) {
            case 0 -> clauses.remove(0);
            case 1 -> clauses.set(0, clauses.get(1));
            case 2 -> clauses.add(RandomProblems.clause(random, exact.variables(), 1 + random.nextInt(4)));
            default -> {}
        }
        CnfProblem problem = CnfProblem.of(exact.variables(), clauses);
        return random.nextBoolean() ? problem : RandomProblems.projected(random, problem);
    }
}
