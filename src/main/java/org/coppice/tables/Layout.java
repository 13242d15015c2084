package org.coppice.tables;

import java.util.Arrays;
import org.coppice.columns.Pages;

/** The order of a dense table's variables: bit i of an index is the value of slot {@code slots[i]}. */
final class Layout {
    private final int[] slots;
    private final long scope;

    /** By slot, its bit of the index, or 0. */
    private final long[] strides = new long[Long.SIZE];

    /** Takes the slots group by group; within a group, in the order of preference. */
    Layout(int[] preference, long... groups) {
        long all = 0;
        for (long group : groups) {
            all |= group;
        }
        scope = all;
        slots = new int[Long.bitCount(all)];
        int size = 0;
        for (long group : groups) {
            for (int slot : preference) {
                if ((group >>> slot & 1) == 1 && strides[slot] == 0) {
                    strides[slot] = 1L << size;
                    slots[size++] = slot;
                }
            }
        }
    }

    private Layout(int[] slots) {
        this(slots, mask(slots, slots.length));
    }

    /** The other layout's first page of slots in their order, then the groups. */
    static Layout onPagesOf(Layout other, int[] preference, long... groups) {
        Layout upper = new Layout(preference, groups);
        int[] slots = Arrays.copyOf(other.slots, Pages.BITS + upper.bits());
        System.arraycopy(upper.slots, 0, slots, Pages.BITS, upper.bits());
        return new Layout(slots);
    }

    /** The layout in which two bits of the index have changed places. */
    Layout exchanged(int bit, int otherBit) {
        int[] changed = slots.clone();
        changed[bit] = slots[otherBit];
        changed[otherBit] = slots[bit];
        return new Layout(changed);
    }

    long scope() {
        return scope;
    }

    int bits() {
        return slots.length;
    }

    int blockCount() {
        return 1 << Math.max(0, slots.length - Pages.BITS);
    }

    /** The slots that vary within a page. */
    long pageScope() {
        return mask(slots, Math.min(Pages.BITS, slots.length));
    }

    /** Slots outside the scope are ignored. */
    long index(long key) {
        long index = 0;
        for (long rest = key & scope; rest != 0; rest &= rest - 1) {
            index |= strides[Long.numberOfTrailingZeros(rest)];
        }
        return index;
    }

    long key(long index) {
        long key = 0;
        for (long rest = index; rest != 0; rest &= rest - 1) {
            key |= 1L << slots[Long.numberOfTrailingZeros(rest)];
        }
        return key;
    }

    /** For each entry of the other layout's first page, its index in this one. */
    long[] indicesOfPage(Layout other) {
        long[] indices = new long[Pages.SIZE];
        for (int bit = 0; bit < Pages.BITS; bit++) {
            long stride = strides[other.slots[bit]];
            for (int i = 0; i < 1 << bit; i++) {
                indices[(1 << bit) + i] = indices[i] | stride;
            }
        }
        return indices;
    }

    boolean hasPagesOf(Layout other) {
        return slots.length >= Pages.BITS && Arrays.equals(slots, 0, Pages.BITS, other.slots, 0, Pages.BITS);
    }

    private static long mask(int[] slots, int count) {
        long mask = 0;
        for (int i = 0; i < count; i++) {
            mask |= 1L << slots[i];
        }
        return mask;
    }
}
