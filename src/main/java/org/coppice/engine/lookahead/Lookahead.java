package org.coppice.engine.lookahead;

import org.coppice.core.primitive.BitRows;

/**
 * Chooses a literal of a shortest clause. The clause stays shortest where the literal is false, so this branches on a
 * long clause: on the variable of fewest values, if the clause is its domain. As far as work allows, it tries both
 * values of each candidate, fixes those that fail, and takes the one that narrows both sides most.
 */
final class Lookahead {
    /** A clause that shrinks to two literals counts as much as so many assigned variables. */
    private static final int SHORTENING = 3;

    /** No clause is left. */
    static final int SOLVED = 0;

    static final int CONFLICT = -1;

    /** The length of the clause that the last literal was chosen from. */
    int length;

    private final LiteralRows rows;
    private final UnitPropagation propagation;
    private final Domains scratch;
    /** By variable, the last round in which it was tried. */
    private final long[] tried;

    private long round;
    private int best;
    private long bestScore;

    Lookahead(LiteralRows rows, UnitPropagation propagation) {
        this.rows = rows;
        this.propagation = propagation;
        scratch = new Domains(rows);
        tried = new long[rows.variables + 1];
    }

    /** An open literal, {@link #SOLVED} or {@link #CONFLICT}. What it finds to be implied, it assumes. */
    int choose(Domains domains, long work) {
        long end = propagation.work + work;
        while (true) {
            int clause = shortest(domains.lengths);
            if (clause < 0) {
                length = 2;
                return inMostBinaryClauses(domains);
            }
            length = domains.lengths[clause];
            if (propagation.work >= end) {
                return firstOpen(domains, clause);
            }
            if (!tryShortest(domains, clause, end)) {
                return CONFLICT;
            }
            if (best != SOLVED && domains.isOpen(best)) {
                return best;
            }
        }
    }

    /** A long clause that is not satisfied, or -1. Prefers the one that has shrunk last. */
    private int shortest(short[] lengths) {
        if (lengths.length > 0 && lengths[propagation.lastShortened] == 2) {
            return propagation.lastShortened;
        }
        int shortest = -1;
        int least = Domains.LONGEST_OPEN;
        int clause = 0;
        for (; clause < lengths.length && least > 2; clause++) {
            if (lengths[clause] < least) {
                least = lengths[clause];
                shortest = clause;
            }
        }
        propagation.work += clause;
        return shortest;
    }

    private int firstOpen(Domains domains, int clause) {
        int[] literals = rows.longClauses[clause];
        int at = 0;
        while (!domains.isPossible(literals[at])) {
            at++;
        }
        return literals[at];
    }

    /** Tries the literals of the clauses that are as short as this one, from it on in a circle. False on a conflict. */
    private boolean tryShortest(Domains domains, int first, long end) {
        round++;
        best = SOLVED;
        bestScore = 0;
        short[] lengths = domains.lengths;
        int clause = first;
        do {
            if (lengths[clause] <= length) {
                for (int literal : rows.longClauses[clause]) {
                    if (domains.isOpen(literal) && !tryBoth(domains, literal)) {
                        return false;
                    }
                }
            }
            clause = clause + 1 == lengths.length ? 0 : clause + 1;
            propagation.work++;
        } while (clause != first && propagation.work < end);
        return true;
    }

    private boolean tryBoth(Domains domains, int literal) {
        if (tried[rows.variableOf(literal)] == round) {
            return true;
        }
        tried[rows.variableOf(literal)] = round;
        long ifTrue = narrowing(domains, literal);
        if (ifTrue == 0) {
            return propagation.assume(domains, literal ^ rows.half);
        }
        long ifFalse = narrowing(domains, literal ^ rows.half);
        if (ifFalse == 0) {
            return propagation.assume(domains, literal);
        }
        if (ifTrue * ifFalse > bestScore) {
            bestScore = ifTrue * ifFalse;
            best = literal;
        }
        return true;
    }

    /** The variables that the literal assigns and the clauses that it leaves binary; zero if it fails. */
    private int narrowing(Domains domains, int literal) {
        int before = propagation.assigned;
        scratch.become(domains);
        boolean holds = propagation.assume(scratch, literal);
        int implied = propagation.assigned - before;
        propagation.assigned = before;
        return holds ? implied + SHORTENING * propagation.shortened : 0;
    }

    /** Where all long clauses hold. A binary clause is left exactly while both its variables are open. */
    private int inMostBinaryClauses(Domains domains) {
        BitRows excluded = rows.excluded;
        int chosen = SOLVED;
        int most = 0;
        for (int word = 0; word < rows.words; word++) {
            for (long rest = domains.open(word); rest != 0; rest &= rest - 1) {
                int variable = word << 6 | Long.numberOfTrailingZeros(rest);
                int clauses = excluded.overlap(variable, domains.possible)
                        + excluded.overlap(variable ^ rows.half, domains.possible);
                propagation.work += rows.words;
                if (clauses > most) {
                    most = clauses;
                    chosen = variable;
                }
            }
        }
        return chosen;
    }
}
