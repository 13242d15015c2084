package org.coppice.engine.paths;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.coppice.core.algebra.CommutativeSemiring;
import org.coppice.core.limits.Budget;
import org.coppice.core.limits.Stop;
import org.coppice.core.problem.PathProblem;
import org.coppice.graph.Decomposition;
import org.coppice.graph.Graph;
import org.jspecify.annotations.Nullable;

/**
 * Sums ones over simple paths, eliminating one vertex after another. A row is the {@link Mates} of the edges below. No
 * cycle is ever closed and only source and target may end a piece, so what reaches the root is one path.
 */
public final class PathTables<T> {
    public static final int WIDEST = Mates.SLOTS - 1;

    private static final int BYTES_PER_ROW = 256;
    private static final int WORK_PER_ROW = 100;
    private static final int WORK_PER_PAIR = 10;
    private static final int WORK_PER_CHARGE = 500_000;

    private final PathProblem problem;
    private final CommutativeSemiring<T> semiring;
    private final Budget budget;
    private volatile long largestTable;
    private long uncharged;

    public PathTables(PathProblem problem, CommutativeSemiring<T> semiring, Budget budget) {
        this.problem = problem;
        this.semiring = semiring;
        this.budget = budget;
    }

    public static Graph graphOf(PathProblem problem) {
        Graph.Builder graph = new Graph.Builder(problem.vertices());
        problem.edges().forEach(edge -> graph.addEdge(edge[0], edge[1]));
        return graph.build();
    }

    /** The most rows of one table so far. Any thread may ask. */
    public long largestTable() {
        return largestTable;
    }

    public long bytes() {
        return largestTable * BYTES_PER_ROW;
    }

    /** Along a tree of the problem's graph that is no wider than {@link #WIDEST}. */
    public T evaluate(Graph graph, Decomposition tree) {
        int[] slots = slots(tree);
        List<@Nullable Long2ObjectMap<T>> below = new ArrayList<>(Collections.nCopies(graph.vertices() + 1, null));
        boolean[] eliminated = new boolean[graph.vertices()];
        Long2ObjectMap<T> unit = Long2ObjectMaps.singleton(0, semiring.one());
        for (int vertex : tree.order()) {
            Long2ObjectMap<T> children = below.set(vertex + 1, null);
            Long2ObjectMap<T> table = children == null ? unit : children;
            for (int neighbour : graph.neighbours(vertex)) {
                table = eliminated[neighbour] ? table : withEdge(table, slots[vertex], slots[neighbour]);
            }
            eliminated[vertex] = true;
            table = without(table, vertex, slots[vertex]);
            // The roots have the parent -1.
            Long2ObjectMap<T> siblings = below.get(tree.parent(vertex) + 1);
            below.set(tree.parent(vertex) + 1, siblings == null ? table : joined(siblings, table));
        }
        Long2ObjectMap<T> root = below.get(0);
        return root == null ? semiring.zero() : root.getOrDefault(0, semiring.zero());
    }

    /** Each vertex has one slot, distinct from all others in its bags. */
    private static int[] slots(Decomposition tree) {
        int[] order = tree.order();
        int[] slots = new int[order.length];
        for (int i = order.length - 1; i >= 0; i--) {
            int taken = Arrays.stream(tree.separator(order[i]))
                    .map(later -> 1 << slots[later])
                    .sum();
            slots[order[i]] = Integer.numberOfTrailingZeros(~taken);
        }
        return slots;
    }

    private Long2ObjectMap<T> withEdge(Long2ObjectMap<T> table, int first, int second) {
        Long2ObjectMap<T> result = new Long2ObjectLinkedOpenHashMap<>(2 * table.size());
        for (Long2ObjectMap.Entry<T> row : Long2ObjectMaps.fastIterable(table)) {
            add(result, row.getLongKey(), row.getValue());
            add(result, Mates.linked(row.getLongKey(), first, second), row.getValue());
        }
        return result;
    }

    private Long2ObjectMap<T> without(Long2ObjectMap<T> table, int vertex, int slot) {
        boolean isTerminal = vertex == problem.source() || vertex == problem.target();
        int fewest = problem.visited().get(vertex) ? Mates.INNER : Mates.UNTOUCHED;
        Long2ObjectMap<T> result = new Long2ObjectLinkedOpenHashMap<>(table.size() / 2);
        for (Long2ObjectMap.Entry<T> row : Long2ObjectMaps.fastIterable(table)) {
            long mates = isTerminal ? Mates.linked(row.getLongKey(), slot, Mates.TERMINAL) : row.getLongKey();
            int code = Mates.code(mates, slot);
            if (mates != Mates.DEAD && (code == Mates.INNER || code == fewest)) {
                add(result, Mates.with(mates, slot, Mates.UNTOUCHED), row.getValue());
            }
        }
        return result;
    }

    private Long2ObjectMap<T> joined(Long2ObjectMap<T> left, Long2ObjectMap<T> right) {
        long[] keys = right.keySet().toLongArray();
        List<T> values = new ArrayList<>(right.values());
        Long2ObjectMap<T> result = new Long2ObjectLinkedOpenHashMap<>(Math.max(left.size(), right.size()));
        for (Long2ObjectMap.Entry<T> row : Long2ObjectMaps.fastIterable(left)) {
            for (int i = 0; i < keys.length; i++) {
                long mates = Mates.joined(row.getLongKey(), keys[i]);
                if (mates != Mates.DEAD) {
                    add(result, mates, semiring.times(row.getValue(), values.get(i)));
                }
            }
            charge(result, (long) WORK_PER_PAIR * keys.length);
        }
        return result;
    }

    private void add(Long2ObjectMap<T> table, long mates, T value) {
        if (mates != Mates.DEAD) {
            T earlier = table.put(mates, value);
            if (earlier != null) {
                table.put(mates, semiring.plus(earlier, value));
            }
            charge(table, WORK_PER_ROW);
        }
    }

    private void charge(Long2ObjectMap<T> growing, long work) {
        uncharged += work;
        if (uncharged >= WORK_PER_CHARGE) {
            long largest = Math.max(largestTable, growing.size());
            largestTable = largest;
            if (bytes() > budget.memory()) {
                throw new Stop(Stop.Reason.MEMORY);
            }
            budget.charge(uncharged);
            uncharged = 0;
        }
    }
}
