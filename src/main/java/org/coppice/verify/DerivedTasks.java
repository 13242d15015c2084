package org.coppice.verify;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.coppice.core.algebra.Costs;
import org.coppice.core.algebra.MinPlus;
import org.coppice.core.algebra.WeightedChoice;
import org.coppice.core.algebra.Weights;
import org.coppice.core.limits.Budget;
import org.coppice.core.problem.AssignmentCursor;
import org.coppice.encode.Instance;
import org.coppice.engine.Progress;
import org.coppice.engine.Scope;
import org.coppice.engine.Settings;
import org.coppice.engine.Tuning;
import org.coppice.query.Answers;
import org.coppice.query.InstanceSolver;
import org.coppice.query.compiled.Compilation;
import org.coppice.query.compiled.Reasoner;

/**
 * A draw from the tasks that no input states, with drawn assumptions, weights and costs, held against the list of all
 * answers. That list fixes the draws, so a saved case repeats them, and so do many steps of shrinking.
 */
final class DerivedTasks {
    private static final int MOST_ASSUMED = 3;
    private static final int SAMPLES = 4;
    private static final int TASKS_PER_INPUT = 2;

    /** Pauses are costly, so only one race in so many has them. */
    private static final int PER_PAUSED_RACE = 8;

    private final InstanceSolver whole;
    private final Instance instance;
    private final Budget budget;
    private final Random random;
    private final IntList assumed = new IntArrayList();
    private final AnswerList expected;

    private DerivedTasks(InstanceSolver whole, Instance instance, AnswerList all, Budget budget) {
        this.whole = whole;
        this.instance = instance;
        this.budget = budget;
        random = new Random(31L * instance.variables() + all.toString().hashCode());
        IntList literals = all.literals();
        for (int left = literals.isEmpty() ? 0 : random.nextInt(MOST_ASSUMED + 1); left > 0; left--) {
            assumed.add(literals.getInt(random.nextInt(literals.size())));
        }
        expected = all.where(assumed);
    }

    static AnswerList answers(InstanceSolver solver, Instance instance) {
        try (Answers answers = solver.answers(Costs.on(0), instance.shown(), Scope.ALL)) {
            return AnswerList.of(answers.list(Costs.UNBOUNDED), instance.shown());
        }
    }

    /** The same, but it throws if a task contradicts them. */
    static AnswerList checkedAnswers(InstanceSolver solver, Instance instance, Budget budget) {
        AnswerList all = answers(solver, instance);
        DerivedTasks tasks = new DerivedTasks(solver, instance, all, budget);
        List<Runnable> drawn = Arrays.asList(
                tasks::counts, tasks::marginals, tasks::consequences, tasks::samples, tasks::optimum, tasks::compiled);
        Collections.shuffle(drawn, tasks.random);
        drawn.subList(0, TASKS_PER_INPUT).forEach(Runnable::run);
        return all;
    }

    /** Under the usual numbers the first attempt would answer so small an input before any other had begun. */
    private InstanceSolver solver(Instance source) {
        return whole.of(
                source.assuming(assumed),
                random.nextInt(PER_PAUSED_RACE) == 0 ? Tuning.pausingOften(random) : Tuning.DEFAULT);
    }

    private void counts() {
        require("count", BigInteger.valueOf(expected.size()), solver(instance).count());
        Weights<BigInteger> weights = Weights.counting();
        someLiterals().forEach(literal -> weights.byLiteral().put(literal, BigInteger.valueOf(random.nextInt(-2, 6))));
        require("weighted count", expected.value(weights), solver(instance).value(weights));
    }

    private void marginals() {
        var marginals = solver(instance).marginals(Weights.counting(), instance.shown());
        require("marginals", expected.counts(), inOrder(marginals.byLiteral()));
    }

    private void consequences() {
        int[] literals = expected.literals().toIntArray();
        List<BigInteger> counts = expected.counts();
        BitSet possible = new BitSet();
        for (int i = 0; i < literals.length; i++) {
            possible.set(i, counts.get(i).signum() > 0);
        }
        try (Answers answers = solver(instance.unprojected()).answers(Costs.on(0), instance.shown(), Scope.FIRST)) {
            require("consequences", possible, answers.possible(literals, Costs.UNBOUNDED));
        }
    }

    private void samples() {
        AssignmentCursor drawn =
                solver(instance).sample(Weights.counting(), WeightedChoice.COUNTS, SAMPLES, instance.shown());
        int answers = 0;
        while (drawn.advance()) {
            answers += expected.contains(drawn.values()) ? 1 : 0;
        }
        require("answers among the samples", expected.size() == 0 ? 0 : SAMPLES, answers);
    }

    private void optimum() {
        Costs costs = Costs.on(1);
        Weights<Long> weights = Weights.uniform(MinPlus.SEMIRING);
        for (int literal : someLiterals()) {
            Long cost = random.nextLong(-3, 6);
            costs.add(0, literal, cost);
            weights.byLiteral().put(literal, cost);
        }
        Optional<Long> least = expected.size() == 0 ? Optional.empty() : Optional.of(expected.value(weights));
        try (Answers answers = solver(instance).answers(costs, instance.shown(), Scope.OPTIMAL)) {
            require(
                    "optimum",
                    least,
                    answers.optimum(Costs.UNBOUNDED, better -> {}).map(levels -> levels[0]));
        }
    }

    /** The circuit is of all answers, and takes the assumptions with each question. */
    private void compiled() {
        Instance circuit = new Instance.Compiled(
                whole.circuit(instance.shown()).compacted().nodes(), instance.variables(), instance.projection());
        Reasoner.Means means = new Reasoner.Means(Settings.DEFAULT, Progress::new, budget);
        Reasoner reasoner = Compilation.of(circuit, means);
        require("compiled count", BigInteger.valueOf(expected.size()), reasoner.count(assumed, means));
        require("compiled marginals", expected.counts(), inOrder(reasoner.counts(assumed, means)));
    }

    private IntList someLiterals() {
        return IntArrayList.toList(expected.literals().intStream().filter(literal -> random.nextInt(3) == 0));
    }

    private List<BigInteger> inOrder(Int2ObjectMap<BigInteger> counts) {
        return expected.literals()
                .intStream()
                .mapToObj(literal -> counts.getOrDefault(literal, BigInteger.ZERO))
                .toList();
    }

    private void require(String task, Object byList, Object given) {
        if (!byList.equals(given)) {
            throw new VerifiedQuestion.Refuted("gave the " + task + " " + given + " under the assumptions " + assumed
                    + ", but its answers give " + byList);
        }
    }
}
