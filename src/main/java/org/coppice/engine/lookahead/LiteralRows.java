package org.coppice.engine.lookahead;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coppice.core.primitive.BitRows;
import org.coppice.core.primitive.IntLists;
import org.coppice.core.problem.CnfProblem;

/**
 * The clauses of a problem by literal. Variable v is literal v, and its negation is {@code v + half}; so a set of
 * literals is two sets of variables, and {@code ^ half} negates.
 */
final class LiteralRows {
    /** A literal of no variable, which stands for an empty clause among the units. */
    private static final int IMPOSSIBLE = 0;

    /** A power of two, of whole words. */
    final int half;

    final int variables;
    /** The words that a set of variables needs. */
    final int words;

    /** By literal: the literals that binary clauses make false when it is true. */
    final BitRows excluded;

    /** By literal: the long clauses, of three or more, that hold it. */
    final int[][] occurrences;

    final int[][] longClauses;
    final IntArrayList units = new IntArrayList();

    LiteralRows(CnfProblem problem) {
        variables = problem.variables();
        words = variables / Long.SIZE + 1;
        half = Math.max(Long.SIZE, 2 * Integer.highestOneBit(variables));
        IntLists rivals = new IntLists(2 * half);
        IntLists holders = new IntLists(2 * half);
        List<int[]> longOnes = new ArrayList<>();
        for (int[] signed : problem.clauses()) {
            int[] clause = new int[signed.length];
            for (int i = 0; i < clause.length; i++) {
                clause[i] = signed[i] > 0 ? signed[i] : half - signed[i];
            }
            if (clause.length < 2) {
                units.add(clause.length == 0 ? IMPOSSIBLE : clause[0]);
            } else if (clause.length == 2) {
                rivals.add(clause[0] ^ half, clause[1] ^ half);
                rivals.add(clause[1] ^ half, clause[0] ^ half);
            } else {
                for (int literal : clause) {
                    holders.add(literal, longOnes.size());
                }
                longOnes.add(clause);
            }
        }
        longClauses = longOnes.toArray(new int[0][]);
        occurrences = new int[2 * half][];
        for (int literal = 0; literal < 2 * half; literal++) {
            occurrences[literal] = Arrays.copyOf(holders.items(literal), holders.size(literal));
        }
        excluded = BitRows.of(rivals, 2 * half / Long.SIZE);
    }

    int variableOf(int literal) {
        return literal & (half - 1);
    }
}
