package org.coppice.simplify;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.coppice.cdcl.IntLists;
import org.coppice.cdcl.Literals;

/**
 * Merges the literals on each cycle of binary clauses, found by Tarjan's algorithm in linear time. That contracts edges
 * of the primal graph, so the width cannot rise.
 */
final class Equivalences {
    private static final int DONE = Integer.MAX_VALUE;

    private final Draft draft;
    private final IntLists implied;
    private final int[] discovery;
    private final int[] lowest;
    private final IntArrayList path = new IntArrayList();
    private final IntArrayList pending = new IntArrayList();
    private final BitSet merged = new BitSet();
    private int discovered;

    private Equivalences(Draft draft) {
        this.draft = draft;
        int literals = Literals.count(draft.variables);
        implied = new IntLists(literals);
        discovery = new int[literals];
        lowest = new int[literals];
        for (int[] clause : draft.clauses) {
            if (clause.length == 2) {
                implied.add(clause[0] ^ 1, clause[1]);
                implied.add(clause[1] ^ 1, clause[0]);
            }
        }
    }

    static void merge(Draft draft) {
        Equivalences search = new Equivalences(draft);
        for (int literal = 0; literal < search.discovery.length; literal++) {
            if (search.discovery[literal] == 0 && search.implied.size(literal) > 0) {
                search.explore(literal);
            }
        }
        if (!search.merged.isEmpty()) {
            draft.tidy();
        }
    }

    private void explore(int root) {
        enter(root);
        while (!path.isEmpty()) {
            int literal = path.topInt();
            int edges = implied.size(literal);
            if (edges == 0) {
                leave(path.popInt());
                continue;
            }
            int next = implied.items(literal)[edges - 1];
            if (discovery[next] == 0) {
                enter(next);
            } else {
                lowest[literal] = Math.min(lowest[literal], lowest[next]);
                implied.truncate(literal, edges - 1);
            }
        }
    }

    private void enter(int literal) {
        discovery[literal] = ++discovered;
        lowest[literal] = discovered;
        path.add(literal);
        pending.add(literal);
    }

    private void leave(int literal) {
        if (lowest[literal] != discovery[literal]) {
            return;
        }
        int from = pending.lastIndexOf(literal);
        if (from < pending.size() - 1 && !merged.get(Literals.variable(literal))) {
            mergeCycle(pending.subList(from, pending.size()).toIntArray());
        }
        while (pending.size() > from) {
            lowest[pending.popInt()] = DONE;
        }
    }

    private void mergeCycle(int[] cycle) {
        int leader = cycle[0];
        for (int literal : cycle) {
            if (merged.get(Literals.variable(literal))) {
                draft.refute();
                return;
            }
            merged.set(Literals.variable(literal));
            leader = rank(literal) < rank(leader) ? literal : leader;
        }
        for (int literal : cycle) {
            if (literal != leader && !draft.frozen.get(Literals.variable(literal))) {
                draft.replace(Literals.variable(literal), leader ^ (literal & 1));
            }
        }
    }

    private int rank(int literal) {
        return draft.frozen.get(Literals.variable(literal)) ? literal - DONE : literal;
    }
}
