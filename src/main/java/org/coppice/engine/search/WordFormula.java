package org.coppice.engine.search;

/**
 * A formula so small that a set of its variables is one machine word, and a set of its long clauses two. Variable v is
 * bit v, and has the literals 2v and 2v + 1. A binary clause is no member of any set: it is a pair of implications.
 */
final class WordFormula {
    /** So that a count fits a long. */
    static final int MOST_VARIABLES = 62;

    static final int MOST_LONG_CLAUSES = 2 * Long.SIZE;

    /** By literal: the variables that it makes true, and false. */
    final long[] makesTrue = new long[2 * Long.SIZE];

    final long[] makesFalse = new long[2 * Long.SIZE];

    /** By literal: the long clauses that hold it, of the first 64 and of the others. */
    final long[] lowClauses = new long[2 * Long.SIZE];

    final long[] highClauses = new long[2 * Long.SIZE];

    /** By variable: the same for both its literals, and the other variables of its binary clauses. */
    final long[] lowOccurrences = new long[Long.SIZE];

    final long[] highOccurrences = new long[Long.SIZE];
    final long[] neighbours = new long[Long.SIZE];

    /** By long clause: its variables, and those that it holds positively. */
    final long[] variablesOf = new long[MOST_LONG_CLAUSES];

    final long[] positiveIn = new long[MOST_LONG_CLAUSES];

    /** By variable, its number in the search. */
    final int[] originals = new int[Long.SIZE];

    int variables;
    int longClauses;
    long shown;
    long weighted;

    void clear() {
        variables = 0;
        longClauses = 0;
        shown = 0;
        weighted = 0;
    }

    void addVariable(int original, boolean isShown, boolean isWeighted) {
        for (int literal = 2 * variables; literal < 2 * variables + 2; literal++) {
            makesTrue[literal] = 0;
            makesFalse[literal] = 0;
            lowClauses[literal] = 0;
            highClauses[literal] = 0;
        }
        lowOccurrences[variables] = 0;
        highOccurrences[variables] = 0;
        neighbours[variables] = 0;
        shown |= isShown ? 1L << variables : 0;
        weighted |= isWeighted ? 1L << variables : 0;
        originals[variables++] = original;
    }

    /** One direction of a binary clause. */
    void addImplication(int premise, int conclusion) {
        ((conclusion & 1) == 0 ? makesTrue : makesFalse)[premise] |= 1L << (conclusion >> 1);
        neighbours[premise >> 1] |= 1L << (conclusion >> 1);
    }

    /** Adds a clause of two or more variables, unless there is no room for it. */
    boolean addClause(long members, long positive) {
        if (Long.bitCount(members) == 2) {
            int first = literal(Long.numberOfTrailingZeros(members), positive);
            int second = literal(Long.SIZE - 1 - Long.numberOfLeadingZeros(members), positive);
            addImplication(first ^ 1, second);
            addImplication(second ^ 1, first);
            return true;
        }
        if (longClauses == MOST_LONG_CLAUSES) {
            return false;
        }
        long[] byLiteral = longClauses < Long.SIZE ? lowClauses : highClauses;
        long[] byVariable = longClauses < Long.SIZE ? lowOccurrences : highOccurrences;
        for (long rest = members; rest != 0; rest &= rest - 1) {
            int variable = Long.numberOfTrailingZeros(rest);
            byLiteral[literal(variable, positive)] |= 1L << longClauses;
            byVariable[variable] |= 1L << longClauses;
        }
        variablesOf[longClauses] = members;
        positiveIn[longClauses++] = positive;
        return true;
    }

    /** Whether the literal is in one of the long clauses, or in a binary clause with one of the variables. */
    boolean occurs(int literal, long open, long low, long high) {
        long partners = makesTrue[literal ^ 1] | makesFalse[literal ^ 1];
        return ((partners & open) | (lowClauses[literal] & low) | (highClauses[literal] & high)) != 0;
    }

    /** Those of some of the 64 long clauses from the first on. */
    long variablesIn(long clauses, int first) {
        long union = 0;
        for (long rest = clauses; rest != 0; rest &= rest - 1) {
            union |= variablesOf[first + Long.numberOfTrailingZeros(rest)];
        }
        return union;
    }

    /** The literal of the variable that is positive if the variable is in the set. */
    static int literal(int variable, long positive) {
        return 2 * variable + (int) (~positive >>> variable & 1);
    }
}
