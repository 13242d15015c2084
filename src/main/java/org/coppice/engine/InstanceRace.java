package org.coppice.engine;

import java.util.Optional;
import org.coppice.core.algebra.Weights;
import org.coppice.core.limits.Budget;
import org.coppice.core.problem.AssignmentCursor;
import org.coppice.core.problem.CnfProblem;
import org.coppice.encode.EncodingStyle;
import org.coppice.encode.Instance;
import org.coppice.encode.PartialEncoding;
import org.coppice.encode.structure.Bicliques;
import org.coppice.encode.structure.QuickWidth;
import org.coppice.engine.conflict.ConflictEngine;
import org.coppice.engine.conflict.ConflictSettings;
import org.coppice.engine.tables.Tables;

/**
 * The translations of one instance, each an attempt at its value.
 *
 * @param components the schedule for the components of a translation that has no cycles left
 */
record InstanceRace<T>(Instance instance, Weights<T> weights, Schedule components) {
    /** What a literal of a further translation takes, with its completion and graphs. */
    private static final long BYTES_PER_LITERAL = 256;

    Solved<T> run(Routing routing) {
        Schedule schedule = instance instanceof Instance.AnswerSets program
                ? program.hasCycles() ? Schedule.CYCLIC_PROGRAM : Schedule.TIGHT_PROGRAM
                : Schedule.FORMULA;
        boolean cyclic = schedule == Schedule.CYCLIC_PROGRAM;
        // With cycles, only the tables gain from few edges; search is better off with what the unfolding makes.
        boolean tablesAlone = cyclic && routing.settings().engine() != Engine.SEARCH;
        Schedule tables = components == Schedule.COMPONENT ? Schedule.CYCLIC_COMPONENT : Schedule.BY_TABLES;
        Schedule lean = tablesAlone ? tables : components;
        Scheduler<Solved<T>> scheduler = routing.scheduler(size(instance));
        Routing fitted = weights.byLiteral().isEmpty() ? routing : routing.without(Method.PATH_TABLES);
        if (components != Schedule.COMPONENT) {
            // Beside an engine that gives answers as it finds them, a wide input is to cost no further work.
            fitted = fitted.without(Method.LOOKAHEAD).without(Method.ADDING_VARIABLES);
        }
        return fitted.race(scheduler, schedule, method -> switch (method) {
            case PATH_TABLES -> new PathAttempt<>((Instance.AnswerSets) instance, weights.semiring(), routing);
            case LOOKAHEAD -> new LookaheadAttempt<>(instance, weights, scheduler, routing);
            case TRANSLATING ->
                new NestingAttempt<>(
                        method,
                        Tuning.FAVOURED,
                        inner -> byLean(cyclic ? restated(inner) : instance, lean, inner),
                        routing);
            case ADDING_VARIABLES -> new NestingAttempt<>(method, 2 * Tuning.RARE, this::byAddingVariables, routing);
            case UNFOLDING -> new NestingAttempt<>(method, Tuning.STEP, this::byUnfolding, routing);
            case SAT4J ->
                new NestingAttempt<>(method, Tuning.MINOR, inner -> byPropagating(Schedule.BY_SAT4J, inner), routing);
            case CONFLICT ->
                new ListingAttempt<>(
                        method, Route.UNMEASURED, budget -> byConflicts(routing, budget), weights, routing);
            case HANDING_OVER -> new HandOver<>();
            default -> throw new IllegalArgumentException(method + " does not take an instance");
        });
    }

    private Instance restated(Routing routing) {
        return instance instanceof Instance.AnswerSets program ? program.withPathsRestated(routing.budget()) : instance;
    }

    private AssignmentCursor byConflicts(Routing routing, Budget budget) {
        long seed = routing.settings().seed();
        return new ConflictEngine(
                        instance,
                        ConflictSettings.DEFAULT,
                        seed,
                        routing.progress().search(),
                        budget)
                .list();
    }

    private Solved<T> byLean(Instance source, Schedule schedule, Routing routing) {
        Translations translations = new Translations(routing);
        PartialEncoding encoding = translations.encoded(source, EncodingStyle.LEAN);
        if (!encoding.needsLaying()) {
            return Factoring.evaluate(translations.withoutSums(encoding, weights), schedule, routing);
        }
        Refinement quick = translations.decomposed(encoding, Refinement.QUICK_WORK);
        Scheduler<Solved<T>> scheduler = routing.scheduler(0);
        return routing.race(
                scheduler,
                Schedule.SUMS,
                method -> method == Method.LAYING
                        ? new LayingAttempt<>(encoding, quick, weights, schedule, scheduler, routing)
                        : new NestingAttempt<>(
                                method,
                                Tuning.FAVOURED,
                                inner -> Factoring.evaluate(
                                        new Translations(inner).laid(encoding, quick.best(), weights), schedule, inner),
                                routing));
    }

    /** It races the formula as it is, so it must be clearly narrower, and near the reach of the tables. */
    private Solved<T> byAddingVariables(Routing routing) {
        Budget budget = routing.budget();
        if (size(instance) + instance.variables() > budget.memory() / BYTES_PER_LITERAL / Tuning.STEP) {
            throw new TooWide();
        }
        CnfProblem written = new Translations(routing).asWritten(instance);
        CnfProblem factored = Bicliques.factored(written, budget);
        if (factored.clauses().size() > written.clauses().size() * Tuning.CLEARLY_SMALLER) {
            throw new TooWide();
        }
        int width = QuickWidth.of(PartialEncoding.of(factored).graph(), budget);
        if (width > Tables.WIDEST
                || width
                        > Tuning.CLEARLY_FASTER
                                * QuickWidth.of(PartialEncoding.of(written).graph(), budget)) {
            throw new TooWide();
        }
        return Factoring.evaluate(Subproblem.inFileOrder(factored, weights), components, routing);
    }

    /** Head cycles cannot be unfolded, and some other cycles only at a size that does not pay. */
    private Solved<T> byUnfolding(Routing routing) {
        Instance.AnswerSets program = (Instance.AnswerSets) restated(routing);
        Budget budget = routing.budget();
        Optional<Instance.AnswerSets> tight = smallUnfolding(program, budget);
        if (tight.isEmpty()) {
            if (!routing.runs(Method.SEARCH, components)) {
                throw new TooWide();
            }
            // Paid in advance, so that it waits until the other attempts have had as much.
            budget.charge(routing.tuning().simplifying());
            tight = program.unfolded(Tuning.LARGEST_UNFOLDING, budget);
        }
        return tight.isPresent() ? byLean(tight.get(), components, routing) : byPropagating(components, routing);
    }

    static Optional<Instance.AnswerSets> smallUnfolding(Instance.AnswerSets program, Budget budget) {
        long largest = Tuning.SMALL_UNFOLDING * program.program().size();
        return program.unfolded(Math.min(largest, budget.memory() / BYTES_PER_LITERAL), budget);
    }

    /** About the number of literals. */
    static long size(Instance instance) {
        if (instance instanceof Instance.Models models) {
            return 3L * models.formula().clauses().size();
        }
        return instance instanceof Instance.AnswerSets program
                ? program.program().size()
                : 0;
    }

    private Solved<T> byPropagating(Schedule schedule, Routing routing) {
        return Factoring.evaluate(new Translations(routing).propagating(instance, weights), schedule, routing);
    }
}
