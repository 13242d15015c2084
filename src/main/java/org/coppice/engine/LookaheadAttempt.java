package org.coppice.engine;

import org.coppice.core.algebra.Weights;
import org.coppice.core.limits.Budget;
import org.coppice.core.problem.CnfProblem;
import org.coppice.encode.Instance;
import org.coppice.encode.structure.LogEncodings;
import org.coppice.encode.structure.Permutations;
import org.coppice.engine.lookahead.CubeAndConquer;
import org.jspecify.annotations.Nullable;

/** Lookahead on a small formula as it is written: counters and eliminations would blur the domains of its variables. */
final class LookaheadAttempt<T> extends PausingAttempt<Solved<T>> {
    private final Instance instance;
    private final Weights<T> weights;
    private final Scheduler<Solved<T>> scheduler;
    private volatile @Nullable CubeAndConquer<T> search;
    private volatile long preparing;

    LookaheadAttempt(Instance instance, Weights<T> weights, Scheduler<Solved<T>> scheduler, Routing outer) {
        super(Method.LOOKAHEAD, outer);
        this.instance = instance;
        this.weights = weights;
        this.scheduler = scheduler;
    }

    @Override
    Solved<T> compute() {
        Budget budget = routing.budget();
        Route route = routing.route(Engine.SEARCH, Route.UNMEASURED, "few branches, by lookahead");
        CnfProblem direct = LogEncodings.direct(new Translations(routing).asWritten(instance));
        if (direct.variables() > CubeAndConquer.MOST_VARIABLES) {
            throw new TooWide();
        }
        routing.progress().start(route);
        CubeAndConquer<T> begun = new CubeAndConquer<>(Permutations.completed(direct, budget), weights, budget);
        preparing = spent();
        search = begun;
        return new Solved<>(begun.evaluate(), route);
    }

    @Override
    public Outlook outlook() {
        CubeAndConquer<T> begun = search;
        if (begun == null || spent() - preparing < routing.tuning().setUp() / 2) {
            return Outlook.of(Promise.ofLookaheadAtFirst(instance.variables(), InstanceRace.size(instance)), 0);
        }
        double promise = Promise.ofLookahead(routing.tuning().takeover(), scheduler.spent(), begun.remainingWork());
        return Outlook.of(promise, begun.bytes());
    }
}
