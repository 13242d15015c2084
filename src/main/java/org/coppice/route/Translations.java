package org.coppice.route;

import org.coppice.algebra.Weights;
import org.coppice.decompose.Decomposer;
import org.coppice.decompose.Decomposition;
import org.coppice.decompose.Graph;
import org.coppice.limits.Budget;
import org.coppice.translate.Instance;
import org.coppice.translate.Sketch;
import org.coppice.translate.Style;

/** Turns an instance into the part that suits an engine. */
final class Translations {
    private final Settings settings;
    private final Budget budget;

    Translations(Settings settings, Budget budget) {
        this.settings = settings;
        this.budget = budget;
    }

    /** For the tables: as few edges as may be, with helpers along a decomposition that is quick or thorough. */
    <T> Part<T> lean(Instance instance, Weights<T> weights, boolean thorough) {
        Sketch sketch = instance.sketch(Style.LEAN, budget);
        Guide guide = settings.guide();
        if (!sketch.needsLaying()) {
            return guide == null
                    ? Part.inFileOrder(sketch.inInputOrder(budget), weights)
                    : guided(sketch, guide, weights);
        }
        Decomposer.Goal goal = sketch.hasPlainRows() ? Decomposer.Goal.TABLE_COST : Decomposer.Goal.SWEEP;
        Refinement graph = new Refinement(sketch.graph(), goal, settings.seed(), budget);
        if (guide != null) {
            graph.offer(guide.order(graph.graph()));
        }
        long mostWork = thorough ? Thresholds.THOROUGH_DECOMPOSING : Thresholds.QUICK_DECOMPOSING;
        // A sum takes a few helpers in place of its one vertex, so the tables cost more than this graph shows.
        boolean plain = sketch.hasPlainRows();
        while (graph.step(plain ? graph.atStake(Thresholds.HELPER_GROWTH) : graph.statesAtStake(mostWork), mostWork)) {
            budget.check();
        }
        Sketch.Laid laid = sketch.along(graph.best(), budget);
        return Part.inOrder(laid.problem(), weights, laid.order());
    }

    /** Helpers laid along a poor guide could not be taken back, so the router's own first look competes with it. */
    private <T> Part<T> guided(Sketch sketch, Guide guide, Weights<T> weights) {
        Graph graph = sketch.graph();
        Sketch.Laid laid = sketch.along(Decomposition.of(graph, guide.order(graph)), budget);
        Part<T> guided = Part.inOrder(laid.problem(), weights, laid.order());
        Part<T> own = Part.inFileOrder(sketch.inInputOrder(budget), weights);
        return quickCost(guided) <= quickCost(own) ? guided : own;
    }

    private double quickCost(Part<?> part) {
        Planner<?> planner = new Planner<>(part, settings.seed(), budget, true);
        planner.refine(Thresholds.QUICK_DECOMPOSING);
        return planner.cost();
    }

    /** For Sat4j: clauses that propagate well, whatever their width. */
    <T> Part<T> propagating(Instance instance, Weights<T> weights) {
        return Part.inFileOrder(instance.sketch(Style.PROPAGATING, budget).inInputOrder(budget), weights);
    }
}
