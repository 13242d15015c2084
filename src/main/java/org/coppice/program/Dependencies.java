package org.coppice.program;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;

/** The positive cycles of a program: the strongly connected components of "a head depends on its positive body". */
public final class Dependencies {
    /** The component of every atom that lies on no cycle. */
    public static final int ACYCLIC = 0;

    private final Program program;
    private final int[] components;
    private int cyclicComponents;

    /** Arc i leads from {@code sources[i]} to {@code targets[i]}; a rule with several heads is a vertex itself. */
    private final IntArrayList sources = new IntArrayList();

    private final IntArrayList targets = new IntArrayList();

    public Dependencies(Program program) {
        this.program = program;
        components = new int[program.atoms() + 1];
        int vertices = components.length;
        for (Rule rule : program.rules()) {
            if (rule.head().length == 1) {
                addBodyArcs(rule, rule.head()[0]);
            } else if (rule.head().length > 1) {
                addBodyArcs(rule, vertices);
                for (int atom : rule.head()) {
                    addArc(vertices, atom);
                }
                vertices++;
            }
        }
        IntArrayList arcs = arcsBehindCycles(vertices);
        if (!arcs.isEmpty()) {
            numberComponents(arcs);
        }
    }

    /** {@link #ACYCLIC}, or a positive number that the atom shares with those on a cycle with it. */
    public int component(int atom) {
        return components[atom];
    }

    public boolean isCyclic(int atom) {
        return components[atom] != ACYCLIC;
    }

    public boolean isTight() {
        return cyclicComponents == 0;
    }

    /** Whether two atoms of one disjunctive head lie on a common cycle. */
    public boolean hasHeadCycle() {
        for (Rule rule : program.rules()) {
            if (!rule.choice() && rule.head().length > 1) {
                IntOpenHashSet seen = new IntOpenHashSet();
                for (int atom : new IntOpenHashSet(rule.head())) {
                    if (isCyclic(atom) && !seen.add(components[atom])) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private void addBodyArcs(Rule rule, int target) {
        for (int literal : rule.body().literals()) {
            if (literal > 0) {
                addArc(literal, target);
            }
        }
    }

    private void addArc(int source, int target) {
        sources.add(source);
        targets.add(target);
    }

    /** Peels off what no cycle leads to, so that a tight program never pays for a graph of objects. */
    private IntArrayList arcsBehindCycles(int vertices) {
        int[] waiting = new int[vertices];
        int[] firstArc = new int[vertices];
        int[] nextArc = new int[sources.size()];
        Arrays.fill(firstArc, -1);
        for (int arc = 0; arc < nextArc.length; arc++) {
            waiting[targets.getInt(arc)]++;
            nextArc[arc] = firstArc[sources.getInt(arc)];
            firstArc[sources.getInt(arc)] = arc;
        }
        IntArrayList peeled = new IntArrayList();
        for (int vertex = 0; vertex < vertices; vertex++) {
            if (waiting[vertex] == 0) {
                peeled.add(vertex);
            }
        }
        while (!peeled.isEmpty()) {
            for (int arc = firstArc[peeled.popInt()]; arc >= 0; arc = nextArc[arc]) {
                if (--waiting[targets.getInt(arc)] == 0) {
                    peeled.add(targets.getInt(arc));
                }
            }
        }
        IntArrayList left = new IntArrayList();
        for (int arc = 0; arc < nextArc.length; arc++) {
            if (waiting[sources.getInt(arc)] > 0) {
                left.add(arc);
            }
        }
        return left;
    }

    private void numberComponents(IntArrayList arcs) {
        Graph<Integer, Integer> graph = new DefaultDirectedGraph<>(null, null, false);
        for (int i = 0; i < arcs.size(); i++) {
            Integer source = sources.getInt(arcs.getInt(i));
            Integer target = targets.getInt(arcs.getInt(i));
            graph.addVertex(source);
            graph.addVertex(target);
            graph.addEdge(source, target, i);
        }
        for (Set<Integer> component : new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
            Integer any = component.iterator().next();
            if (component.size() > 1 || graph.containsEdge(any, any)) {
                cyclicComponents++;
                for (int vertex : component) {
                    if (vertex < components.length) {
                        components[vertex] = cyclicComponents;
                    }
                }
            }
        }
    }
}
