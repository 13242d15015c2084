package org.coppice.engine;

import org.coppice.core.limits.Stop;
import org.coppice.engine.sat4j.Solutions;
import org.coppice.engine.tables.Tables;
import org.jspecify.annotations.Nullable;

/** The attempts on one component, and what a better tree or a smaller problem does to them. */
final class ComponentRace<T> {
    final Subproblem<T> part;
    final Schedule schedule;

    private final int round;
    private final Routing routing;
    private final boolean givesUpWhenWide;
    private final Scheduler<Solved<T>> scheduler;
    private final DecomposingAttempt<T> decomposing;
    private volatile @Nullable TablesAttempt<T> sparse;
    private volatile @Nullable SearchAttempt<T> search;

    private ComponentRace(Subproblem<T> part, Schedule schedule, int round, Routing routing) {
        this.part = part;
        this.schedule = schedule;
        this.round = round;
        this.routing = routing;
        Settings settings = routing.settings();
        boolean tablesAlone = settings.engine() == Engine.AUTO && !routing.runs(Method.SEARCH, schedule);
        // Nothing else may ever count a program with cycles, so a first tree that is too wide settles nothing.
        givesUpWhenWide = tablesAlone && (settings.tablesOnly() || schedule != Schedule.CYCLIC_COMPONENT);
        scheduler = routing.scheduler(part.problem().literals());
        decomposing = new DecomposingAttempt<>(this, tablesAlone, routing);
    }

    /**
     * Throws {@link TooWide} or {@link Stop} if no attempt of the schedule succeeds.
     *
     * @param round how often the component has been simplified
     */
    static <T> Solved<T> run(Subproblem<T> part, Schedule schedule, int round, Routing routing) {
        if (!routing.runs(Method.DECOMPOSING, schedule)) {
            return routing.race(routing.scheduler(0), schedule, method -> bySat4j(part, Route.UNMEASURED, routing));
        }
        ComponentRace<T> race = new ComponentRace<>(part, schedule, round, routing);
        routing.progress().measured(race.tree().width());
        return routing.race(race.scheduler, schedule, race::attempt);
    }

    private Attempt<Solved<T>> attempt(Method method) {
        return switch (method) {
            case DECOMPOSING -> decomposing;
            case SIMPLIFYING -> new SimplifyingAttempt<>(this, round, routing);
            case DENSE_TABLES -> new TablesAttempt<>(method, this, routing);
            case SPARSE_TABLES -> newSparseTables();
            case SEARCH -> newSearch();
            case SAT4J -> bySat4j(part, tree().width(), routing);
            default -> throw new IllegalArgumentException(method + " does not take a component");
        };
    }

    private TablesAttempt<T> newSparseTables() {
        TablesAttempt<T> attempt = new TablesAttempt<>(Method.SPARSE_TABLES, this, routing);
        sparse = attempt;
        return attempt;
    }

    private SearchAttempt<T> newSearch() {
        boolean probes = search == null
                && !part.problem().checksMinimality()
                && tree().cost() > (part.allowsDense() ? Tuning.PARALLEL_COST : Tuning.EVEN_ROWS);
        SearchAttempt<T> attempt = new SearchAttempt<>(this, probes, routing);
        search = attempt;
        return attempt;
    }

    private static <T> Attempt<Solved<T>> bySat4j(Subproblem<T> part, int width, Routing routing) {
        return new ListingAttempt<>(
                Method.SAT4J, width, budget -> new Solutions(part.problem(), budget), part.weights(), routing);
    }

    DecomposedGraph tree() {
        return decomposing.best();
    }

    /** Zero until they begin. */
    double promiseOfSparseTables() {
        TablesAttempt<T> tables = sparse;
        return tables == null || tables.used() == null ? 0 : tables.outlook().promise();
    }

    boolean awaitsBetterTree() {
        return decomposing.isRepaid();
    }

    Subproblem<T> ordered() {
        return decomposing.ordered();
    }

    /** Whether wide input is another race's business, so that no time should go into making it narrower. */
    boolean givesUpWhenWide() {
        return givesUpWhenWide;
    }

    boolean fitsAKey() {
        return tree().width() <= Tables.WIDEST;
    }

    boolean allowsTables(DecomposedGraph tree) {
        return tree.width() <= Tables.WIDEST && routing.settings().allowsTables(tree.width());
    }

    boolean isWithinDenseReach(DecomposedGraph tree) {
        double reach = routing.settings().tablesOnly() ? Tuning.DENSE_REACH_BEFORE_HAND_OVER : Tuning.DENSE_REACH;
        return part.allowsDense() && tree.cost() <= reach;
    }

    /** Whether dense tables are the likely winner: on costly ones, a search often wins unless the problem is long. */
    boolean favoursDenseTables() {
        DecomposedGraph tree = tree();
        boolean isLong = Promise.isLong(part.problem(), tree.width());
        double most = isLong ? Tuning.DENSE_REACH_BEFORE_HAND_OVER : Tuning.PARALLEL_COST * Tuning.FAVOURED;
        return isWithinDenseReach(tree) && (search == null || tree.cost() <= most);
    }

    /** Restarts what the tree would speed up enough. */
    void foundTree(DecomposedGraph better) {
        routing.progress().measured(better.width());
        TablesAttempt<T> tables = sparse;
        DecomposedGraph walked = tables == null ? null : tables.used();
        if (tables != null && walked != null && repaysRestart(tables, tablesTime(better, walked))) {
            scheduler.restart(Method.SPARSE_TABLES);
        }
        SearchAttempt<T> searching = search;
        DecomposedGraph guide = searching == null ? null : searching.used();
        if (searching != null
                && guide != null
                && tellsOfTheSearch(better)
                && repaysRestart(searching, searchTime(better, guide))) {
            scheduler.restart(Method.SEARCH);
        }
    }

    /** A wide tree whose bags hold a good part of all variables guides no search, and few shown ones need no guide. */
    boolean tellsOfTheSearch(DecomposedGraph tree) {
        boolean tangled =
                tree.width() > Tables.WIDEST && part.problem().variables() < Planner.TANGLED_RATIO * tree.width();
        return !tangled && !Promise.hasFewShown(part.problem());
    }

    /** The expected time of tables along the one tree, as a part of that along the other. States multiply the rows. */
    private double tablesTime(DecomposedGraph tree, DecomposedGraph other) {
        return Math.pow(part.problem().hasPlainRows() ? 2 : 4, tree.rating() - other.rating());
    }

    /** The same for a search. */
    static double searchTime(DecomposedGraph tree, DecomposedGraph other) {
        return Math.pow((double) tree.width() / Math.max(1, other.width()), Tuning.SEARCH_WIDTH_EXPONENT);
    }

    /** Getting as far again must cost little more than finding the tree did, which bounds what restarts can lose. */
    private boolean repaysRestart(Attempt<?> attempt, double timeRatio) {
        return timeRatio <= Tuning.CLEARLY_FASTER && attempt.spent() * timeRatio <= 2.0 * decomposing.spent();
    }

    /** Sparse tables that are doing well go on, and so does their tree, since a smaller problem may be a wider one. */
    void yieldToSmaller() {
        boolean doingWell = promiseOfSparseTables() >= Tuning.EVEN;
        for (Method method : Method.values()) {
            boolean servesTables = method == Method.SPARSE_TABLES || method == Method.DECOMPOSING;
            if (method != Method.SIMPLIFYING && !(servesTables && doingWell)) {
                scheduler.retire(method);
            }
        }
    }
}
