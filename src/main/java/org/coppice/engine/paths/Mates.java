package org.coppice.engine.paths;

/**
 * Pieces of a path as they meet a bag, in one word (Knuth's "mates"). Each slot has four bits: its vertex has no edge
 * yet, has all its edges, or ends a piece, and then they say where the piece's other end is.
 */
final class Mates {
    static final int SLOTS = 13;

    /** Not a state: a vertex has a third edge, or there is a cycle. */
    static final long DEAD = -1;

    static final int UNTOUCHED = 0;
    static final int INNER = 1;
    /** In place of a slot, the source or the target as the far end of a piece. */
    static final int TERMINAL = -1;

    /** The code of an end is its far end plus this. */
    private static final int END = 3;

    private static final long LOWEST_BITS = 0x1111_1111_1111_1111L;

    private Mates() {}

    static int code(long mates, int slot) {
        return (int) (mates >>> (4 * slot)) & 15;
    }

    static long with(long mates, int slot, int code) {
        return (mates & ~(15L << (4 * slot))) | (long) code << (4 * slot);
    }

    /** With one more piece, between a slot and another or {@link #TERMINAL}. */
    static long linked(long mates, int first, int second) {
        int firstCode = code(mates, first);
        int secondCode = second == TERMINAL ? UNTOUCHED : code(mates, second);
        if (firstCode == INNER || secondCode == INNER || secondCode == first + END) {
            return DEAD;
        }
        int firstEnd = firstCode == UNTOUCHED ? first : firstCode - END;
        int secondEnd = secondCode == UNTOUCHED ? second : secondCode - END;
        long inner = with(second == TERMINAL ? mates : with(mates, second, INNER), first, INNER);
        long half = firstEnd == TERMINAL ? inner : with(inner, firstEnd, secondEnd + END);
        return secondEnd == TERMINAL ? half : with(half, secondEnd, firstEnd + END);
    }

    /** The pieces of two sets of edges together. */
    static long joined(long left, long right) {
        if ((inner(left) & touched(right)) != 0 || (inner(right) & touched(left)) != 0) {
            return DEAD;
        }
        long mates = left | inner(right);
        for (long ends = touched(right) ^ inner(right); ends != 0 && mates != DEAD; ends &= ends - 1) {
            int slot = Long.numberOfTrailingZeros(ends) / 4;
            int far = code(right, slot) - END;
            mates = far < slot ? linked(mates, slot, far) : mates;
        }
        return mates;
    }

    /** The lowest bit of each slot with an edge. */
    private static long touched(long mates) {
        return (mates | mates >>> 1 | mates >>> 2 | mates >>> 3) & LOWEST_BITS;
    }

    private static long inner(long mates) {
        return mates & ~(mates >>> 1 | mates >>> 2 | mates >>> 3) & LOWEST_BITS;
    }
}
