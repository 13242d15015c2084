package org.coppice.width;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.coppice.limits.Budget;
import org.coppice.limits.Stop;

/** Narrows the bounds on the graphs of one input, in turns. The end of the budget ends the search and nothing else. */
public final class Survey {
    /** The work on each graph where no more is asked for; the same input and seed then give the same widths. */
    private static final long GLANCE = 20_000_000;

    private static final long LONGEST_TURN = 100_000_000;

    private final Map<GraphKind, Bounds> graphs = new EnumMap<>(GraphKind.class);

    public Survey(Hypergraph input, Set<GraphKind> kinds, long seed, Budget budget) {
        for (GraphKind kind : kinds) {
            graphs.put(kind, Bounds.of(input, kind, seed, budget));
        }
        turn(GLANCE, budget);
    }

    /** Goes on until every width is proven optimal, or a turn ends after this part of the budget has. */
    public void exhaust(Budget share) {
        long work = GLANCE;
        while (turn(work, share)) {
            work = Math.min(work + work / 2, LONGEST_TURN);
        }
    }

    /** Of a graph that was asked for. */
    public Bounds bounds(GraphKind kind) {
        return Objects.requireNonNull(graphs.get(kind));
    }

    Map<GraphKind, Bounds> graphs() {
        return graphs;
    }

    /** The least width among the graphs. */
    public int width() {
        int least = Integer.MAX_VALUE;
        for (Bounds bounds : graphs.values()) {
            least = Math.min(least, bounds.width());
        }
        return least;
    }

    /** Says whether another turn may help. */
    private boolean turn(long work, Budget share) {
        boolean open = false;
        try {
            for (Bounds bounds : graphs.values()) {
                share.check();
                bounds.improve(work);
                open |= bounds.isOpen();
            }
        } catch (Stop stopped) {
            open = false;
        }
        Bounds primal = graphs.get(GraphKind.PRIMAL);
        Bounds incidence = graphs.get(GraphKind.INCIDENCE);
        if (primal != null && incidence != null) {
            incidence.learnFromPrimal(primal);
        }
        return open;
    }
}
