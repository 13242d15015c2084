package org.coppice.query;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.coppice.core.algebra.Costs;
import org.coppice.core.algebra.WeightedChoice;
import org.coppice.core.algebra.Weights;
import org.coppice.core.limits.BadInput;
import org.coppice.core.limits.Budget;
import org.coppice.core.problem.AssignmentCursor;
import org.coppice.core.problem.CnfProblem;
import org.coppice.encode.EncodingStyle;
import org.coppice.encode.Instance;
import org.coppice.encode.QueryGroups;
import org.coppice.encode.ReducedInstance;
import org.coppice.engine.AnswerRace;
import org.coppice.engine.Engine;
import org.coppice.engine.Progress;
import org.coppice.engine.Router;
import org.coppice.engine.Scope;
import org.coppice.engine.Settings;
import org.coppice.engine.Tuning;
import org.coppice.engine.conflict.ConflictEngine;
import org.coppice.engine.sat4j.Solutions;
import org.coppice.query.circuit.Circuit;
import org.coppice.query.circuit.CircuitRecorder;
import org.coppice.query.circuit.Node;
import org.coppice.query.circuit.OptimumRecorder;
import org.jspecify.annotations.Nullable;

/**
 * The questions about one instance. Each throws {@code Stop} when the budget ends, and reports to
 * the progress which engine it took. Weights are for shown variables only.
 */
public final class InstanceSolver {
    private final Instance instance;
    private final Settings settings;
    private final Progress progress;
    private final Router router;
    private final Budget budget;

    public InstanceSolver(Instance instance, Settings settings, Progress progress, Budget budget) {
        this(instance, settings, Tuning.DEFAULT, progress, budget);
    }

    InstanceSolver(Instance instance, Settings settings, Tuning tuning, Progress progress, Budget budget) {
        this.instance = instance;
        this.settings = settings;
        this.progress = progress;
        this.budget = progress.begin(budget);
        router = new Router(settings, tuning, progress, this.budget);
    }

    /** A solver of another instance, with the same settings and budget. */
    public InstanceSolver of(Instance other, Tuning tuning) {
        return new InstanceSolver(other, settings, tuning, new Progress(), budget);
    }

    public BigInteger count() {
        return value(Weights.counting());
    }

    /** The sum, over the answers, of the product of their literals' weights. */
    public <T> T value(Weights<T> weights) {
        if (instance instanceof Instance.Compiled) {
            return circuit(instance.shown()).value(weights);
        }
        if (instance instanceof Instance.Models models && settings.guide() == null && UsedVariables.areFew(models)) {
            UsedVariables<T> used = new UsedVariables<>(models, weights);
            return weights.semiring().times(value(used.instance(), used.weights()), used.factor());
        }
        return value(instance, weights);
    }

    private <T> T value(Instance whole, Weights<T> weights) {
        Weights.Split<T> split = weights.withoutEven();
        return weights.semiring()
                .times(
                        split.factor(),
                        router.evaluate(keeping(whole, split.rest().variables()), split.rest()));
    }

    /** A circuit of all answers, with leaves for these shown variables; the same for any number of threads. */
    public Circuit circuit(BitSet variables) {
        return circuit(keeping(instance, variables), variables, router);
    }

    static Circuit circuit(Instance instance, BitSet variables, Router router) {
        if (instance instanceof Instance.Compiled compiled) {
            return new Circuit(compiled.circuit(), router.budget());
        }
        Weights<Node> leaves = new CircuitRecorder(router.budget().memory()).leaves(variables);
        return new Circuit(router.record(instance, leaves), router.budget());
    }

    /** The value of the instance, and by literal the sum over the answers in which it holds. */
    public record Marginals<T>(T total, Int2ObjectMap<T> byLiteral) {}

    /** The marginals of both literals of these shown variables, from one backward pass. */
    public <T> Marginals<T> marginals(Weights<T> weights, BitSet variables) {
        BitSet weighted = weights.withoutEven().rest().variables();
        Int2ObjectMap<T> byLiteral = new Int2ObjectOpenHashMap<>();
        T total = weights.semiring().zero();
        for (BitSet group : QueryGroups.of(instance, weighted, variables, budget)) {
            ReducedInstance reduced = reduced(instance, weighted, group);
            Marginals<T> part = inference(reduced.instance(), weights).marginals(reduced.standIns(group));
            byLiteral.putAll(reduced.marginals(group, part.byLiteral()));
            total = part.total();
        }
        return new Marginals<>(total, byLiteral);
    }

