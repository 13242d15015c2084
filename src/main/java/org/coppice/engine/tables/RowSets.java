package org.coppice.engine.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Set rows, numbered as they first appear. Each has a key of shown variables, and ascending rows of the trace. */
final class RowSets {
    /** The state of a row is the hash of its members, or the next number that is free under its key. */
    private final Rows rows;

    private final List<int[]> members = new ArrayList<>();
    private long allMembers;

    RowSets(long scope) {
        rows = new Rows(scope, 0);
    }

    /** The one set of the one empty row. */
    static RowSets unit() {
        RowSets unit = new RowSets(0);
        unit.intern(0, new int[] {0}, 1);
        return unit;
    }

    Rows rows() {
        return rows;
    }

    int size() {
        return rows.size();
    }

    int[] members(int row) {
        return members.get(row);
    }

    long allMembers() {
        return allMembers;
    }

    /** The number of the row with the first so many of these members, which is added if it is new. */
    int intern(long key, int[] some, int count) {
        int hash = count;
        for (int i = 0; i < count; i++) {
            hash = Integer.rotateLeft((hash ^ some[i]) * 0x9E3779B9, 13);
        }
        for (; ; hash++) {
            int row = rows.intern(key & rows.scope(), hash);
            if (row == members.size()) {
                members.add(Arrays.copyOf(some, count));
                allMembers += count;
                return row;
            }
            if (Arrays.equals(members(row), 0, members(row).length, some, 0, count)) {
                return row;
            }
        }
    }
}
