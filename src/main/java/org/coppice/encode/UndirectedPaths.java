package org.coppice.encode;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.coppice.core.limits.Budget;
import org.coppice.core.primitive.IntLists;
import org.coppice.core.problem.PathProblem;
import org.coppice.core.program.Program;
import org.coppice.core.program.Rule;

/**
 * Recognises a program whose answer sets are just the simple paths of an undirected graph, one to one. The graph comes
 * from the rules that derive an atom from a chosen one, alone or with the start of the arc. What the constraints say is
 * not read from their form but proved, in both directions. A Hamiltonian cycle is a path back to its start.
 */
public final class UndirectedPaths {
    /** The start of the arcs that need no other atom. */
    private static final int OUTSIDE = 0;

    private record Arc(int start, int chosen, int end) {}

    private final GuessAndCheck program;
    private final List<Arc> arcs = new ArrayList<>();
    /** By start, and by end: the chosen atoms of the arcs. */
    private final IntLists leaving;

    private final IntLists entering;
    /** The atoms that arcs join, with their numbers in the graph. */
    private final Int2IntMap vertices = new Int2IntLinkedOpenHashMap();

    private final BitSet required = new BitSet();
    private int target;

    private UndirectedPaths(GuessAndCheck program) {
        this.program = program;
        leaving = new IntLists(program.atoms() + 1);
        entering = new IntLists(program.atoms() + 1);
    }

    /** Empty also if the projection does not tell all paths apart. */
    public static Optional<PathProblem> in(Instance.AnswerSets instance, Budget budget) {
        Program whole = instance.program();
        Optional<GuessAndCheck> split = whole.edges().isEmpty() ? GuessAndCheck.of(whole, budget) : Optional.empty();
        if (split.isEmpty()) {
            return Optional.empty();
        }
        UndirectedPaths paths = new UndirectedPaths(split.get());
        BitSet shown = instance.shown();
        boolean holds = paths.findArcs()
                && paths.arcs.stream().allMatch(arc -> shown.get(arc.chosen()))
                && paths.isSymmetric()
                && paths.areTheAnswerSets();
        return holds ? Optional.of(paths.graph()) : Optional.empty();
    }

    /** Whether only arcs derive the vertices, each by a chosen atom of its own, and there is just one target. */
    private boolean findArcs() {
        List<Arc> candidates = candidates();
        vertices.put(OUTSIDE, 0);
        BitSet ends = new BitSet();
        for (Arc arc : candidates) {
            vertices.putIfAbsent(arc.start(), vertices.size());
            ends.set(arc.end());
        }
        for (Rule constraint : program.constraints()) {
            int[] body = constraint.body().literals();
            if (constraint.body() instanceof Rule.Conjunction
                    && body.length == 1
                    && body[0] < 0
                    && ends.get(-body[0])) {
                required.set(-body[0]);
                target = vertices.containsKey(-body[0]) ? target : -body[0];
            }
        }
        if (target == OUTSIDE) {
            return false;
        }
        vertices.put(target, vertices.size());
        required.stream().filter(atom -> !vertices.containsKey(atom)).forEach(required::clear);
        BitSet used = new BitSet();
        for (Arc arc : candidates) {
            if (vertices.containsKey(arc.end())) {
                used.set(arc.chosen());
                arcs.add(arc);
                leaving.add(arc.start(), arc.chosen());
                entering.add(arc.end(), arc.chosen());
            }
        }
        return used.cardinality() == arcs.size()
                && program.definitions().stream()
                        .allMatch(rule -> !vertices.containsKey(rule.head()[0])
                                || arc(rule).isPresent());
    }

    /** An arc is left out where one from outside, with the same chosen atom and end, makes it needless. */
    private List<Arc> candidates() {
        List<Arc> all = new ArrayList<>();
        LongSet fromOutside = new LongLinkedOpenHashSet();
        for (Rule rule : program.definitions()) {
            arc(rule).ifPresent(all::add);
        }
        all.stream()
                .filter(arc -> arc.start() == OUTSIDE)
                .forEach(arc -> fromOutside.add(pair(arc.chosen(), arc.end())));
        all.removeIf(arc -> arc.start() != OUTSIDE && fromOutside.contains(pair(arc.chosen(), arc.end())));
        return all;
    }

