package org.coppice.engine;

import org.coppice.core.algebra.CommutativeSemiring;
import org.coppice.core.problem.PathProblem;
import org.coppice.encode.Instance;
import org.coppice.encode.UndirectedPaths;
import org.coppice.engine.paths.PathTables;
import org.coppice.graph.Decomposer;
import org.coppice.graph.Decomposition;
import org.jspecify.annotations.Nullable;

/** Tables over the graph itself, if the answer sets are its simple paths and have no weights. */
final class PathAttempt<T> extends PausingAttempt<Solved<T>> {
    private final Instance.AnswerSets program;
    private final CommutativeSemiring<T> semiring;
    private volatile @Nullable PathTables<T> tables;

    PathAttempt(Instance.AnswerSets program, CommutativeSemiring<T> semiring, Routing outer) {
        super(Method.PATH_TABLES, outer);
        this.program = program;
        this.semiring = semiring;
    }

    @Override
    Solved<T> compute() {
        PathProblem paths = UndirectedPaths.in(program, routing.budget()).orElseThrow(TooWide::new);
        PathTables<T> begun = new PathTables<>(paths, semiring, routing.budget());
        tables = begun;
        Settings settings = routing.settings();
        Refinement graph =
                new Refinement(PathTables.graphOf(paths), Decomposer.Goal.SWEEP, settings.seed(), routing.budget());
        while (graph.step(graph.statesAtStake(Refinement.THOROUGH_WORK), Refinement.THOROUGH_WORK)) {
            routing.budget().check();
        }
        Decomposition tree = graph.best();
        if (tree.width() > PathTables.WIDEST || !settings.allowsTables(tree.width())) {
            throw new TooWide();
        }
        Route route = routing.route(Engine.DP, tree.width(), "the answers are the paths of a narrow graph");
        routing.progress().start(route);
        return new Solved<>(begun.evaluate(graph.graph(), tree), route);
    }

    @Override
    public Outlook outlook() {
        PathTables<T> begun = tables;
        if (begun == null) {
            // A tiny program is done before this begins. Once begun, it soon knows whether it will win.
            return Outlook.of(spent() == 0 ? Tuning.FAVOURED / 2 : Tuning.FAVOURED * Tuning.STEP, 0);
        }
        return Outlook.of(Promise.ofPathTables(begun.largestTable()), begun.bytes());
    }
}
