package org.coppice.route;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.coppice.algebra.Semiring;
import org.coppice.limits.Budget;
import org.coppice.limits.Stop;
import org.coppice.sat4j.Enumeration;
import org.coppice.sat4j.Share;
import org.coppice.search.Search;
import org.coppice.simplify.Simplified;
import org.coppice.slice.Cut;
import org.coppice.slice.Slices;
import org.coppice.tables.Tables;

/** Takes each component of one translation up the engines, from the cheapest attempt to the one that never gives up. */
final class Ladder<T> {
    private final Settings settings;
    private final Progress progress;
    private final Budget budget;
    private final Semiring<T> semiring;

    /** How many unfinished components have another after them; while there is none, answers found bound the count. */
    private int waiting;

    Ladder(Settings settings, Progress progress, Budget budget, Semiring<T> semiring) {
        this.settings = settings;
        this.progress = progress;
        this.budget = budget;
        this.semiring = semiring;
    }

    /** The value of the part by whichever engines it takes. */
    T climb(Part<T> part) {
        return wholly(part, component -> Optional.of(prepare(component))).orElseThrow();
    }

    /** The value by tables of at most so many rows. Dense ones may be larger: if cheap, or later if affordable. */
    Optional<T> byTables(Part<T> part, long mostRows) {
        return byTables(part, mostRows, mostRows);
    }

    /** The same, with another limit for plain rows whose width bounds their time. */
    Optional<T> byTables(Part<T> part, long mostRows, long mostIfCheap) {
        return wholly(part, component -> {
            Planner<T> planner = new Planner<>(component, settings.seed(), budget);
            planner.refine(Thresholds.QUICK_DECOMPOSING);
            boolean first = mostRows == Thresholds.FEW_ROWS;
            if (first && !(planner.allowsDense() && planner.cost() <= Thresholds.FIRST_DENSE_COST)) {
                return tables(planner, mostRows);
            }
            planner.refine(Thresholds.THOROUGH_DECOMPOSING);
            boolean cheap = component.problem().hasPlainRows() && planner.cost() <= Thresholds.FIRST_DENSE_COST;
            return tables(planner, planner.isAffordable() ? Long.MAX_VALUE : cheap ? mostIfCheap : mostRows);
        });
    }

    /** The value by search alone, within so much work for each component. */
    Optional<T> bySearch(Part<T> part, long work) {
        return wholly(part, component -> {
            Planner<T> planner = new Planner<>(component, settings.seed(), budget);
            planner.refineUpTo(Thresholds.QUICK_DECOMPOSING);
            Route route = new Route(Engine.SEARCH, Math.max(0, planner.best().width()), "quicker than the tables");
            return attempt(route, () -> Search.attempt(component.problem(), component.weights(), planner.best(), done -> done < work, budget)
                    .orElseThrow(() -> new Stop(Stop.Reason.MEMORY)));
        });
    }

    /** The value by Sat4j alone, within so much work for each component. */
    Optional<T> bySat4j(Part<T> part, long work, String reason) {
        return wholly(part, component -> sat4j(component, work, new Route(Engine.SAT4J, Route.UNMEASURED, reason)));
    }

    /** Simplifies one component, with work in proportion to what is at stake, and routes what is left. */
    private T prepare(Part<T> part) {
        Planner<T> planner = new Planner<>(part, settings.seed(), budget);
        if (planner.best().width() <= Thresholds.TANGLED_WIDTH) {
            planner.refineUpTo(Math.min(Thresholds.QUICK_DECOMPOSING, mostDecomposing(part)));
        }
        if (part.isOnlyProjected() && !settings.tablesOnly()) {
            return prepareProjected(part, planner);
        }
        if (planner.cost() > Thresholds.TRIVIAL_COST) {
            long work =
                    (long) Math.min((double) mostSimplifying(part), planner.cost() * Thresholds.SIMPLIFYING_PER_ENTRY);
            boolean narrow = planner.isHopeful() || planner.cost() <= Thresholds.NARROW_COST;
            Simplified smaller = narrow ? null : part.shrink(work, settings.seed(), budget);
            if (smaller == null || planner.isWidenedBy(smaller)) {
                smaller = part.simplify(work, settings.seed(), budget);
            }
            if (!narrow || !isSame(part, smaller)) {
                return routeEach(part, smaller, Thresholds.FIRST_REVIEW);
            }
        }
        return route(part, planner, Thresholds.FIRST_REVIEW);
    }

