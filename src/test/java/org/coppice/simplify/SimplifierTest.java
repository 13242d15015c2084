package org.coppice.simplify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.coppice.algebra.Weights;
import org.coppice.limits.Budget;
import org.coppice.problem.Problem;
import org.coppice.testing.BruteForce;
import org.coppice.testing.HardProblems;
import org.coppice.testing.RandomProblems;
import org.coppice.testing.Seeds;
import org.junit.jupiter.api.Test;

class SimplifierTest {
    private static final long AMPLE = 1_000_000_000;
    private static final int CASES = 400 * Seeds.FACTOR;

    private final Budget budget = Budget.unlimited();

    @Test
    void unitsKeepTheAnswers() {
        checkStep((draft, effort) -> draft.tidy());
    }

    @Test
    void equivalencesKeepTheAnswers() {
        checkStep((draft, effort) -> Equivalences.merge(draft));
    }

    @Test
    void sweepKeepsTheAnswers() {
        checkStep((draft, effort) -> Sweep.run(draft, anyGrowth(draft), effort, new SplittableRandom(1)));
    }

    @Test
    void probingKeepsTheAnswers() {
        checkStep(Probing::run);
    }

    @Test
    void orientationKeepsTheAnswers() {
        checkStep(Orientation::run);
    }

    @Test
    void vivificationKeepsTheAnswers() {
        checkStep(Vivification::run);
    }

    @Test
    void strengtheningKeepsTheAnswers() {
        checkStep(Strengthening::run);
    }

    @Test
    void eliminatingHiddenVariablesAndGatesKeepsTheAnswers() {
        checkStep((draft, effort) -> Elimination.run(draft, new BitSet(), anyGrowth(draft), effort));
    }

    @Test
    void eliminatingDefinedVariablesKeepsTheAnswers() {
        checkStep((draft, effort) ->
                Elimination.run(draft, Definitions.amongShown(draft, effort), anyGrowth(draft), effort));
    }

    @Test
    void showingDefinedVariablesKeepsTheAnswers() {
        checkStep(Definitions::showDefined);
    }

    @Test
    void repeatedCallsWithAnyWorkKeepTheAnswers() {
        Random random = new Random(2);
        check((problem, kept) -> {
            Simplified first = Simplifier.simplify(problem, kept, random.nextInt(200_000), 1, budget);
            long work = 1L << random.nextInt(30);
            return first.then(Simplifier.shrink(first.problem(), first.kept(kept), work, 1, budget));
        });
    }

    @Test
    void aProjectionOntoInputsBecomesPlain() {
        BitSet inputs = new BitSet();
        inputs.set(1, 3);
        BitSet gate = new BitSet();
        gate.set(3);
        List<int[]> conjunction = List.of(new int[] {-3, 1}, new int[] {-3, 2}, new int[] {3, -1, -2});
        Problem problem = Problem.projected(3, conjunction, inputs);
        assertFalse(
                Simplifier.simplify(problem, gate, AMPLE, 1, budget).problem().isProjected());
        assertEquals(
                List.of(),
                Simplifier.simplify(problem, inputs, AMPLE, 1, budget).problem().clauses());
    }

    @Test
    void aLongCycleOfImplicationsIsOneVariable() {
        int length = 200_000;
        List<int[]> clauses = new ArrayList<>();
        for (int variable = 1; variable <= length; variable++) {
            clauses.add(new int[] {-variable, variable % length + 1});
        }
        Simplified simplified = Simplifier.simplify(Problem.of(length, clauses), new BitSet(), 0, 1, budget);
        assertEquals(1, simplified.problem().variables());
    }

    private static Growth anyGrowth(Draft draft) {
        return Growth.values()[draft.clauses.size() % Growth.values().length];
    }

    private void checkStep(BiConsumer<Draft, Effort> step) {
        check((problem, kept) -> {
            Draft draft = new Draft(problem, kept, budget);
            step.accept(draft, new Effort(AMPLE, budget));
            return Renumbering.finish(draft);
        });
    }

    private static void check(BiFunction<Problem, BitSet, Simplified> simplifier) {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 7919L);
            Problem problem = HardProblems.any(random, 9);
            Weights<BigInteger> weights = seed % 2 == 0 ? Weights.counting() : RandomProblems.weights(random, problem);
            BitSet kept = new BitSet();
            weights.byLiteral().keySet().forEach(literal -> kept.set(Math.abs(literal)));
            Simplified simplified = simplifier.apply(problem, kept);
            BigInteger rest = BruteForce.value(simplified.problem(), simplified.weights(weights));
            assertEquals(
                    BruteForce.value(problem, weights),
                    simplified.factor(weights).multiply(rest),
                    "seed " + seed);
            assertEquals(BruteForce.answers(problem), extendedAnswers(problem, simplified), "seed " + seed);
        }
    }

    private static Set<Long> extendedAnswers(Problem original, Simplified simplified) {
        Problem problem = simplified.problem();
        long shown = original.shown().isEmpty() ? 0 : original.shown().toLongArray()[0];
        Set<Long> answers = new HashSet<>();
        for (long model = 0; model < 2L << problem.variables(); model += 2) {
            if (BruteForce.isSolution(problem, model)) {
                boolean[] solution = new boolean[problem.variables() + 1];
                for (int variable = 1; variable < solution.length; variable++) {
                    solution[variable] = BruteForce.holds(model, variable);
                }
                long extended = BruteForce.bits(simplified.extend(solution), original.variables());
                assertTrue(BruteForce.isSolution(original, extended));
                answers.add(extended & shown);
            }
        }
        return answers;
    }
}
