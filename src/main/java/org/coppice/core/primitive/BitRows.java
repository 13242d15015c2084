package org.coppice.core.primitive;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Sparse rows of a bit matrix: for each row, its nonzero words in ascending order. */
public final class BitRows {
    /** The entries of row r are those from {@code starts[r]} up to {@code starts[r + 1]}. */
    public final int[] starts;

    public final int[] words;
    public final long[] masks;

    private BitRows(int[] starts, int[] words, long[] masks) {
        this.starts = starts;
        this.words = words;
        this.masks = masks;
    }

    /** A row for each list of bits. */
    public static BitRows of(IntLists bits, int wordsPerRow) {
        Builder rows = new Builder(wordsPerRow);
        for (int row = 0; row < bits.lists(); row++) {
            for (int i = 0; i < bits.size(row); i++) {
                rows.set(bits.items(row)[i]);
            }
            rows.endRow();
        }
        return rows.build();
    }

    /** How many bits the row shares with a dense set. */
    public int overlap(int row, long[] set) {
        int count = 0;
        for (int i = starts[row], end = starts[row + 1]; i < end; i++) {
            count += Long.bitCount(masks[i] & set[words[i]]);
        }
        return count;
    }

    public boolean meets(int row, long[] set) {
        for (int i = starts[row], end = starts[row + 1]; i < end; i++) {
            if ((masks[i] & set[words[i]]) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Builds one row after another. */
    public static final class Builder {
        private final IntArrayList starts = IntArrayList.of(0);
        private final IntArrayList words = new IntArrayList();
        private final LongArrayList masks = new LongArrayList();
        private final long[] row;

        public Builder(int wordsPerRow) {
            row = new long[wordsPerRow];
        }

        public void set(int bit) {
            set(bit >> 6, 1L << bit);
        }

        public void setAll(BitRows other, int otherRow) {
            for (int i = other.starts[otherRow]; i < other.starts[otherRow + 1]; i++) {
                set(other.words[i], other.masks[i]);
            }
        }

        private void set(int word, long mask) {
            if (row[word] == 0) {
                words.add(word);
            }
            row[word] |= mask;
        }

        public void endRow() {
            IntArrays.unstableSort(words.elements(), masks.size(), words.size());
            for (int i = masks.size(); i < words.size(); i++) {
                masks.add(row[words.getInt(i)]);
                row[words.getInt(i)] = 0;
            }
            starts.add(words.size());
        }

        public BitRows build() {
            return new BitRows(starts.toIntArray(), words.toIntArray(), masks.toLongArray());
        }
    }
}