    /** Width says little of what a projection costs: unless small tables do, fewer hidden variables matter more. */
    private T prepareProjected(Part<T> part, Planner<T> planner) {
        boolean narrow = planner.cost() <= Thresholds.NARROW_COST && settings.engine() != Engine.SEARCH;
        Optional<T> value = narrow ? tables(planner, Thresholds.FEW_ROWS) : Optional.empty();
        if (value.isPresent()) {
            return value.get();
        }
        if (part.problem().shown().cardinality() <= Thresholds.FEW_SHOWN) {
            Review<T> review = new Review<>(part, planner, Thresholds.FIRST_REVIEW, settings, budget);
            return search(part, planner, review, settings.engine() == Engine.SEARCH ? "forced" : "few shown variables");
        }
        return routeEach(part, part.shrink(mostSimplifying(part), settings.seed(), budget), Thresholds.FIRST_REVIEW);
    }

    private static long mostSimplifying(Part<?> part) {
        long earned = Part.size(part.problem()) * Thresholds.SIMPLIFYING_PER_LITERAL;
        return Math.min(Thresholds.MOST_SIMPLIFYING, Thresholds.FIRST_SIMPLIFYING + earned);
    }

    private static long mostDecomposing(Part<?> part) {
        return part.isOnlyProjected() ? Part.size(part.problem()) * Thresholds.DECOMPOSING_PER_LITERAL : Long.MAX_VALUE;
    }

    private T routeEach(Part<T> part, Simplified smaller, long firstReview) {
        return product(
                        part,
                        smaller,
                        each -> Optional.of(route(each, new Planner<>(each, settings.seed(), budget), firstReview)))
                .orElseThrow();
    }

    /** The routing decision for one component. */
    private T route(Part<T> part, Planner<T> planner, long firstReview) {
        planner.refineUpTo(Math.min(Thresholds.GUIDE_DECOMPOSING, mostDecomposing(part)));
        if (planner.isHopeful()) {
            planner.refineUpTo(Thresholds.THOROUGH_DECOMPOSING);
        }
        Review<T> review = new Review<>(part, planner, firstReview, settings, budget);
        if (settings.engine() == Engine.SEARCH) {
            return search(part, planner, review, "forced");
        }
        boolean cheap = (planner.isCheap() || settings.tablesOnly()) && review.takesTables();
        return (cheap ? fullTables(planner) : tables(planner, Thresholds.FEW_ROWS))
                .or(() -> listed(part, planner))
                .or(() -> largerTables(part, planner))
                .orElseGet(() -> search(part, planner, review, "too wide for the tables"));
    }

    /** Searches until there is a value, or the review has found a better way to it. */
    private T search(Part<T> part, Planner<T> planner, Review<T> review, String reason) {
        if (settings.tablesOnly()) {
            throw new TooWide();
        }
        Optional<T> value = Optional.empty();
        while (value.isEmpty()) {
            progress.start(new Route(Engine.SEARCH, Math.max(0, planner.best().width()), reason));
            value = Search.attempt(part.problem(), part.weights(), planner.best(), review, budget);
            Simplified smaller = review.smaller();
            if (value.isPresent()) {
                progress.finish();
            } else if (smaller != null) {
                return routeEach(part, smaller, review.next());
            } else if (review.takesTables()) {
                value = fullTables(planner);
            } else if (review.takesSetRows()) {
                value = tables(planner, Thresholds.MANY_ROWS);
            }
        }
        return value.get();
    }

    private Optional<T> listed(Part<T> part, Planner<T> planner) {
        Route route = new Route(Engine.SAT4J, planner.best().width(), "too wide, but few answers");
        if (part.problem().checksMinimality()) {
            return sat4j(part, Thresholds.SAT4J_MINIMAL_SHARE, route);
        }
        return Part.size(part.problem()) <= Thresholds.SAT4J_SHARE
                ? sat4j(part, Thresholds.SAT4J_SHARE, route)
                : Optional.empty();
    }

    private Optional<T> largerTables(Part<T> part, Planner<T> planner) {
        if (part.problem().checksMinimality()) {
            return fullTables(planner);
        }
        boolean promising = planner.suitsManyRows() && !part.problem().isProjected();
        return promising ? tables(planner, Thresholds.MANY_ROWS) : Optional.empty();
    }

    private Optional<T> fullTables(Planner<T> planner) {
        planner.refine(Thresholds.THOROUGH_DECOMPOSING);
        return tables(planner, Long.MAX_VALUE);
    }

    private static boolean isSame(Part<?> part, Simplified smaller) {
        return smaller.problem().variables() == part.problem().variables()
                && smaller.problem().clauses().size()
                        == part.problem().clauses().size()
                && smaller.problem().shown().equals(part.problem().shown());
    }

