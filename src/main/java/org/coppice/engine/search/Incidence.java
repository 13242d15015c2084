package org.coppice.engine.search;

import java.util.ArrayList;
import java.util.List;
import org.coppice.core.limits.Budget;
import org.coppice.core.primitive.BitRows;
import org.coppice.core.primitive.IntLists;
import org.coppice.sat.Literals;

/**
 * The graph in which components are found. Its nodes are the variables and, from the next whole word on, the clauses
 * of three or more literals. A binary clause is an edge: it matters exactly while both its variables are open.
 */
final class Incidence {
    /** The variables of a longer clause get no row in {@link #near}, where it would take quadratic room. */
    private static final int LONGEST_NEAR = 256;

    final int variableWords;
    final int words;
    /** By literal: the other variables of its binary clauses, and its long clauses. */
    final BitRows occurrences;
    /** By node: its neighbours. */
    final BitRows adjacent;
    /** By variable: the variables that share a clause with it, itself included. Empty if they may be too many. */
    final BitRows near;
    /** In row 2l the variables that binary clauses make true when literal l is, and in the next those made false. */
    final BitRows implied;

    private final int variables;
    private final List<int[]> longClauses = new ArrayList<>();
    private final IntLists nodesByLiteral;

    Incidence(SearchNumbering layout, Budget budget) {
        variables = layout.variables;
        variableWords = variables / Long.SIZE + 1;
        nodesByLiteral = new IntLists(Literals.count(variables));
        for (int[] clause : layout.clauses) {
            add(clause);
        }
        words = variableWords + longClauses.size() / Long.SIZE + 1;
        budget.check();
        occurrences = BitRows.of(nodesByLiteral, words);
        budget.check();
        adjacent = adjacencyRows();
        near = nearRows(budget);
        implied = implicationRows(layout);
    }

    private void add(int[] clause) {
        if (clause.length == 2) {
            nodesByLiteral.add(clause[0], Literals.variable(clause[1]));
            nodesByLiteral.add(clause[1], Literals.variable(clause[0]));
        } else if (clause.length > 2) {
            for (int literal : clause) {
                nodesByLiteral.add(literal, firstClause() + longClauses.size());
            }
            longClauses.add(clause);
        }
    }

    private int firstClause() {
        return variableWords * Long.SIZE;
    }

    /** The literals of the long clause that is this node. */
    int[] clauseOf(int node) {
        return longClauses.get(node - firstClause());
    }

    /** Every node, as a dense set. */
    long[] everything() {
        long[] set = new long[words];
        for (int node = 1; node < firstClause() + longClauses.size(); node++) {
            set[node >> 6] |= node <= variables || node >= firstClause() ? 1L << node : 0;
        }
        return set;
    }

    private BitRows implicationRows(SearchNumbering layout) {
        IntLists byRow = new IntLists(2 * Literals.count(variables));
        for (int[] clause : layout.clauses) {
            for (int i = 0; i < 2 && clause.length == 2; i++) {
                byRow.add(2 * (clause[i] ^ 1) + (clause[1 - i] & 1), Literals.variable(clause[1 - i]));
            }
        }
        return BitRows.of(byRow, words);
    }

    private BitRows adjacencyRows() {
        BitRows.Builder rows = new BitRows.Builder(words);
        for (int variable = 0; variable < firstClause(); variable++) {
            if (variable <= variables) {
                rows.setAll(occurrences, Literals.positive(variable));
                rows.setAll(occurrences, Literals.negative(variable));
            }
            rows.endRow();
        }
        for (int[] clause : longClauses) {
            for (int literal : clause) {
                rows.set(Literals.variable(literal));
            }
            rows.endRow();
        }
        return rows.build();
    }

    private BitRows nearRows(Budget budget) {
        BitRows.Builder rows = new BitRows.Builder(words);
        for (int variable = 0; variable <= variables; variable++) {
            if (!isInHugeClause(Literals.positive(variable)) && !isInHugeClause(Literals.negative(variable))) {
                rows.set(variable);
                addNear(Literals.positive(variable), rows);
                addNear(Literals.negative(variable), rows);
            }
            rows.endRow();
            if (variable % 1024 == 0) {
                budget.check();
            }
        }
        return rows.build();
    }

    private boolean isInHugeClause(int literal) {
        for (int i = 0; i < nodesByLiteral.size(literal); i++) {
            int clause = nodesByLiteral.items(literal)[i] - firstClause();
            if (clause >= 0 && longClauses.get(clause).length > LONGEST_NEAR) {
                return true;
            }
        }
        return false;
    }

    private void addNear(int literal, BitRows.Builder rows) {
        for (int i = 0; i < nodesByLiteral.size(literal); i++) {
            int node = nodesByLiteral.items(literal)[i];
            if (node < firstClause()) {
                rows.set(node);
            } else {
                rows.setAll(adjacent, node);
            }
        }
    }
}
