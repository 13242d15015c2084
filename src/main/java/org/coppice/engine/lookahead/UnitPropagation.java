package org.coppice.engine.lookahead;

/** Propagates a literal through {@link Domains}: binary clauses a word at a time, and long ones by counting. */
final class UnitPropagation {
    /** The false literals, in the order in which they became so. The caller cuts it back. */
    final int[] trail;

    int assigned;

    /** How many clauses the last call left with two literals, at some point, and the last of them. */
    int shortened;

    int lastShortened;

    /** In units of about a nanosecond. */
    long work;

    private static final int WORK_PER_CALL = 60;
    private static final int WORK_PER_LITERAL = 20;
    private static final int WORK_PER_OCCURRENCE = 3;

    private final LiteralRows rows;

    UnitPropagation(LiteralRows rows) {
        this.rows = rows;
        trail = new int[rows.variables + 1];
    }

    /** Makes an open literal true, with all that follows. After a conflict (false) the domains are of no use. */
    boolean assume(Domains domains, int literal) {
        int next = assigned;
        shortened = 0;
        work += WORK_PER_CALL + (domains.lengths.length >> 3);
        falsify(domains, literal ^ rows.half);
        while (next < assigned) {
            int lost = trail[next++];
            if (!exclude(domains.possible, lost ^ rows.half) || !shorten(domains, lost)) {
                return false;
            }
        }
        return true;
    }

    private void falsify(Domains domains, int literal) {
        domains.possible[literal >> 6] ^= 1L << literal;
        trail[assigned++] = literal;
    }

    private boolean exclude(long[] possible, int literal) {
        int[] words = rows.excluded.words;
        long[] masks = rows.excluded.masks;
        int start = rows.excluded.starts[literal];
        int end = rows.excluded.starts[literal + 1];
        work += WORK_PER_LITERAL + WORK_PER_OCCURRENCE * (long) (end - start);
        for (int i = start; i < end; i++) {
            int word = words[i];
            long lost = masks[i] & possible[word];
            if ((lost & ~possible[word ^ (rows.half >> 6)]) != 0) {
                return false;
            }
            possible[word] ^= lost;
            for (; lost != 0; lost &= lost - 1) {
                trail[assigned++] = word << 6 | Long.numberOfTrailingZeros(lost);
            }
        }
        return true;
    }

    private boolean shorten(Domains domains, int lost) {
        short[] lengths = domains.lengths;
        int[] satisfied = rows.occurrences[lost ^ rows.half];
        int[] weakened = rows.occurrences[lost];
        work += WORK_PER_OCCURRENCE * (long) (satisfied.length + weakened.length);
        for (int clause : satisfied) {
            lengths[clause] = Domains.SATISFIED;
        }
        for (int clause : weakened) {
            int length = --lengths[clause];
            if (length == 2) {
                shortened++;
                lastShortened = clause;
            } else if (length == 1 && !assertLast(domains, rows.longClauses[clause])) {
                return false;
            }
        }
        return true;
    }

    /** The length lags behind the trail, so the last literal may be false or true already. */
    private boolean assertLast(Domains domains, int[] clause) {
        work += WORK_PER_LITERAL + clause.length;
        for (int literal : clause) {
            if (domains.isPossible(literal)) {
                if (domains.isPossible(literal ^ rows.half)) {
                    falsify(domains, literal ^ rows.half);
                }
                return true;
            }
        }
        return false;
    }
}
