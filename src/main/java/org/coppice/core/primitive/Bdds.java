package org.coppice.core.primitive;

import java.util.Arrays;
import org.coppice.core.limits.Stop;

/**
 * Reduced ordered decision diagrams over slots from 0, the highest on top. Equal functions have equal numbers.
 * Recursion is as deep as there are slots, which callers bound. Keys and masks reach the first 64 slots.
 */
public final class Bdds {
    public static final int FALSE = 0;
    public static final int TRUE = 1;

    /** A node, its share of the unique table, and its share of the cache. */
    private static final int BYTES_PER_NODE = 12 + 8 + 12;

    private static final int LARGEST_CACHE = 1 << 18;
    /** An operation in the cache that no second operand yields. */
    private static final int NEGATION = 1;

    /** An entry of the unique table is a node below a few bits of its hash, so that most misses read no node. */
    private static final int NODE_BITS = 28;

    private static final int NODE_MASK = (1 << NODE_BITS) - 1;

    private final long mostNodes;

    /** Slot, low and high child of each node. */
    private int[] nodes = new int[3 * 256];

    private int size = 2;
    private int[] unique = new int[512];

    /** Two operands and the result. The second operand also tells the operation. */
    private int[] cache = new int[3 * 256];

    public Bdds(long bytes) {
        mostNodes = Math.min(bytes / BYTES_PER_NODE, 1 << NODE_BITS);
        nodes[3 * FALSE] = -1;
        nodes[3 * TRUE] = -1;
    }

    public int size() {
        return size;
    }

    public int slot(int f) {
        return nodes[3 * f];
    }

    /** The function with the slot fixed, which must be at or above its top. */
    public int branch(int f, int slot, boolean value) {
        return slot(f) == slot ? nodes[3 * f + (value ? 2 : 1)] : f;
    }

    public boolean holds(int f, long key) {
        int at = f;
        while (at > TRUE) {
            at = nodes[3 * at + 1 + (int) (key >>> slot(at) & 1)];
        }
        return at == TRUE;
    }

    /** The disjunction of the positive slots and the negations of the negative ones, which are disjoint. */
    public int clause(long positive, long negative) {
        int f = FALSE;
        for (long rest = positive | negative; rest != 0; rest &= rest - 1) {
            int slot = Long.numberOfTrailingZeros(rest);
            f = (positive >>> slot & 1) == 1 ? node(slot, f, TRUE) : node(slot, TRUE, f);
        }
        return f;
    }

    public int and(int f, int g) {
        return combine(f, g, FALSE);
    }

    public int or(int f, int g) {
        return combine(f, g, TRUE);
    }

    /** AND or OR, named by the constant that absorbs the other operand. */
    private int combine(int f, int g, int absorbing) {
        if (f > g) {
            return combine(g, f, absorbing);
        }
        if (f <= TRUE || f == g) {
            return f == absorbing ? f : g;
        }
        int operation = 2 * g + absorbing;
        int known = recall(f, operation);
        if (known >= 0) {
            return known;
        }
        int slot = Math.max(slot(f), slot(g));
        int low = combine(branch(f, slot, false), branch(g, slot, false), absorbing);
        int high = combine(branch(f, slot, true), branch(g, slot, true), absorbing);
        // An operand is often the result, and lies in the processor's cache while the unique table does not.
        return remember(f, operation, is(f, slot, low, high) ? f : is(g, slot, low, high) ? g : node(slot, low, high));
    }

    private boolean is(int f, int slot, int low, int high) {
        return nodes[3 * f + 1] == low && nodes[3 * f + 2] == high && slot(f) == slot;
    }

    public int not(int f) {
        if (f <= TRUE) {
            return TRUE - f;
        }
        int known = recall(f, NEGATION);
        if (known >= 0) {
            return known;
        }
        int low = not(nodes[3 * f + 1]);
        int high = not(nodes[3 * f + 2]);
        return remember(f, NEGATION, node(slot(f), low, high));
    }

    /** The function with any one slot fixed. */
    public int restrict(int f, int slot, boolean value) {
        if (slot(f) <= slot) {
            return branch(f, slot, value);
        }
        int operation = ~(2 * slot + (value ? 1 : 0));
        int known = recall(f, operation);
        if (known >= 0) {
            return known;
        }
        int low = restrict(nodes[3 * f + 1], slot, value);
        int high = restrict(nodes[3 * f + 2], slot, value);
        return remember(f, operation, node(slot(f), low, high));
    }

    /** The same function in this store. {@code copies} starts as zeros, one for each node of the source. */
    public int copy(Bdds source, int f, int[] copies) {
        if (f > TRUE && copies[f] == 0) {
            int low = copy(source, source.nodes[3 * f + 1], copies);
            int high = copy(source, source.nodes[3 * f + 2], copies);
            copies[f] = node(source.slot(f), low, high);
        }
        return f > TRUE ? copies[f] : f;
    }

    /** The slot must lie above the tops of both children. */
    public int node(int slot, int low, int high) {
        if (low == high) {
            return low;
        }
        if (3 * size == nodes.length) {
            grow();
        }
        long hash = hashOfNode(slot, low, high);
        int tag = tagOf(hash);
        int mask = unique.length - 1;
        int at = placeOf(hash) & mask;
        for (int entry = unique[at]; entry != 0; entry = unique[at]) {
            int f = entry ^ tag;
            if (f >>> NODE_BITS == 0 && is(f, slot, low, high)) {
                return f;
            }
            at = (at + 1) & mask;
        }
        nodes[3 * size] = slot;
        nodes[3 * size + 1] = low;
        nodes[3 * size + 2] = high;
        unique[at] = tag | size;
        return size++;
    }

    private static long hashOfNode(int slot, int low, int high) {
        return hash(low * 67 + slot, high);
    }

    private static int tagOf(long hash) {
        return (int) (hash >>> 2) & ~NODE_MASK;
    }

    private static int placeOf(long hash) {
        return (int) (hash >>> 34);
    }

    private void grow() {
        if (2L * size > mostNodes) {
            throw new Stop(Stop.Reason.MEMORY);
        }
        nodes = Arrays.copyOf(nodes, 2 * nodes.length);
        unique = new int[2 * unique.length];
        for (int f = TRUE + 1; f < size; f++) {
            long hash = hashOfNode(slot(f), nodes[3 * f + 1], nodes[3 * f + 2]);
            int at = placeOf(hash) & (unique.length - 1);
            while (unique[at] != 0) {
                at = (at + 1) & (unique.length - 1);
            }
            unique[at] = tagOf(hash) | f;
        }
        if (size < LARGEST_CACHE) {
            cache = new int[nodes.length];
        }
    }

    private int recall(int f, int operation) {
        int at = cacheEntry(f, operation);
        return cache[at] == f && cache[at + 1] == operation ? cache[at + 2] : -1;
    }

    private int remember(int f, int operation, int result) {
        int at = cacheEntry(f, operation);
        cache[at] = f;
        cache[at + 1] = operation;
        cache[at + 2] = result;
        return result;
    }

    private int cacheEntry(int f, int operation) {
        return 3 * (placeOf(hash(f, operation)) & (cache.length / 3 - 1));
    }

    private static long hash(int a, int b) {
        return a * 0x9E3779B97F4A7C15L + b * 0xC2B2AE3D27D4EB4FL;
    }
}
