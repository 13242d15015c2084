package org.coppice.encode.structure;

import static org.coppice.encode.structure.KnownAnswers.BUDGET;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.core.algebra.Weights;
import org.coppice.core.problem.CnfProblem;
import org.coppice.encode.PartialEncoding;
import org.coppice.testing.BruteForce;
import org.coppice.testing.RandomProblems;
import org.coppice.testing.Seeds;
import org.junit.jupiter.api.Test;

class BicliquesTest {
    private static List<int[]> exclusions(int[] first, int[] second) {
        List<int[]> clauses = new ArrayList<>();
        for (int a : first) {
            Arrays.stream(second).filter(b -> Math.abs(a) != Math.abs(b)).forEach(b -> clauses.add(new int[] {-a, -b}));
        }
        return clauses;
    }

    /** Sets that overlap, in either sign, and often lack a pair. */
    @Test
    void theAnswersStayOneToOne() {
        int[] factored = {0};
        Seeds.each(150, random -> {
            int[] literals = RandomProblems.clause(random, 11, 11);
            int split = 3 + random.nextInt(3);
            List<int[]> clauses = exclusions(Arrays.copyOf(literals, split), Arrays.copyOfRange(literals, split, 11));
            if (random.nextBoolean()) {
                clauses.addAll(exclusions(RandomProblems.clause(random, 11, 2), RandomProblems.clause(random, 11, 5)));
            }
            Collections.shuffle(clauses, random);
            clauses.subList(0, random.nextInt(3)).clear();
            clauses.add(RandomProblems.clause(random, 11, 3));
            CnfProblem formula = CnfProblem.of(11, clauses);
            CnfProblem problem = random.nextBoolean() ? formula : RandomProblems.projected(random, formula);
            CnfProblem other = Bicliques.factored(problem, BUDGET);
            Weights<BigInteger> weights = RandomProblems.weights(random, problem);
            assertEquals(BruteForce.value(problem, weights), BruteForce.value(other, weights));
            assertEquals(problem.isProjected(), other.isProjected());
            factored[0] += other.variables() > 11 ? 1 : 0;
        });
        assertTrue(factored[0] > 100 * Seeds.FACTOR, "" + factored[0]);
    }

    @Test
    void twoSetsThatExcludeEachOtherBecomeNarrow() {
        CnfProblem problem = CnfProblem.of(
                100,
                exclusions(
                        IntStream.rangeClosed(1, 50).toArray(),
                        IntStream.rangeClosed(51, 100).toArray()));
        CnfProblem factored = Bicliques.factored(problem, BUDGET);
        assertEquals(101, factored.variables());
        assertEquals(2, QuickWidth.of(PartialEncoding.of(factored).graph(), BUDGET));
    }
}
