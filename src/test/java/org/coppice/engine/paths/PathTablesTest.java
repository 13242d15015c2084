package org.coppice.engine.paths;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.coppice.core.algebra.Integers;
import org.coppice.core.limits.Budget;
import org.coppice.core.problem.PathProblem;
import org.coppice.graph.Decomposer;
import org.coppice.graph.Graph;
import org.coppice.testing.Seeds;
import org.junit.jupiter.api.Test;

public class PathTablesTest {
    public static BigInteger count(PathProblem problem) {
        Graph graph = PathTables.graphOf(problem);
        Decomposer tree = new Decomposer(graph, Decomposer.Goal.SWEEP, 1, Budget.unlimited());
        return new PathTables<>(problem, Integers.RING, Budget.unlimited()).evaluate(graph, tree.best());
    }

    @Test
    void agreesWithWalkingEveryPath() {
        Seeds.each(400, random -> {
            int vertices = 2 + random.nextInt(10);
            double density = random.nextDouble() * 0.7;
            List<int[]> edges = new ArrayList<>();
            BitSet visited = new BitSet();
            for (int u = 0; u < vertices; u++) {
                visited.set(u, random.nextInt(4) == 0);
                for (int v = 0; v < u; v++) {
                    if (random.nextDouble() < density) {
                        edges.add(new int[] {u, v});
                    }
                }
            }
            PathProblem problem = new PathProblem(vertices, edges, 0, 1, visited);
            assertEquals(BigInteger.valueOf(walk(problem, PathTables.graphOf(problem), 0, 1)), count(problem));
        });
    }

    /** Every slot is in use. Each order of some of the 11 other vertices is a path. */
    @Test
    void countsThePathsOfTheWidestClique() {
        List<int[]> edges = new ArrayList<>();
        for (int u = 0; u <= PathTables.WIDEST; u++) {
            for (int v = 0; v < u; v++) {
                edges.add(new int[] {u, v});
            }
        }
        assertEquals(
                BigInteger.valueOf(108_505_112),
                count(new PathProblem(PathTables.WIDEST + 1, edges, 0, 1, new BitSet())));
    }

    private static long walk(PathProblem problem, Graph graph, int at, int seen) {
        if (at == problem.target()) {
            return problem.visited().stream().allMatch(vertex -> (seen >> vertex & 1) == 1) ? 1 : 0;
        }
        long paths = 0;
        for (int next : graph.neighbours(at)) {
            paths += (seen >> next & 1) == 0 ? walk(problem, graph, next, seen | 1 << next) : 0;
        }
        return paths;
    }
}
