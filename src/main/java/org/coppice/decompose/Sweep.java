package org.coppice.decompose;

/**
 * Path-like orders of a connected graph, after Sloan (1986). The front is the neighbours of the vertices taken so far.
 * From it and its neighbours goes next the vertex that widens it least, with a pull of random strength along an axis.
 */
final class Sweep {
    private static final int KEY_SCALE = 1 << 12;

    private final Graph graph;
    private final long[] key;
    private final boolean[] entered;
    private final boolean[] taken;
    private final VertexQueue candidates;

    private Sweep(Graph graph, double[] axis, double pull) {
        this.graph = graph;
        key = new long[axis.length];
        entered = new boolean[axis.length];
        taken = new boolean[axis.length];
        candidates = new VertexQueue(axis.length);
        int start = 0;
        for (int vertex = 0; vertex < axis.length; vertex++) {
            key[vertex] = (long) (KEY_SCALE * (graph.neighbours(vertex).length + pull * axis[vertex]));
            start = axis[vertex] < axis[start] ? vertex : start;
        }
        enter(start);
    }

    static int[] order(Graph graph, Dice dice, Effort effort) {
        Sweep sweep = new Sweep(graph, Axis.draw(graph, dice, effort), Math.scalb(1.0, dice.below(8) - 4));
        int[] order = new int[graph.vertices()];
        for (int i = 0; i < order.length; i++) {
            order[i] = sweep.take();
            effort.spend(60 + 20L * graph.neighbours(order[i]).length);
        }
        return order;
    }

    private int take() {
        int vertex = candidates.poll();
        taken[vertex] = true;
        enter(vertex);
        for (int neighbour : graph.neighbours(vertex)) {
            enter(neighbour);
        }
        return vertex;
    }

    private void enter(int vertex) {
        if (!entered[vertex]) {
            entered[vertex] = true;
            cheapen(vertex);
            for (int neighbour : graph.neighbours(vertex)) {
                cheapen(neighbour);
            }
        }
    }

    private void cheapen(int vertex) {
        if (!taken[vertex]) {
            key[vertex] -= KEY_SCALE;
            candidates.put(vertex, key[vertex]);
        }
    }
}
