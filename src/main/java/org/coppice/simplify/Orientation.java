package org.coppice.simplify;

import org.coppice.cdcl.Literals;
import org.coppice.cdcl.Propagator;
import org.coppice.cdcl.Solver;
import org.coppice.cdcl.Solver.Result;

/**
 * Finds a model and negates its true variables. A solver tries false first, so every later one, here or in an engine,
 * gets that model for nothing. Variables of the minimality check keep their signs.
 */
final class Orientation {
    private Orientation() {}

    /** Whether a model was found. */
    static boolean run(Draft draft, Effort effort) {
        Propagator state = draft.propagator();
        Solver solver = new Solver(state, effort.budget::check);
        boolean found = solver.solve(effort.left()) == Result.SATISFIABLE;
        for (int variable = 1; found && variable <= draft.variables; variable++) {
            draft.negated.set(variable, Literals.isPositive(solver.modelLiteral(variable)));
        }
        draft.negated.andNot(draft.frozen);
        effort.remainsAfter(state);
        draft.adoptUnits(state);
        return found;
    }
}
