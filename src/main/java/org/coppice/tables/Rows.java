package org.coppice.tables;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/** The rows of a sparse table, numbered as they first appear: each is a key and a state of some {@link RowType}. */
final class Rows {
    private final long scope;
    private long[] keys;
    private int[] states;
    private int size;

    /** Open addressing; an entry is a row's number plus one. */
    private int[] index;

    Rows(long scope, int expected) {
        this.scope = scope;
        int capacity = HashCommon.nextPowerOfTwo(Math.max(2, expected));
        keys = new long[capacity];
        states = new int[capacity];
        index = new int[2 * capacity];
    }

    long scope() {
        return scope;
    }

    int size() {
        return size;
    }

    long key(int row) {
        return keys[row];
    }

    int state(int row) {
        return states[row];
    }

    /** Replaces a state by an equivalent. After this, {@link #intern} must not be called. */
    void rename(int row, int state) {
        states[row] = state;
    }

    /** The number of the row, which is added if it is new. */
    int intern(long key, int state) {
        int at = place(key, state);
        if (index[at] != 0) {
            return index[at] - 1;
        }
        if (size == keys.length) {
            grow();
            at = place(key, state);
        }
        keys[size] = key;
        states[size] = state;
        index[at] = ++size;
        return size - 1;
    }

    /** The number of the row, or -1. */
    int find(long key, int state) {
        return index[place(key, state)] - 1;
    }

    private int place(long key, int state) {
        int mask = index.length - 1;
        int at = (int) (((key ^ (key >>> 29)) * 0x9E3779B97F4A7C15L + state * 0xC2B2AE3D27D4EB4FL) >>> 33) & mask;
        while (index[at] != 0 && (keys[index[at] - 1] != key || states[index[at] - 1] != state)) {
            at = (at + 1) & mask;
        }
        return at;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * size);
        states = Arrays.copyOf(states, 2 * size);
        index = new int[4 * size];
        for (int row = 0; row < size; row++) {
            index[place(keys[row], states[row])] = row + 1;
        }
    }
}
