package org.coppice.core.primitive;

import java.util.Arrays;

/** Many growing lists of ints, whose arrays hot loops read and write directly. */
public final class IntLists {
    private static final int[] EMPTY = {};

    private final int[][] items;
    private final int[] sizes;

    public IntLists(int lists) {
        items = new int[lists][];
        sizes = new int[lists];
        Arrays.fill(items, EMPTY);
    }

    /** The backing array, which may be longer than the list and is replaced when the list grows. */
    public int[] items(int list) {
        return items[list];
    }

    public int lists() {
        return sizes.length;
    }

    public int size(int list) {
        return sizes[list];
    }

    public void truncate(int list, int size) {
        sizes[list] = size;
    }

    public void add(int list, int item) {
        int size = sizes[list]++;
        room(list, size + 1)[size] = item;
    }

    public void addPair(int list, int first, int second) {
        int size = sizes[list];
        int[] array = room(list, size + 2);
        array[size] = first;
        array[size + 1] = second;
        sizes[list] = size + 2;
    }

    /** Replaces the record of {@code width} ints that starts with the item by the last one, and says where. */
    public int remove(int list, int item, int width) {
        int[] array = items[list];
        int at = 0;
        while (array[at] != item) {
            at += width;
        }
        sizes[list] -= width;
        System.arraycopy(array, sizes[list], array, at, width);
        return at;
    }

    private int[] room(int list, int size) {
        if (size > items[list].length) {
            items[list] = Arrays.copyOf(items[list], 2 * size);
        }
        return items[list];
    }
}