    private Optional<T> tables(Planner<T> planner, long mostRows) {
        int width = Math.max(0, planner.best().width());
        progress.measured(width);
        boolean forced = settings.engine() == Engine.DP;
        if (width > Tables.WIDEST || (width > settings.maxWidth() && !forced)) {
            return Optional.empty();
        }
        Planner.Plan<T> plan = planner.plan(false);
        Route route = new Route(Engine.DP, width, forced ? "forced" : "the tables are small enough");
        Slices<T> slices = new Slices<>(plan.problem(), plan.weights(), plan.tree(), settings.shelf(), budget);
        boolean unlimited = mostRows == Long.MAX_VALUE && plan.tree().width() <= Tables.WIDEST;
        if (unlimited && planner.isAffordable() && planner.cost() > Thresholds.LEAST_SLICED_COST) {
            return sliced(slices, slices.fittingCut(), route);
        }
        boolean impatient =
                settings.tablesOnly() && settings.maxWidth() == Integer.MAX_VALUE && !planner.isAffordable();
        long rows = impatient ? Math.min(mostRows, Thresholds.MANY_ROWS) : mostRows;
        Tables whole = new Tables(plan.problem(), plan.tree(), rows, unlimited ? settings.shelf() : null, budget);
        Optional<T> value = attempt(route, () -> whole.evaluate(plan.weights()));
        if (value.isPresent() || !unlimited || !forced) {
            return value;
        }
        // The tables were not sparse enough, and no other engine may take over.
        boolean dense = planner.isHopeful();
        Cut cut = dense ? slices.fittingCut() : slices.cheapCut();
        return dense || cut.slices() > 1 ? sliced(slices, cut, route) : value;
    }

    private Optional<T> sliced(Slices<T> slices, Cut cut, Route route) {
        String reason = route.reason() + (cut.slices() > 1 ? ", in " + cut.slices() + " slices" : "");
        return attempt(new Route(Engine.DP, route.width(), reason), () -> slices.evaluate(cut));
    }

    private Optional<T> sat4j(Part<T> part, long work, Route route) {
        if (settings.tablesOnly()) {
            return Optional.empty();
        }
        return attempt(route, () -> {
            Semiring<T> numbers = part.weights().semiring();
            if (part.problem().clauses().isEmpty() && !part.problem().checksMinimality()) {
                return free(part, numbers);
            }
            return Enumeration.evaluate(
                    part.problem(),
                    part.weights(),
                    new Share(work),
                    found -> progress.found(waiting == 0 ? found : 0),
                    budget);
        });
    }

    private T free(Part<T> part, Semiring<T> numbers) {
        Deque<T> factors = new ArrayDeque<>();
        part.problem().shown().stream()
                .forEach(variable -> factors.add(
                        numbers.plus(part.weights().of(variable), part.weights().of(-variable))));
        return balancedProduct(factors);
    }

    /** Empty if the engine outgrows its limit or the memory; all that it held is then garbage. */
    private Optional<T> attempt(Route route, Supplier<T> engine) {
        progress.start(route);
        try {
            T value = engine.get();
            progress.finish();
            return Optional.of(value);
        } catch (Stop stop) {
            if (stop.reason() != Stop.Reason.MEMORY) {
                throw stop;
            }
            return Optional.empty();
        } catch (Share.Spent | OutOfMemoryError outgrown) {
            return Optional.empty();
        }
    }

    /** If one component has no value, the routes that the others took do not count. */
    private Optional<T> wholly(Part<T> part, Function<Part<T>, Optional<T>> engine) {
        Optional<T> value = product(part, part.simplify(0, settings.seed(), budget), engine);
        if (value.isEmpty()) {
            progress.discardFinished();
        }
        return value;
    }

    /** Multiplies the values of the components that are left after a simplification; empty if one has none. */
    private Optional<T> product(Part<T> part, Simplified simplified, Function<Part<T>, Optional<T>> engine) {
        Deque<T> factors = new ArrayDeque<>(List.of(simplified.factor(part.weights())));
        int small = settings.engine() == Engine.SAT4J ? 1 : Thresholds.SMALL_COMPONENT;
        List<Part<T>> components = part.after(simplified).components(small);
        for (int i = 0; i < components.size(); i++) {
            int later = i + 1 < components.size() ? 1 : 0;
            waiting += later;
            Optional<T> value = engine.apply(components.get(i));
            waiting -= later;
            if (value.isEmpty() || value.get().equals(semiring.zero())) {
                return value;
            }
            factors.add(value.get());
        }
        return Optional.of(balancedProduct(factors));
    }

    private T balancedProduct(Deque<T> factors) {
        while (factors.size() > 1) {
            factors.addLast(semiring.times(factors.removeFirst(), factors.removeFirst()));
        }
        return factors.isEmpty() ? semiring.one() : factors.getFirst();
    }
}
