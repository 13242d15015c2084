package org.coppice.query;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.coppice.core.algebra.Costs;
import org.coppice.core.algebra.Weights;
import org.coppice.core.limits.Budget;
import org.coppice.core.problem.AssignmentCursor;
import org.coppice.core.problem.CnfProblem;
import org.coppice.core.program.Formula;
import org.coppice.encode.Instance;
import org.coppice.engine.AnswerRace;
import org.coppice.engine.Engine;
import org.coppice.engine.Progress;
import org.coppice.engine.Router;
import org.coppice.engine.Scope;
import org.coppice.engine.Settings;
import org.coppice.engine.Tuning;
import org.coppice.testing.BruteForce;
import org.coppice.testing.HardProblems;
import org.coppice.testing.RandomCase;
import org.coppice.testing.RandomProblems;
import org.coppice.testing.Seeds;
import org.junit.jupiter.api.Test;

/** With tiny slices every attempt is paused, resumed, restarted and overtaken, and the answers stay the same. */
class PausedEnginesTest {
    private final Set<String> methods = new HashSet<>();
    private final Set<Engine> winners = EnumSet.noneOf(Engine.class);
    private Progress progress = new Progress();

    private InstanceSolver solver(Instance instance, Random random) {
        noteProgress();
        Tuning tuning = Tuning.pausingOften(random);
        Settings settings = new Settings(Engine.AUTO, random.nextInt(4) == 0 ? 2 : 100, random.nextInt(4));
        return new InstanceSolver(
                instance, settings, tuning, progress, Budget.unlimited().withThreads(1 + random.nextInt(3)));
    }

    private void noteProgress() {
        methods.addAll(progress.work().keySet());
        progress.route().ifPresent(route -> winners.add(route.engine()));
        progress = new Progress();
    }

    private static Instance models(CnfProblem problem) {
        return new Instance.Models(Formula.of(problem.variables(), problem.clauses()), false)
                .projectedOn(problem.isProjected() ? problem.shown() : null);
    }

    @Test
    void countsOfEveryTask() {
        Seeds.each(300, random -> {
            RandomCase input = RandomCase.any(random);
            assertEquals(
                    BigInteger.valueOf(input.answers().size()),
                    solver(input.instance(), random).count());
        });
        assertTrue(
                methods.containsAll(List.of("translating", "unfolding", "sparse-tables", "sat4j", "conflict")),
                "" + methods);
    }

    @Test
    void weightedCountsOfFormulasThatGiveEachAttemptWork() {
        Seeds.each(100, random -> {
            CnfProblem formula =
                    random.nextBoolean() ? HardProblems.circuit(random, 16) : HardProblems.ternary(random, 15, 35);
            CnfProblem problem = random.nextBoolean() ? RandomProblems.projected(random, formula) : formula;
            Weights<BigInteger> weights = RandomProblems.weights(random, problem);
            assertEquals(
                    BruteForce.value(problem, weights),
                    solver(models(problem), random).value(weights));
        });
        List<String> all =
                List.of("dense-tables", "sparse-tables", "search", "lookahead", "simplifying", "decomposing");
        assertTrue(methods.containsAll(all), "" + methods);
        assertTrue(winners.containsAll(List.of(Engine.DP, Engine.SEARCH)), "" + winners);
    }

    /** The leading engine is made to pay for each answer, so that a circuit overtakes it at any point. */
    private Answers racing(CnfProblem problem, Costs costs, Scope scope, Random random) {
        Instance instance = models(problem);
        InstanceSolver solver = solver(instance, random);
        Router router = new Router(Settings.DEFAULT, new Tuning(1000, 0, 0.25, 0, 0), progress, Budget.unlimited());
        AnswerRace<Answers> race =
                router.answers(instance, scope, true, inner -> solver.recorded(costs, problem.shown(), scope, inner));
        Answers leader = new ConflictAnswers(instance, costs, Settings.DEFAULT, progress, race.budget());
        long price = 1L << random.nextInt(30);
        InvocationHandler slowed = (proxy, method, arguments) -> switch (method.getName()) {
            case "list" ->
                slowed(leader.list((long[]) arguments[0]), () -> race.budget().charge(price));
            case "optimum" ->
                leader.optimum((long[]) arguments[0], values -> {
                    accept(arguments[1], values);
                    race.budget().charge(price);
                });
            default -> null;
        };
        Answers paying = (Answers)
                Proxy.newProxyInstance(Answers.class.getClassLoader(), new Class<?>[] {Answers.class}, slowed);
        return new RacingAnswers(race, () -> paying, problem.shown(), costs);
    }

    @SuppressWarnings("unchecked")
    private static void accept(Object consumer, boolean[] values) {
        ((Consumer<boolean[]>) consumer).accept(values);
    }

    private static AssignmentCursor slowed(AssignmentCursor cursor, Runnable delay) {
        return new AssignmentCursor() {
            @Override
            public boolean advance() {
                delay.run();
                return cursor.advance();
            }

            @Override
            public boolean[] values() {
                return cursor.values();
            }
        };
    }

    @Test
    void aListThatIsOvertakenHasEachAnswerOnce() {
        Seeds.each(100, random -> {
            CnfProblem formula = RandomProblems.band(random, 12, 4);
            CnfProblem problem = random.nextBoolean() ? RandomProblems.projected(random, formula) : formula;
            List<Long> listed = new ArrayList<>();
            try (Answers answers = racing(problem, Costs.on(0), Scope.ALL, random)) {
                for (AssignmentCursor cursor = answers.list(Costs.UNBOUNDED); cursor.advance(); ) {
                    listed.add(BruteForce.bits(cursor.values(), 12) & BruteForce.mask(problem.shown()));
                }
            }
            listed.sort(null);
            assertEquals(BruteForce.answers(problem).stream().sorted().toList(), listed);
        });
        assertTrue(winners.containsAll(List.of(Engine.DP, Engine.CONFLICT)), "" + winners);
    }

    @Test
    void anOptimumThatIsOvertakenOnlyEverImproves() {
        Seeds.each(100, random -> {
            CnfProblem problem = RandomProblems.band(random, 12, 4);
            Costs costs = Costs.on(1);
            int[] prices = random.ints(13, -9, 30).toArray();
            for (int variable = 1; variable <= 12; variable++) {
                costs.add(0, variable, prices[variable]);
            }
            long[] least = BruteForce.answers(problem).stream()
                    .mapToLong(model -> IntStream.rangeClosed(1, 12)
                            .map(variable -> BruteForce.holds(model, variable) ? prices[variable] : 0)
                            .sum())
                    .min()
                    .stream()
                    .toArray();
            List<long[]> given = new ArrayList<>();
            try (Answers answers = racing(problem, costs, Scope.OPTIMAL, random)) {
                assertArrayEquals(
                        least,
                        answers.optimum(Costs.UNBOUNDED, values -> given.add(costs.of(values)))
                                .orElse(new long[0]));
            }
            assertArrayEquals(least, given.isEmpty() ? new long[0] : given.get(given.size() - 1));
            for (int i = 1; i < given.size(); i++) {
                assertTrue(Arrays.compare(given.get(i), given.get(i - 1)) < 0);
            }
        });
        assertTrue(winners.containsAll(List.of(Engine.DP, Engine.CONFLICT)), "" + winners);
    }
}