    /**
     * Independent draws in proportion to weights that are not negative; none if the value is zero. The seed fixes them.
     *
     * @param needed the variables that must be set, shown or not
     */
    public <T> AssignmentCursor sample(Weights<T> weights, WeightedChoice<T> odds, long count, BitSet needed) {
        ReducedInstance reduced = reduced(instance, weights.withoutEven().rest().variables(), instance.shown());
        return inference(reduced.instance(), weights)
                .sample(odds, count, settings.seed())
                .mapped(reduced::extended)
                .mapped(completion(needed));
    }

    private <T> Inference<T> inference(Instance reduced, Weights<T> weights) {
        return new Inference<>(reduced, router, weights);
    }

    /** The instance, less what no weights on these variables depend on. */
    private Instance keeping(Instance whole, BitSet variables) {
        return reduced(whole, variables, new BitSet()).instance();
    }

    /** Sat4j is the reference that the rewritings are held to, so it gets none. */
    private ReducedInstance reduced(Instance whole, BitSet weighted, BitSet asked) {
        return settings.engine() == Engine.SAT4J ? new ReducedInstance(whole) : whole.reduced(weighted, asked, budget);
    }

    /**
     * Prepares to list, optimise or find consequences.
     *
     * @param needed the variables that must be set in each answer given, shown or not
     */
    public Answers answers(Costs costs, BitSet needed, Scope scope) {
        if (instance instanceof Instance.Compiled compiled) {
            compiled.requireShown(costs.byLiteral().keySet());
            return new CircuitAnswers(circuit(needed), instance.variables(), costs, UnaryOperator.identity());
        }
        if (settings.conflict().needsThisEngine() && !ConflictEngine.takes(instance)) {
            throw new BadInput(
                    "a heuristic or a solve limit does not apply to minimal models with parities or varying variables");
        }
        if (scope != Scope.OPTIMAL) {
            return race(costs, scope, inner -> recorded(costs, needed, scope, inner));
        }
        return race(costs, scope, inner -> optimal(costs, needed, inner));
    }

    /** Dense tables give one optimal answer, where a circuit of all of them would be too large. */
    private Answers optimal(Costs costs, BitSet needed, Router inner) {
        Function<Router, Answers> byCircuit = recording -> recorded(costs, needed, Scope.OPTIMAL, recording);
        Optional<Weights<Long>> weights = costs.asOneLevel();
        if (weights.isEmpty()) {
            return byCircuit.apply(inner);
        }
        return inner.optimal(
                instance,
                weights.get(),
                tables -> KnownOptimum.of(
                        tables, costs, () -> race(costs, Scope.OPTIMAL, byCircuit), () -> byCircuit.apply(router)),
                byCircuit);
    }

    private Answers race(Costs costs, Scope scope, Function<Router, Answers> byCircuit) {
        BitSet hiddenCosts = costs.variables();
        hiddenCosts.andNot(instance.shown());
        AnswerRace<Answers> race = router.answers(instance, scope, hiddenCosts.isEmpty(), byCircuit);
        if (race.leader() == Engine.AUTO) {
            return race.finish();
        }
        Supplier<Answers> leader = () -> race.leader() == Engine.CONFLICT
                ? new ConflictAnswers(instance, costs, settings, progress, race.budget())
                : new Sat4jAnswers(propagating(race.budget()), costs, race.budget());
        return new RacingAnswers(race, leader, instance.shown(), costs);
    }

    Answers recorded(Costs costs, BitSet needed, Scope scope, Router recording) {
        Weights<Node> leaves = new CircuitRecorder(budget.memory()).leaves(instance.shown());
        Node root = scope == Scope.OPTIMAL
                ? recording.record(instance, OptimumRecorder.of(leaves, costs)).node()
                : recording.record(instance, leaves);
        return new CircuitAnswers(new Circuit(root, budget), instance.variables(), costs, completion(needed));
    }

    private CnfProblem propagating(Budget part) {
        return instance.sketch(EncodingStyle.PROPAGATING, part).inInputOrder(part);
    }

    /** A circuit knows the shown variables alone; where others are needed, Sat4j finds a solution for each answer. */
    private UnaryOperator<boolean[]> completion(BitSet needed) {
        BitSet shown = instance.shown();
        BitSet missing = (BitSet) needed.clone();
        missing.andNot(shown);
        if (missing.isEmpty()) {
            return UnaryOperator.identity();
        }
        return new UnaryOperator<>() {
            private @Nullable Solutions solutions;

            @Override
            public boolean[] apply(boolean[] answer) {
                if (solutions == null) {
                    solutions = new Solutions(propagating(budget), budget);
                }
                if (!solutions.find(Solutions.literals(answer, shown))) {
                    throw new IllegalStateException("an answer of the circuit has no solution");
                }
                return solutions.values();
            }
        };
    }
}
