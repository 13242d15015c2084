package org.coppice.engine.search;

import java.util.Arrays;
import java.util.BitSet;
import org.coppice.core.algebra.Weights;
import org.coppice.core.limits.Budget;
import org.coppice.core.problem.CnfProblem;
import org.coppice.engine.cache.ComponentCache;
import org.coppice.engine.search.SearchNumbering.Role;
import org.coppice.graph.Decomposition;

/** Sums over the answers of a problem by branching, splitting into components and caching. Holds what workers share. */
public final class Search<T> {
    /** The cache may fill one of so many parts of the heap. */
    private static final int CACHE_SHARE = 3;

    private static final int SET_UP_PER_LITERAL = 300;
    private static final long WORK_ALONE = 20_000_000;
    /** Up to this width the guide is balanced, which makes its depth logarithmic and its bags larger. */
    private static final int MAX_BALANCED_WIDTH = 4;

    final SearchNumbering layout;
    final Incidence graph;
    final Branching branching;
    final Valuation<T> values;
    final ComponentCache<T> cache;
    final long[] first;
    final long[] shown;
    final long[] hidden;
    final long[] strictShadows;
    final boolean dropsPureLiterals;

    private final Budget budget;

    /** @param guide a decomposition of any graph in which vertex {@code v - 1} is variable {@code v} */
    public Search(CnfProblem problem, Weights<T> weights, Decomposition guide, Budget budget) {
        this(problem, weights, guide, new BitSet(), budget);
    }

    /** In a component that has some of these shown variables, it branches on no other. */
    public Search(CnfProblem problem, Weights<T> weights, Decomposition guide, BitSet first, Budget budget) {
        Decomposition rooted = guide.width() <= MAX_BALANCED_WIDTH ? guide.balanced() : guide.centred();
        this.budget = budget;
        budget.charge(problem.literals() * SET_UP_PER_LITERAL);
        layout = new SearchNumbering(problem, rooted);
        graph = new Incidence(layout, budget);
        branching = new Branching(layout, graph, rooted);
        values = new Valuation<>(layout, weights);
        cache = new ComponentCache<>(budget.memory() / CACHE_SHARE);
        BitSet renumbered = new BitSet();
        for (int variable = 1; variable <= layout.variables && !first.isEmpty(); variable++) {
            renumbered.set(variable, layout.roles[variable] == Role.SHOWN && first.get(layout.originals[variable]));
        }
        this.first = first.isEmpty()
                ? new long[0]
                : Arrays.copyOf(renumbered.toLongArray(), layout.variables / Long.SIZE + 1);
        shown = layout.withRole(Role.SHOWN);
        hidden = layout.withRole(Role.HIDDEN);
        strictShadows = layout.withRole(Role.STRICT_SHADOW);
        dropsPureLiterals = problem.isProjected() && !layout.checksMinimality;
    }

    /**
     * The sum, over the answers, of the product of their literals' weights. With several threads the order of the
     * semiring's operations varies from run to run; with one it is fixed.
     */
    public T evaluate() {
        return new WorkerPool<>(this, WORK_ALONE, budget).evaluate();
    }

    /** Whether a {@link WordSearch} may do so: it knows no shadows, and no variables that must go first. */
    boolean takesSmallComponentsApart() {
        return !layout.checksMinimality && first.length == 0;
    }

    /** What the cache holds; any thread may ask. */
    public long bytes() {
        return cache.bytes();
    }
}
