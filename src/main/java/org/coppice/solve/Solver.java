package org.coppice.solve;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coppice.algebra.Costs;
import org.coppice.algebra.Odds;
import org.coppice.algebra.Weights;
import org.coppice.circuit.Circuit;
import org.coppice.circuit.Node;
import org.coppice.circuit.Recorder;
import org.coppice.limits.Budget;
import org.coppice.problem.Cursor;
import org.coppice.problem.Problem;
import org.coppice.route.Engine;
import org.coppice.route.Progress;
import org.coppice.route.Route;
import org.coppice.route.Router;
import org.coppice.route.Settings;
import org.coppice.route.Thresholds;
import org.coppice.route.TooWide;
import org.coppice.sat4j.Share;
import org.coppice.sat4j.Solutions;
import org.coppice.translate.Instance;
import org.coppice.translate.Style;
import org.jspecify.annotations.Nullable;

/**
 * The questions about one instance. Each throws {@link org.coppice.limits.Stop} when the budget ends, and reports to
 * the progress which engine it took. Weights are for shown variables only.
 */
public final class Solver {
    private final Instance instance;
    private final Settings settings;
    private final Progress progress;
    private final Budget budget;

    public Solver(Instance instance, Settings settings, Progress progress, Budget budget) {
        this.instance = instance;
        this.settings = settings;
        this.progress = progress;
        this.budget = progress.begin(budget);
    }

    public BigInteger count() {
        return value(Weights.counting());
    }

    /** The sum, over the answers, of the product of their literals' weights. */
    public <T> T value(Weights<T> weights) {
        return new Router(settings, progress, budget).evaluate(instance, weights);
    }

    /** A circuit of all answers, with leaves for these shown variables; the same for any number of threads. */
    public Circuit circuit(BitSet variables) {
        Weights<Node> leaves = new Recorder(Long.MAX_VALUE, budget.memory()).leaves(variables);
        return new Circuit(recordingRouter().evaluate(instance, leaves), budget);
    }

    /** The value of the instance, and by literal the sum over the answers in which it holds. */
    public record Marginals<T>(T total, Int2ObjectMap<T> byLiteral) {}

    /** The marginals of both literals of these shown variables, from one backward pass. */
    public <T> Marginals<T> marginals(Weights<T> weights, BitSet variables) {
        return new Inference<>(this, instance, new Router(settings, progress, budget), weights).marginals(variables);
    }

    /**
     * Independent draws in proportion to weights that are not negative; none if the value is zero. The seed fixes them.
     *
     * @param needed the variables that must be set, shown or not
     */
    public <T> Cursor sample(Weights<T> weights, Odds<T> odds, long count, BitSet needed) {
        Inference<T> inference = new Inference<>(this, instance, new Router(settings, progress, budget), weights);
        return Cursors.mapped(inference.sample(odds, count, settings.seed()), completion(needed));
    }

    /**
     * Prepares to list, optimise or find consequences.
     *
     * @param needed the variables that must be set in each answer given, shown or not
     * @param exhaustive whether the questions concern all answers, as opposed to the first few
     */
    public Answers answers(Costs costs, BitSet needed, boolean exhaustive) {
        BitSet leaves = instance.shown();
        boolean costsAreShown = costs.byLiteral().keySet().intStream().allMatch(l -> leaves.get(Math.abs(l)));
        if (settings.engine() == Engine.SAT4J || !costsAreShown) {
            return bySat4j(costs, costsAreShown ? "forced" : "the costs depend on atoms outside the projection");
        }
        Optional<Circuit> circuit =
                settings.engine() == Engine.AUTO ? circuitByTables(leaves, !exhaustive) : Optional.of(circuit(leaves));
        if (circuit.isEmpty()) {
            Sat4jAnswers sat4j = bySat4j(costs, "too wide for the tables");
            if (exhaustive || sat4j.decidesWithin(Thresholds.SAT4J_DECIDING_SHARE)) {
                return sat4j;
            }
            circuit = circuitByTables(leaves, false);
            if (circuit.isEmpty()) {
                return bySat4j(costs, "too wide for the tables");
            }
        }
        return new CircuitAnswers(circuit.get(), instance.variables(), costs, completion(needed));
    }

    private Optional<Circuit> circuitByTables(BitSet variables, boolean small) {
        long mostNodes = (small ? Thresholds.FEW_NODES : Thresholds.MANY_NODES) + 8L * instance.variables();
        return recordingRouter()
                .tryTables(instance, new Recorder(mostNodes, budget.memory()).leaves(variables), small)
                .map(root -> new Circuit(root, budget));
    }

    private Router recordingRouter() {
        return new Router(settings, progress, budget.withThreads(1));
    }

    private Sat4jAnswers bySat4j(Costs costs, String reason) {
        if (settings.tablesOnly()) {
            throw new TooWide();
        }
        progress.start(new Route(Engine.SAT4J, Route.UNMEASURED, reason));
        return new Sat4jAnswers(propagating(), costs, budget);
    }

    private Problem propagating() {
        return instance.sketch(Style.PROPAGATING, budget).inInputOrder(budget);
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
                    solutions = new Solutions(propagating(), Share.unlimited(), budget);
                }
                if (!solutions.find(Solutions.literals(answer, shown))) {
                    throw new IllegalStateException("an answer of the circuit has no solution");
                }
                return solutions.values();
            }
        };
    }
}
