package org.coppice.decompose;

import static org.coppice.decompose.EliminationForest.NONE;

/** Moves the root of each tree to the bag of its centroid, by turning round the path between them, the spine. */
final class Centring {
    private Centring() {}

    /** Vertices off the spine go first, as before; one on it goes the later, the nearer to the centroid it reaches. */
    static int[] order(Graph graph, int[] order, int[] parent) {
        int[] sizes = EliminationForest.subtreeSizes(parent, order);
        int[] anchorDepth = new int[order.length];
        boolean[] onSpine = new boolean[order.length];
        int treeSize = 0;
        for (int i = order.length - 1; i >= 0; i--) {
            int vertex = order[i];
            boolean root = parent[vertex] == NONE;
            treeSize = root ? sizes[vertex] : treeSize;
            onSpine[vertex] = sizes[vertex] > treeSize / 2;
            anchorDepth[vertex] = (root ? 0 : anchorDepth[parent[vertex]]) + (onSpine[vertex] ? 1 : 0);
        }
        int[] reach = new int[order.length];
        for (int vertex : order) {
            if (onSpine[vertex]) {
                reach[vertex] = anchorDepth[vertex];
                for (int neighbour : graph.neighbours(vertex)) {
                    reach[vertex] = Math.max(reach[vertex], anchorDepth[neighbour]);
                }
            }
        }
        return Orders.sortedBy(order, reach);
    }
}
