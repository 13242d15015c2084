package org.coppice.engine.lookahead;

/** A partial assignment, as the literals that are still possible. It is copied for each branch, never undone. */
final class Domains {
    /** The length of a clause that holds. Its false literals may be taken off that, and leave it above any other. */
    static final short SATISFIED = Short.MAX_VALUE;

    static final int LONGEST_OPEN = SATISFIED / 2;

    /** The literals that are not false. */
    final long[] possible;

    /** By long clause: how many of its literals are possible. */
    final short[] lengths;

    private final int half;

    /** The empty assignment. */
    Domains(LiteralRows rows) {
        half = rows.half;
        possible = new long[2 * half / Long.SIZE];
        for (int variable = 1; variable <= rows.variables; variable++) {
            possible[variable >> 6] |= 1L << variable;
            possible[(variable + half) >> 6] |= 1L << variable;
        }
        lengths = new short[rows.longClauses.length];
        for (int clause = 0; clause < lengths.length; clause++) {
            lengths[clause] = (short) rows.longClauses[clause].length;
        }
    }

    Domains(Domains other) {
        half = other.half;
        possible = other.possible.clone();
        lengths = other.lengths.clone();
    }

    void become(Domains other) {
        System.arraycopy(other.possible, 0, possible, 0, possible.length);
        System.arraycopy(other.lengths, 0, lengths, 0, lengths.length);
    }

    boolean isPossible(int literal) {
        return (possible[literal >> 6] >>> literal & 1) != 0;
    }

    boolean isOpen(int literal) {
        return isPossible(literal) && isPossible(literal ^ half);
    }

    /** The open variables and the long clauses that do not hold, which fix the formula that is left. */
    long[] rest(int words) {
        long[] key = new long[words + lengths.length / Long.SIZE + 1];
        for (int word = 0; word < words; word++) {
            key[word] = open(word);
        }
        for (int first = 0; first < lengths.length; first += Long.SIZE) {
            long unsatisfied = 0;
            for (int clause = Math.min(lengths.length, first + Long.SIZE) - 1; clause >= first; clause--) {
                unsatisfied = unsatisfied << 1 | (lengths[clause] - LONGEST_OPEN) >>> (Integer.SIZE - 1);
            }
            key[words + first / Long.SIZE] = unsatisfied;
        }
        return key;
    }

    /** One word of the set of unassigned variables. */
    long open(int word) {
        return possible[word] & possible[word + (half >> 6)];
    }
}
