package org.coppice.route;

import java.util.Optional;
import org.coppice.algebra.Weights;
import org.coppice.decompose.Decomposer;
import org.coppice.limits.Budget;
import org.coppice.limits.Stop;
import org.coppice.problem.Problem;
import org.coppice.simplify.Simplified;
import org.coppice.tables.Tables;
import org.coppice.translate.Instance;
import org.coppice.translate.Sketch;
import org.coppice.translate.Style;

/** Evaluates an instance: chooses among its translations here, and among the engines in the {@link Ladder}. */
public final class Router {
    private final Settings settings;
    private final Progress progress;
    private final Budget budget;

    public Router(Settings settings, Progress progress, Budget budget) {
        this.settings = settings;
        this.progress = progress;
        this.budget = budget;
    }

    /** The sum, over the answers, of the product of their literals' weights. */
    public <T> T evaluate(Instance instance, Weights<T> weights) {
        Ladder<T> ladder = ladder(weights);
        Optional<T> value =
                switch (settings.engine()) {
                    case DP -> ladder.byTables(lean(instance, weights, true), Long.MAX_VALUE);
                    case SAT4J -> ladder.bySat4j(propagating(instance, weights), Long.MAX_VALUE, "forced");
                    case SEARCH -> Optional.of(ladder.climb(lean(withoutCycles(instance), weights, true)));
                    case AUTO ->
                        Optional.of(
                                instance instanceof Instance.AnswerSets program
                                        ? answerSets(program, weights)
                                        : ladder.climb(lean(instance, weights, true)));
                };
        return value.orElseThrow(() -> new Stop(Stop.Reason.MEMORY));
    }

    /** A program has three translations: lean for the tables, propagating for Sat4j, and unfolded for dense tables. */
    private <T> T answerSets(Instance.AnswerSets program, Weights<T> weights) {
        Ladder<T> ladder = ladder(weights);
        Optional<T> value = ladder.byTables(lean(program, weights, false), Thresholds.FEW_ROWS)
                .or(() -> ladder.bySat4j(
                        propagating(program, weights), Thresholds.SAT4J_PROGRAM_SHARE, "too wide, but few answers"));
        if (value.isPresent()) {
            return value.get();
        }
        if (!program.hasCycles() && program.projection() == null) {
            return ladder.climb(lean(program, weights, true));
        }
        Optional<Instance.AnswerSets> tight = program.unfolded(Thresholds.LARGEST_UNFOLDING, budget);
        return tight.flatMap(unfolded -> ladder.byTables(lean(unfolded, weights, false), Thresholds.FEW_ROWS))
                .or(() -> ladder.byTables(lean(program, weights, true), Long.MAX_VALUE))
                .or(() -> tight.map(unfolded -> ladder.climb(lean(unfolded, weights, true))))
                .orElseGet(() -> ladder.climb(propagating(program, weights)));
    }

    /** The value by small tables, or by tables of moderate size, if they suffice. */
    public <T> Optional<T> tryTables(Instance instance, Weights<T> weights, boolean small) {
        long mostRows = small ? Thresholds.FEW_ROWS : Thresholds.MANY_ROWS;
        return ladder(weights).byTables(lean(instance, weights, !small), mostRows);
    }

    /** A simplified instance with tables over its plain rows, whose models extend to the instance's answers. */
    public record Dense<T>(Simplified simplified, Tables tables, Weights<T> weights, T factor) {}

    /** Present if dense tables are affordable, but too large to be recorded as a circuit. */
    public <T> Optional<Dense<T>> dense(Instance instance, Weights<T> weights) {
        if (instance.projection() != null || settings.engine() == Engine.SAT4J || settings.engine() == Engine.SEARCH) {
            return Optional.empty();
        }
        Part<T> whole = lean(instance, weights, false);
        Simplified simplified = whole.simplify(0, settings.seed(), budget);
        if (simplified.problem().checksMinimality()) {
            return Optional.empty();
        }
        Planner<T> planner = new Planner<>(whole.after(simplified), settings.seed(), budget);
        planner.refine(Thresholds.QUICK_DECOMPOSING);
        if (planner.cost() <= Thresholds.TRIVIAL_COST / 4 || planner.cost() > Thresholds.HOPEFUL_COST) {
            return Optional.empty();
        }
        planner.refine(Thresholds.THOROUGH_DECOMPOSING);
        int width = planner.best().width();
        if (!planner.allowsDense() || planner.cost() > Thresholds.DENSE_COST || width > settings.maxWidth()) {
            return Optional.empty();
        }
        progress.start(new Route(Engine.DP, width, "the tables are small enough"));
        Planner.Plan<T> plan = planner.plan(true);
        Tables tables = new Tables(plan.problem(), plan.tree(), Long.MAX_VALUE, budget);
        return Optional.of(new Dense<>(simplified, tables, plan.weights(), simplified.factor(weights)));
    }

    /** The instance as one problem, with helpers laid along a decomposition. Its variables keep their numbers. */
    public Problem translation(Instance instance) {
        return lean(instance, Weights.counting(), true).problem();
    }

    private Instance withoutCycles(Instance instance) {
        if (instance instanceof Instance.AnswerSets program && program.hasCycles()) {
            return program.unfolded(Thresholds.LARGEST_UNFOLDING, budget).orElse(program);
        }
        return instance;
    }

    private <T> Part<T> lean(Instance instance, Weights<T> weights, boolean thorough) {
        Sketch sketch = instance.sketch(Style.LEAN, budget);
        if (!sketch.needsLaying()) {
            return Part.inFileOrder(sketch.inInputOrder(budget), weights);
        }
        Decomposer.Goal goal = sketch.hasPlainRows() ? Decomposer.Goal.TABLE_COST : Decomposer.Goal.SWEEP;
        Refinement graph = new Refinement(sketch.graph(), goal, settings.seed(), budget);
        long mostWork = thorough ? Thresholds.THOROUGH_DECOMPOSING : Thresholds.QUICK_DECOMPOSING;
        // A sum takes a few helpers in place of its one vertex, so the tables cost more than this graph shows.
        while (graph.step(Math.pow(graph.cost(), Thresholds.HELPER_EXPONENT), mostWork)) {
            budget.check();
        }
        Sketch.Laid laid = sketch.along(graph.best(), budget);
        return Part.inOrder(laid.problem(), weights, laid.order());
    }

    private <T> Part<T> propagating(Instance instance, Weights<T> weights) {
        return Part.inFileOrder(instance.sketch(Style.PROPAGATING, budget).inInputOrder(budget), weights);
    }

    private <T> Ladder<T> ladder(Weights<T> weights) {
        return new Ladder<>(settings, progress, budget, weights.semiring());
    }
}
