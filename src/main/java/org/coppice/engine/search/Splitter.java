package org.coppice.engine.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.coppice.core.primitive.BitRows;
import org.coppice.sat.Literals;

/**
 * Finds what is left of a component after some of its variables are assigned.
 *
 * <p>Each new component holds a <em>seed</em>: a variable that shared a clause with an assigned one. One seed starts
 * the <em>main</em> part. From each other seed a breadth-first search meets the main part and joins it, or runs dry
 * and is a component. All that no search visits belongs to the main part, so the cost mostly follows the change.
 */
final class Splitter {
    /** A search that starts the main part goes on for so many steps, lest it be a crumb. */
    private static final int FIRST_STEPS = 4;

    private static final int WORK_PER_VISIT = 15;

    /** The component being split; during a split, its unvisited nodes. */
    final NodeSet open;
    /** The variables that the last split left in no clause. */
    final IntArrayList free = new IntArrayList();

    private final Incidence graph;
    private final NodeSet seeds;
    private final NodeSet part;
    private final long[] main;
    private final int[] queueWords;
    private final long[] queueMasks;
    private int queued;
    private boolean seedsEverywhere;
    private long visits;

    Splitter(Incidence graph) {
        this.graph = graph;
        open = new NodeSet(graph.words);
        seeds = new NodeSet(graph.words);
        part = new NodeSet(graph.words);
        main = new long[graph.words];
        queueWords = new int[graph.words * Long.SIZE];
        queueMasks = new long[queueWords.length];
    }

    /** Roughly the nanoseconds spent so far. */
    long work() {
        return WORK_PER_VISIT * visits;
    }

    /** Opens the whole formula, which need not be connected. */
    void openEverything() {
        long[] everything = graph.everything();
        for (int word = 0; word < everything.length; word++) {
            open.add(word, everything[word]);
        }
        seedEverywhere();
    }

    /** Takes out an open variable, and the clauses that this literal of it satisfies. */
    void satisfy(int literal) {
        int variable = Literals.variable(literal);
        open.remove(variable);
        BitRows rows = graph.occurrences;
        for (int i = rows.starts[literal + 1] - 1;
                i >= rows.starts[literal] && rows.words[i] >= graph.variableWords;
                i--) {
            open.bits[rows.words[i]] &= ~rows.masks[i];
        }
        BitRows near = graph.near;
        for (int i = near.starts[variable]; i < near.starts[variable + 1]; i++) {
            seeds.add(near.words[i], near.masks[i] & open.bits[near.words[i]]);
        }
        if (near.starts[variable] == near.starts[variable + 1]) {
            seedEverywhere();
        }
    }

    /** For an open set that need not be connected. */
    void seedEverywhere() {
        for (int i = 0; !seedsEverywhere && i < open.size && open.used[i] < graph.variableWords; i++) {
            seeds.add(open.used[i], open.bits[open.used[i]]);
        }
        seedsEverywhere = true;
    }

    /** Satisfies the literals of hidden variables that now occur in one sign only: that changes no projection. */
    void satisfyPure(long[] hidden) {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int i = 0; i < seeds.size; i++) {
                int word = seeds.used[i];
                for (long rest = seeds.bits[word] & open.bits[word] & hidden[word]; rest != 0; rest &= rest - 1) {
                    changed |= satisfyIfPure(Literals.positive(word << 6 | Long.numberOfTrailingZeros(rest)));
                }
            }
        }
    }

    private boolean satisfyIfPure(int literal) {
        if (!graph.occurrences.meets(literal, open.bits)) {
            satisfy(literal ^ 1);
        } else if (!graph.occurrences.meets(literal ^ 1, open.bits)) {
            satisfy(literal);
        } else {
            return false;
        }
        return true;
    }

    /** Adds the packed components of what is open to the list, and fills {@link #free}. */
    void split(List<long[]> components) {
        free.clear();
        boolean hasMain = false;
        seeds.sort();
        for (int i = seeds.size - 1; i >= 0; i--) {
            int word = seeds.used[i];
            for (long rest; (rest = seeds.bits[word] & open.bits[word]) != 0; ) {
                if (explore(word, Long.highestOneBit(rest), hasMain ? Integer.MAX_VALUE : FIRST_STEPS)) {
                    emitVisited(components);
                } else {
                    joinMain();
                    hasMain = true;
                }
            }
        }
        forgetSeeds();
        if (hasMain) {
            emitMain(components);
        }
    }

    /** Packs what is open without splitting it. */
    long[] packWhole() {
        forgetSeeds();
        return open.pack();
    }

    private void forgetSeeds() {
        seeds.clear();
        seedsEverywhere = false;
    }

    /** Whether the search from one node runs dry, within so many steps and without meeting the main part. */
    private boolean explore(int seedWord, long seedMask, int steps) {
        int[] starts = graph.adjacent.starts;
        int[] words = graph.adjacent.words;
        long[] masks = graph.adjacent.masks;
        queued = 0;
        visit(seedWord, seedMask);
        for (int next = 0; next < queued; next++) {
            if (next == steps) {
                return false;
            }
            for (long rest = queueMasks[next]; rest != 0; rest &= rest - 1) {
                int node = queueWords[next] << 6 | Long.numberOfTrailingZeros(rest);
                for (int i = starts[node], end = starts[node + 1]; i < end; i++) {
                    if ((masks[i] & main[words[i]]) != 0) {
                        return false;
                    }
                    long fresh = masks[i] & open.bits[words[i]];
                    if (fresh != 0) {
                        visit(words[i], fresh);
                    }
                }
            }
        }
        return true;
    }

    private void visit(int word, long mask) {
        visits++;
        open.bits[word] ^= mask;
        queueWords[queued] = word;
        queueMasks[queued++] = mask;
    }

    private void joinMain() {
        for (int i = 0; i < queued; i++) {
            main[queueWords[i]] |= queueMasks[i];
        }
    }

    private void emitVisited(List<long[]> components) {
        if (queued == 1) {
            free.add(queueWords[0] << 6 | Long.numberOfTrailingZeros(queueMasks[0]));
            return;
        }
        for (int i = 0; i < queued; i++) {
            part.add(queueWords[i], queueMasks[i]);
        }
        part.sort();
        components.add(part.pack());
        part.clear();
    }

    private void emitMain(List<long[]> components) {
        for (int i = 0; i < open.size; i++) {
            int word = open.used[i];
            open.bits[word] |= main[word];
            main[word] = 0;
        }
        components.add(open.pack());
    }
}
