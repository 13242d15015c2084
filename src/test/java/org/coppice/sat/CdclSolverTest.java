package org.coppice.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.coppice.core.problem.CnfProblem;
import org.coppice.sat.CdclSolver.Result;
import org.coppice.testing.HardProblems;
import org.junit.jupiter.api.Test;

class CdclSolverTest {
    private static final int VARIABLES = 60;

    @Test
    void clausesAdoptedUnderAnyAssignmentChangeNoAnswer() {
        int adopted = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed * 7919L);
            CnfProblem formula = HardProblems.ternary(random, VARIABLES, 235);
            Propagator giving = propagator(formula);
            Propagator taking = propagator(formula);
            CdclSolver giver = new CdclSolver(giving, () -> {});
            CdclSolver taker = new CdclSolver(taking, () -> {});
            List<int[]> passed = new ArrayList<>();
            giver.passShortClausesTo(passed::add);
            Result expected = giver.solve(CdclSolver.UNLIMITED);
            assertEquals(expected, taker.solve(CdclSolver.UNLIMITED), "seed " + seed);
            for (int variable = 1; variable <= VARIABLES && expected == Result.SATISFIABLE; variable++) {
                int literal = Literals.positive(variable) ^ random.nextInt(2);
                int level = giving.level();
                Result result = giver.solveWith(literal, CdclSolver.UNLIMITED);
                passed.forEach(taker::adoptClause);
                adopted += passed.size();
                passed.clear();
                assertEquals(result, taker.solveWith(literal, CdclSolver.UNLIMITED), "seed " + seed);
                if (result == Result.UNSATISFIABLE) {
                    giving.backtrack(level);
                    taking.backtrack(level);
                }
            }
        }
        assertTrue(adopted > 1000, "adopted " + adopted);
    }

    @Test
    void vivifyingBetweenQuestionsChangesNoAnswer() {
        for (int seed = 0; seed < 60; seed++) {
            CnfProblem formula = HardProblems.ternary(new Random(seed * 7919L), 100, 410);
            Propagator plainState = propagator(formula);
            Propagator state = propagator(formula);
            CdclSolver plain = new CdclSolver(plainState, () -> {});
            CdclSolver vivifying = new CdclSolver(state, () -> {});
            Result whole = vivifying.solve(CdclSolver.UNLIMITED);
            assertEquals(plain.solve(CdclSolver.UNLIMITED), whole, "seed " + seed);
            for (int variable = 1; variable <= 30 && whole == Result.SATISFIABLE; variable++) {
                int literal = Literals.positive(variable);
                vivifying.vivify();
                assertEquals(
                        plain.solveWith(literal, CdclSolver.UNLIMITED),
                        vivifying.solveWith(literal, CdclSolver.UNLIMITED),
                        "seed " + seed);
                plainState.backtrack(0);
                state.backtrack(0);
            }
        }
    }

    private static Propagator propagator(CnfProblem formula) {
        Propagator state = new Propagator(formula.variables());
        formula.clauses().forEach(clause -> state.add(Literals.fromSigned(clause)));
        return state;
    }
}
