package org.coppice.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coppice.core.limits.Budget;
import org.coppice.encode.Instance;
import org.coppice.engine.conflict.ConflictEngine;
import org.coppice.engine.lookahead.CubeAndConquer;
import org.jspecify.annotations.Nullable;

/**
 * What an attempt works under.
 *
 * @param host is told which scheduler runs here, and when none does
 * @param leftOut what no schedule is to run here
 * @param last whether the answers found here are answers of the whole input, since all its other components have some
 */
record Routing(
        Settings settings,
        Tuning tuning,
        Progress progress,
        Budget budget,
        SpareCores spareCores,
        Consumer<@Nullable Scheduler<?>> host,
        boolean last,
        Set<Method> leftOut) {
    Routing(Settings settings, Tuning tuning, Progress progress, Budget budget) {
        this(settings, tuning, progress, budget, new SpareCores(budget.threads() - 1), scheduler -> {}, true, Set.of());
    }

    Routing within(Budget part, Consumer<@Nullable Scheduler<?>> inner) {
        return new Routing(settings, tuning, progress, part, spareCores, inner, last, leftOut);
    }

    Routing withBudget(Budget part) {
        return within(part, host);
    }

    Routing forcing(Engine engine) {
        return new Routing(settings.withEngine(engine), tuning, progress, budget, spareCores, host, last, leftOut);
    }

    Routing notLast() {
        return new Routing(settings, tuning, progress, budget, spareCores, host, false, leftOut);
    }

    Routing without(Method method) {
        Set<Method> more = new HashSet<>(leftOut);
        more.add(method);
        return new Routing(settings, tuning, progress, budget, spareCores, host, last, more);
    }

    /** Leaves out the engines that do not take the instance. */
    Routing fitting(Instance instance) {
        Routing fitted = ConflictEngine.takes(instance) ? this : without(Method.CONFLICT);
        if (!isWorthOtherForms(instance)) {
            return fitted.without(Method.LOOKAHEAD).without(Method.ADDING_VARIABLES);
        }
        return instance.variables() > CubeAndConquer.MOST_VARIABLES ? fitted.without(Method.LOOKAHEAD) : fitted;
    }

    /** Whether it is plain clauses, with more assignments than it costs to begin an attempt. */
    private boolean isWorthOtherForms(Instance instance) {
        return instance instanceof Instance.Models models
                && !models.minimal()
                && models.formula().parities().isEmpty()
                && Math.scalb(1.0, instance.variables()) > tuning.setUp();
    }

    /** The rows of the schedule that may run here. Sat4j stands in for a forced engine that is left out. */
    List<Schedule.Row> rows(Schedule schedule) {
        boolean lists = settings.engine() == Engine.SAT4J || settings.engine() == Engine.CONFLICT;
        if (lists && schedule != Schedule.MARGINALS) {
            boolean byConflicts = settings.engine() == Engine.CONFLICT && !leftOut.contains(Method.CONFLICT);
            return (byConflicts ? Schedule.BY_CONFLICT : Schedule.BY_SAT4J).rows();
        }
        List<Schedule.Row> allowed = new ArrayList<>();
        for (Schedule.Row row : schedule.rows()) {
            if (row.method().isAllowedBy(settings) && !leftOut.contains(row.method())) {
                allowed.add(row);
            }
        }
        return allowed;
    }

    boolean runs(Method method, Schedule schedule) {
        for (Schedule.Row row : rows(schedule)) {
            if (row.method() == method) {
                return true;
            }
        }
        return false;
    }

    /** The stored tables of a checkpoint serve only the same tree, so timing must have no say in which is taken. */
    <T> Scheduler<T> scheduler(long size) {
        return settings.shelf() == null && budget.threads() > 1
                ? new Scheduler<>(tuning, tuning.setUpOf(size), spareCores, budget.memory())
                : repeatableScheduler(size);
    }

    /** On one core, so that the same attempt wins in every run. */
    <T> Scheduler<T> repeatableScheduler(long size) {
        return new Scheduler<>(tuning, tuning.setUpOf(size), new SpareCores(0), budget.memory());
    }

    /** Adds the rows of the schedule, and runs them. */
    <T> T race(Scheduler<T> scheduler, Schedule schedule, Function<Method, Attempt<T>> attempts) {
        for (Schedule.Row row : rows(schedule)) {
            scheduler.add(row.method(), row.weight(), () -> attempts.apply(row.method()));
        }
        host.accept(scheduler);
        try {
            return scheduler.run();
        } finally {
            host.accept(null);
        }
    }

    /** The reason is what the route says unless the user has forced the engine. */
    Route route(Engine engine, int width, String reason) {
        return new Route(engine, width, settings.engine() == engine ? Route.FORCED : reason);
    }
}
