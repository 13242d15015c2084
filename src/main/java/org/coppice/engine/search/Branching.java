package org.coppice.engine.search;

import org.coppice.graph.Decomposition;
import org.coppice.sat.CdclSolver;

/**
 * Chooses the variable to branch on by its occurrences in the component, its part in recent conflicts, and its height
 * in the decomposition. After Korhonen and Järvisalo (CP 2021), height counts the more, the narrower the decomposition
 * is for its number of variables.
 */
final class Branching {
    private static final float CONFLICT_WEIGHT = 10;
    private static final double HEIGHT_WEIGHT = 100;
    private static final double MAX_HEIGHT_WEIGHT = 1e7;
    private static final double MIN_HEIGHT_WEIGHT = 20;

    private static final int CLAUSE_WIDTH = 3;
    /** The bags of a wider guide take too much room to spell out. */
    private static final int WIDEST_INSPECTED = 100;

    private final Incidence graph;
    private final float[] heights;
    private final int[] degrees;

    Branching(SearchNumbering layout, Incidence graph, Decomposition guide) {
        this.graph = graph;
        int[] depths = bagDepths(guide);
        int deepest = 1;
        for (int depth : depths) {
            deepest = Math.max(deepest, depth);
        }
        double size = Math.max(1, layout.variables);
        double weight =
                Math.min(MAX_HEIGHT_WEIGHT, HEIGHT_WEIGHT * Math.exp(size / branchingWidth(layout, guide)) / size);
        weight = Math.max(weight, MIN_HEIGHT_WEIGHT);
        heights = new float[layout.variables + 1];
        degrees = new int[layout.variables + 1];
        long[] everything = graph.everything();
        for (int variable = 1; variable <= layout.variables; variable++) {
            heights[variable] = (float) (weight * (deepest - depths[layout.originals[variable] - 1]) / deepest);
            degrees[variable] = graph.adjacent.overlap(variable, everything);
        }
    }

    /** A clause in a bag cannot be branched on, and it takes several of its variables to settle it. */
    private static int branchingWidth(SearchNumbering layout, Decomposition guide) {
        int given = layout.problemVariables;
        int widest = Math.max(1, guide.width());
        if (guide.order().length == given || widest > WIDEST_INSPECTED) {
            return widest;
        }
        for (int vertex : guide.order()) {
            int width = 0;
            for (int later : guide.separator(vertex)) {
                width += later < given ? 1 : CLAUSE_WIDTH;
            }
            widest = Math.max(widest, width);
        }
        return widest;
    }

    /** By vertex, how many maximal bags lie above it. A vertex whose bag holds all of its parent's extends that bag. */
    private static int[] bagDepths(Decomposition guide) {
        int[] order = guide.order();
        int[] depths = new int[order.length];
        int[] heirs = new int[order.length];
        for (int i = order.length - 1; i >= 0; i--) {
            int parent = guide.parent(order[i]);
            if (parent >= 0 && guide.separatorSize(order[i]) > guide.separatorSize(parent)) {
                heirs[parent] = order[i] + 1;
            }
        }
        for (int i = order.length - 1; i >= 0; i--) {
            int parent = guide.parent(order[i]);
            if (parent >= 0) {
                depths[order[i]] = depths[parent] + (heirs[parent] == order[i] + 1 ? 0 : 1);
            }
        }
        return depths;
    }

    /** The best variable of the component among the given ones; 0 if there is none. */
    int choose(NodeSet component, long[] among, CdclSolver solver) {
        int best = 0;
        float bestScore = -1;
        int variableWords = 0;
        while (variableWords < component.size && component.used[variableWords] < graph.variableWords) {
            variableWords++;
        }
        for (int i = variableWords - 1; i >= 0; i--) {
            int word = component.used[i];
            for (long rest = component.bits[word] & among[word]; rest != 0; rest ^= Long.highestOneBit(rest)) {
                int variable = word << 6 | (Long.SIZE - 1 - Long.numberOfLeadingZeros(rest));
                float score = heights[variable] + CONFLICT_WEIGHT * solver.involvement(variable);
                if (score + degrees[variable] > bestScore) {
                    score += graph.adjacent.overlap(variable, component.bits);
                    if (score > bestScore) {
                        best = variable;
                        bestScore = score;
                    }
                }
            }
        }
        return best;
    }
}
