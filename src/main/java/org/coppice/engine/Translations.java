package org.coppice.engine;

import org.coppice.core.algebra.Weights;
import org.coppice.core.limits.Budget;
import org.coppice.core.problem.CnfProblem;
import org.coppice.encode.EncodingStyle;
import org.coppice.encode.Instance;
import org.coppice.encode.PartialEncoding;
import org.coppice.graph.Decomposer;
import org.coppice.graph.Decomposition;
import org.coppice.graph.Graph;

/** Turns an instance into the subproblem that suits an engine. */
final class Translations {
    /** To encode a literal, simplify it in linear time and find its component. */
    private static final int WORK_PER_LITERAL = 1500;

    private final Settings settings;
    private final Budget budget;

    Translations(Routing routing) {
        settings = routing.settings();
        budget = routing.budget();
    }

    /** For the tables: as few edges as may be, with helpers along a decomposition that has had so much work. */
    <T> Subproblem<T> lean(Instance instance, Weights<T> weights, long work) {
        return lean(encoded(instance, EncodingStyle.LEAN), weights, work);
    }

    <T> Subproblem<T> lean(PartialEncoding encoding, Weights<T> weights, long work) {
        return encoding.needsLaying()
                ? laid(encoding, decomposed(encoding, work).best(), weights)
                : withoutSums(encoding, weights);
    }

    <T> Subproblem<T> withoutSums(PartialEncoding encoding, Weights<T> weights) {
        GivenDecomposition guide = settings.guide();
        Subproblem<T> own = Subproblem.inFileOrder(encoding.inInputOrder(budget), weights);
        if (guide == null) {
            return own;
        }
        // Helpers laid along a poor guide could not be taken back, so the router's own first look competes with it.
        Graph graph = encoding.graph();
        Subproblem<T> guided = laid(encoding, Decomposition.of(graph, guide.order(graph)), weights);
        return quickCost(guided) <= quickCost(own) ? guided : own;
    }

    /** The graph in which each sum is one vertex, decomposed with at most so much work. */
    Refinement decomposed(PartialEncoding encoding, long work) {
        boolean plain = encoding.hasPlainRows();
        Decomposer.Goal goal = plain ? Decomposer.Goal.TABLE_COST : Decomposer.Goal.SWEEP;
        Refinement graph = new Refinement(encoding.graph(), goal, settings.seed(), budget);
        GivenDecomposition guide = settings.guide();
        if (guide != null) {
            graph.offer(guide.order(graph.graph()));
        }
        while (graph.step(plain ? graph.helpersAtStake() : graph.statesAtStake(work), work)) {
            budget.check();
        }
        return graph;
    }

    <T> Subproblem<T> laid(PartialEncoding encoding, Decomposition tree, Weights<T> weights) {
        PartialEncoding.Laid laid = encoding.along(tree, budget);
        return Subproblem.inOrder(laid.problem(), weights, laid.order());
    }

    /** For clause learning: clauses that propagate well, whatever their width. */
    <T> Subproblem<T> propagating(Instance instance, Weights<T> weights) {
        return Subproblem.inFileOrder(
                encoded(instance, EncodingStyle.PROPAGATING).inInputOrder(budget), weights);
    }

    /** With no structure recognised. Charged in advance, like {@link #encoded}. */
    CnfProblem asWritten(Instance instance) {
        budget.charge(InstanceRace.size(instance) * WORK_PER_LITERAL / Tuning.STEP);
        return instance.asWritten(budget).inInputOrder(budget);
    }

    private double quickCost(Subproblem<?> part) {
        Planner<?> planner = new Planner<>(part, settings.seed(), budget, true);
        planner.refine(Refinement.QUICK_WORK);
        return planner.best().cost();
    }

    /** The work cannot be paused, so it is charged in advance: other attempts have their share of it first. */
    PartialEncoding encoded(Instance instance, EncodingStyle style) {
        budget.charge(InstanceRace.size(instance) * WORK_PER_LITERAL);
        return instance.sketch(style, budget);
    }
}
