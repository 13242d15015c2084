package org.coppice.simplify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.coppice.algebra.Integers;
import org.coppice.algebra.Weights;
import org.coppice.decompose.Decomposition;
import org.coppice.decompose.Orders;
import org.coppice.limits.Budget;
import org.coppice.problem.Problem;
import org.coppice.problem.ProblemGraphs;
import org.coppice.problem.Shadow;
import org.coppice.tables.Tables;
import org.coppice.testing.BruteForce;
import org.coppice.testing.HardProblems;
import org.coppice.testing.RandomProblems;
import org.coppice.testing.Seeds;
import org.junit.jupiter.api.Test;

class SimplifierTest {
    private static final long AMPLE = 1_000_000_000;

    private final Budget budget = Budget.unlimited();

    @Test
    void unitsKeepTheAnswers() {
        check((problem, kept) -> Renumbering.finish(new Draft(problem, kept, budget)));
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

    /** No clause is a unit, so only the step itself can find the contradiction. */
    @Test
    void aContradictionThatAStepDerivesRefutes() {
        List<int[]> clauses = List.of(new int[] {1, 2}, new int[] {1, -2}, new int[] {-1, 2}, new int[] {-1, -2});
        List<Consumer<Draft>> steps =
                List.of(Equivalences::merge, draft -> Elimination.run(draft, new BitSet(), Growth.NONE, ampleEffort()));
        for (Consumer<Draft> step : steps) {
            Draft draft = new Draft(Problem.projected(2, clauses, new BitSet()), new BitSet(), budget);
            assertFalse(draft.isRefuted());
            step.accept(draft);
            assertTrue(draft.isRefuted());
        }
    }

    @Test
    void anEquivalentVariableInheritsTheWeightAndStays() {
        checkStep((draft, effort) -> {
            Equivalences.merge(draft);
            Elimination.run(draft, new BitSet(), anyGrowth(draft), effort);
        });
    }

    @Test
    void aVariableWhoseShadowIsInNoClauseIsNotReplaced() {
        BitSet both = new BitSet();
        both.set(1, 3);
        Shadow[] shadows = {Shadow.NONE, Shadow.NONE, Shadow.STRICT};
        Problem problem = new Problem(2, List.of(new int[] {1, -2}, new int[] {-1, 2}), both, shadows, List.of());
        Simplified simplified = Simplifier.simplify(problem, new BitSet(), 0, 1, budget);
        assertSameValue(problem, simplified, Weights.counting(), BruteForce::value);
    }

    /** The two of a pair are tested in different blocks. */
    @Test
    void oneOfTwoVariablesThatDefineEachOtherIsFound() {
        int pairs = 100;
        List<int[]> clauses = new ArrayList<>();
        for (int variable = 1; variable <= pairs; variable++) {
            clauses.addAll(List.of(new int[] {variable, variable + pairs}, new int[] {-variable, -variable - pairs}));
        }
        Draft draft = new Draft(Problem.of(2 * pairs, clauses), new BitSet(), budget);
        BitSet defined = Definitions.amongShown(draft, ampleEffort());
        for (int variable = 1; variable <= pairs; variable++) {
            assertNotEquals(defined.get(variable), defined.get(variable + pairs));
        }
    }

    private static Growth anyGrowth(Draft draft) {
        return Growth.values()[draft.clauses.size() % Growth.values().length];
    }

    private Effort ampleEffort() {
        return new Effort(AMPLE, budget).step(1);
    }

    /** A step that does nothing would keep the answers too, so it must change some of the cases. */
    private void checkStep(BiConsumer<Draft, Effort> step) {
        int[] changed = {0};
        check((problem, kept) -> {
            Draft draft = new Draft(problem, kept, budget);
            List<?> before = contents(draft);
            step.accept(draft, ampleEffort());
            changed[0] += contents(draft).equals(before) ? 0 : 1;
            return Renumbering.finish(draft);
        });
        assertTrue(changed[0] >= 10, "the step changed " + changed[0] + " cases");
    }

    private static List<?> contents(Draft draft) {
        Set<String> clauses = draft.clauses.stream().map(Arrays::toString).collect(Collectors.toSet());
        return List.of(clauses, draft.shown.clone(), draft.negated.clone());
    }

    private void check(BiFunction<Problem, BitSet, Simplified> simplifier) {
        Seeds.each(400, random -> {
            Problem problem = HardProblems.any(random, 9);
            Weights<BigInteger> weights =
                    random.nextBoolean() ? Weights.counting() : RandomProblems.weights(random, problem);
            Simplified simplified = simplifier.apply(problem, weights.variables());
            assertSameValue(problem, simplified, weights, BruteForce::value);
            assertEquals(BruteForce.answers(problem), extendedAnswers(problem, simplified));
        });
        // Some steps work in blocks, and some faults need a long chain of gates.
        Seeds.each(12, random -> {
            Problem circuit = HardProblems.longCircuit(random, 300, 5);
            Problem problem = random.nextInt(3) == 0 ? RandomProblems.projected(random, circuit) : circuit;
            Weights<BigInteger> weights = fewWeights(random, problem);
            assertSameValue(problem, simplifier.apply(problem, weights.variables()), weights, this::valueInTables);
        });
    }

    private static void assertSameValue(
            Problem problem,
            Simplified simplified,
            Weights<BigInteger> weights,
            BiFunction<Problem, Weights<BigInteger>, BigInteger> value) {
        BigInteger rest = value.apply(simplified.problem(), simplified.weights(weights));
        assertEquals(value.apply(problem, weights), simplified.factor(weights).multiply(rest));
    }

    private BigInteger valueInTables(Problem problem, Weights<BigInteger> weights) {
        Decomposition tree = Decomposition.of(ProblemGraphs.primal(problem), Orders.identity(problem.variables()));
        return new Tables(problem, tree, Long.MAX_VALUE, budget).evaluate(weights);
    }

    /** None is zero, which would hide a fault anywhere else. */
    private static Weights<BigInteger> fewWeights(Random random, Problem problem) {
        var byLiteral = new Int2ObjectOpenHashMap<BigInteger>();
        problem.shown().stream()
                .filter(variable -> random.nextInt(8) == 0)
                .forEach(variable -> byLiteral.put(variable, BigInteger.valueOf(2 + random.nextInt(5))));
        return new Weights<>(Integers.RING, byLiteral);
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
                for (int literal = -original.variables(); literal <= original.variables(); literal++) {
                    int replacement = simplified.replacement(literal);
                    if (replacement != 0) {
                        assertEquals(BruteForce.holds(extended, literal), BruteForce.holds(model, replacement));
                    }
                }
            }
        }
        return answers;
    }
}