    private Optional<Arc> arc(Rule rule) {
        int[] body = rule.body().literals();
        if (!(rule.body() instanceof Rule.Conjunction) || body.length == 0 || body.length > 2) {
            return Optional.empty();
        }
        int at = body[0] > 0 && program.guessed().get(body[0]) ? 0 : body.length - 1;
        int start = body.length == 1 ? OUTSIDE : body[1 - at];
        boolean isArc = body[at] > 0
                && program.guessed().get(body[at])
                && start >= 0
                && !program.guessed().get(start);
        return isArc ? Optional.of(new Arc(start, body[at], rule.head()[0])) : Optional.empty();
    }

    private static long pair(int first, int second) {
        return (long) first << Integer.SIZE | second;
    }

    /** No path enters its source or leaves its target, so those arcs need no reverse. */
    private boolean isSymmetric() {
        LongSet pairs = new LongLinkedOpenHashSet();
        return arcs.stream().allMatch(arc -> arc.start() != arc.end() && pairs.add(pair(arc.start(), arc.end())))
                && arcs.stream().allMatch(arc -> isAtAnEnd(arc) || pairs.contains(pair(arc.end(), arc.start())));
    }

    private boolean isAtAnEnd(Arc arc) {
        return arc.start() == OUTSIDE || arc.end() == target;
    }

    /**
     * If at most one chosen arc leaves each vertex, and none a false one, the chosen arcs are one walk from outside. It
     * reaches the target and ends there, so it is a simple path: no dead end, and no vertex entered twice.
     */
    private boolean areTheAnswerSets() {
        List<Rule> walk = new ArrayList<>();
        List<Rule> simple = new ArrayList<>();
        BitSet unused = (BitSet) program.guessed().clone();
        for (Arc arc : arcs) {
            unused.clear(arc.chosen());
            if (arc.start() != OUTSIDE) {
                walk.add(Rule.constraint(arc.chosen(), -arc.start()));
            }
        }
        for (int vertex : vertices.keySet()) {
            addAtMostOne(leaving, vertex, walk);
            addAtMostOne(entering, vertex, simple);
            if (vertex != target) {
                IntArrayList deadEnd = vertex == OUTSIDE ? new IntArrayList() : IntArrayList.of(vertex);
                for (int i = 0; i < leaving.size(vertex); i++) {
                    deadEnd.add(-leaving.items(vertex)[i]);
                }
                simple.add(Rule.constraint(deadEnd.toIntArray()));
            }
        }
        List<Rule> nothingElse =
                unused.stream().mapToObj(atom -> Rule.constraint(atom)).toList();
        List<Rule> visits =
                required.stream().mapToObj(atom -> Rule.constraint(-atom)).toList();
        return program.entails(List.of(program.constraints()), walk)
                && program.entails(List.of(program.constraints(), simple), nothingElse)
                && program.entails(List.of(walk, simple, nothingElse, visits), program.constraints());
    }

    private static void addAtMostOne(IntLists chosen, int vertex, List<Rule> constraints) {
        for (int i = 1; i < chosen.size(vertex); i++) {
            for (int j = 0; j < i; j++) {
                constraints.add(Rule.constraint(chosen.items(vertex)[i], chosen.items(vertex)[j]));
            }
        }
    }

    private PathProblem graph() {
        List<int[]> edges = new ArrayList<>();
        for (Arc arc : arcs) {
            if (isAtAnEnd(arc) || arc.start() < arc.end()) {
                edges.add(new int[] {vertices.get(arc.start()), vertices.get(arc.end())});
            }
        }
        BitSet visited = new BitSet();
        required.stream().map(vertices::get).forEach(visited::set);
        return new PathProblem(vertices.size(), edges, vertices.get(OUTSIDE), vertices.get(target), visited);
    }
}
