package org.coppice.engine.tables;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The useful links of one step of a {@link Trace}, for any number of threads to follow. A link's <em>outcome</em> is
 * its row together with its <em>choice</em>: the values of the shown variables in the bag. Outcomes are numbered by
 * choice and then by row.
 */
final class SetLinks {
    /** The distinct choices. */
    final Rows choices;

    /** The links, grouped by left row. */
    private final int[] firstLink;

    private final int[] rightRows;
    private final int[] outcomes;
    private final int lastRight;

    /** By outcome: its choice above its row. */
    private final long[] targets;

    SetLinks(Step step, long shown, Trace.Layer layer) {
        choices = new Rows(shown, 0);
        int lastLeft = 0;
        int last = 0;
        for (int link = 0; link < layer.rows.size(); link++) {
            lastLeft = Math.max(lastLeft, layer.lefts.getInt(link));
            last = Math.max(last, layer.rights.getInt(link));
        }
        lastRight = last;
        firstLink = new int[lastLeft + 2];
        for (int link = 0; link < layer.rows.size(); link++) {
            firstLink[layer.lefts.getInt(link)] += layer.useful.get(layer.rows.getInt(link)) ? 1 : 0;
        }
        for (int row = 1; row < firstLink.length; row++) {
            firstLink[row] += firstLink[row - 1];
        }
        rightRows = new int[firstLink[lastLeft]];
        long[] byLink = new long[rightRows.length];
        for (int link = 0; link < layer.rows.size(); link++) {
            int row = layer.rows.getInt(link);
            if (layer.useful.get(row)) {
                long key = layer.keys[row] | (layer.positive.get(link) ? step.forgotten() : 0);
                int at = --firstLink[layer.lefts.getInt(link)];
                rightRows[at] = layer.rights.getInt(link);
                byLink[at] = (long) choices.intern(key & shown, 0) << Integer.SIZE | row;
            }
        }
        targets = distinct(byLink.clone());
        outcomes = new int[byLink.length];
        for (int link = 0; link < outcomes.length; link++) {
            outcomes[link] = Arrays.binarySearch(targets, byLink[link]);
        }
    }

    private static long[] distinct(long[] numbers) {
        Arrays.sort(numbers);
        int size = 0;
        for (long number : numbers) {
            if (size == 0 || numbers[size - 1] != number) {
                numbers[size++] = number;
            }
        }
        return Arrays.copyOf(numbers, size);
    }

    int size() {
        return outcomes.length;
    }

    int choiceOf(int outcome) {
        return (int) (targets[outcome] >>> Integer.SIZE);
    }

    int rowOf(int outcome) {
        return (int) targets[outcome];
    }

    /** Follows the links from pairs of sets, on one thread at a time. */
    final class Follower {
        /** In links. */
        long work;

        /** The links of the left set in hand, chained by right row. A chain is current if its owner is that set. */
        private final int[] chainOwners = new int[lastRight + 1];

        private final int[] chainHeads = new int[lastRight + 1];
        private final int[] chainNext = new int[outcomes.length];
        private int owner;

        /** The outcomes that a pair has reached, and the words that hold any. */
        private final long[] reached = new long[targets.length / Long.SIZE + 1];

        private final int[] words = new int[reached.length + 1];

        /** Once for each left set, so that a pair of sets costs only the links that both hold. */
        void chain(int[] leftMembers) {
            owner++;
            for (int member : leftMembers) {
                work += firstLink[member + 1] - firstLink[member];
                for (int link = firstLink[member]; link < firstLink[member + 1]; link++) {
                    int rightRow = rightRows[link];
                    chainNext[link] = chainOwners[rightRow] == owner ? chainHeads[rightRow] : -1;
                    chainHeads[rightRow] = link;
                    chainOwners[rightRow] = owner;
                }
            }
        }

        /** Appends the distinct outcomes of the links from the chained set and this one, ascending. */
        void follow(int[] rightMembers, IntArrayList found) {
            int used = 0;
            work += rightMembers.length;
            for (int member : rightMembers) {
                int first = chainOwners[member] == owner ? chainHeads[member] : -1;
                for (int link = first; link >= 0; link = chainNext[link]) {
                    int word = outcomes[link] >> 6;
                    words[used] = word;
                    used += reached[word] == 0 ? 1 : 0;
                    reached[word] |= 1L << outcomes[link];
                    work++;
                }
            }
            IntArrays.unstableSort(words, 0, used);
            for (int i = 0; i < used; i++) {
                for (long rest = reached[words[i]]; rest != 0; rest &= rest - 1) {
                    found.add(words[i] << 6 | Long.numberOfTrailingZeros(rest));
                }
                reached[words[i]] = 0;
            }
        }
    }
}
