package org.coppice.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.coppice.core.problem.CnfProblem;
import org.coppice.core.problem.Shadow;
import org.coppice.graph.Decomposition;
import org.coppice.sat.Literals;
import org.coppice.sat.Propagator;

/**
 * A problem renumbered along its decomposition, so that neighbours share machine words.
 *
 * <p>Shadows become variables that are never branched on, and shadow clauses ordinary clauses. That loses no model,
 * as shadows can equal their variables, and lets propagation settle a shadow as soon as it can no longer be smaller.
 */
final class SearchNumbering {
    /** What a variable is to the search. */
    enum Role {
        SHOWN,
        HIDDEN,
        STRICT_SHADOW,
        OTHER_SHADOW
    }

    final int variables;
    /** Without the shadows. */
    final int problemVariables;

    final boolean checksMinimality;
    final Role[] roles;
    /** By variable: the problem's variable that it is, or is the shadow of. */
    final int[] originals;
    /** Sorted, and in the order of their first variables. */
    final List<int[]> clauses = new ArrayList<>();

    SearchNumbering(CnfProblem problem, Decomposition guide) {
        int given = problem.variables();
        problemVariables = given;
        int[] numbers = new int[2 * given + 1];
        roles = new Role[2 * given + 1];
        originals = new int[2 * given + 1];
        int count = 0;
        for (int vertex : guide.order()) {
            int variable = vertex + 1;
            if (variable > given) {
                continue;
            }
            Shadow shadow = problem.shadows()[variable];
            if (shadow != Shadow.NONE) {
                numbers[given + variable] = ++count;
                originals[count] = variable;
                roles[count] = shadow == Shadow.STRICT ? Role.STRICT_SHADOW : Role.OTHER_SHADOW;
            }
            numbers[variable] = ++count;
            originals[count] = variable;
            roles[count] = problem.shown().get(variable) ? Role.SHOWN : Role.HIDDEN;
        }
        variables = count;
        checksMinimality = count > given;
        addClauses(problem, numbers);
    }

    private void addClauses(CnfProblem problem, int[] numbers) {
        problem.clauses().forEach(clause -> clauses.add(renumber(clause, numbers)));
        problem.shadowClauses().forEach(clause -> clauses.add(renumber(clause, numbers)));
        for (int variable = 1; variable <= variables; variable++) {
            if (roles[variable] == Role.STRICT_SHADOW) {
                clauses.add(new int[] {Literals.negative(variable), Literals.positive(variable + 1)});
            }
        }
        clauses.sort(Comparator.comparingInt(clause -> clause.length == 0 ? 0 : clause[0]));
    }

    private static int[] renumber(int[] clause, int[] numbers) {
        int[] literals = new int[clause.length];
        for (int i = 0; i < clause.length; i++) {
            literals[i] = Literals.fromSigned(Integer.signum(clause[i]) * numbers[Math.abs(clause[i])]);
        }
        Arrays.sort(literals);
        return literals;
    }

    Propagator propagator() {
        Propagator state = new Propagator(variables);
        clauses.forEach(state::add);
        return state;
    }

    /** The variables of a role, as a dense set. */
    long[] withRole(Role role) {
        long[] set = new long[variables / Long.SIZE + 1];
        for (int variable = 1; variable <= variables; variable++) {
            set[variable >> 6] |= roles[variable] == role ? 1L << variable : 0;
        }
        return set;
    }
}
