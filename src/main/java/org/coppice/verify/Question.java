package org.coppice.verify;

import java.util.function.BiFunction;
import org.coppice.limits.Budget;
import org.coppice.solve.Solver;
import org.coppice.translate.Instance;

/** Something to ask about an instance. Sound engines reply with the same text. */
record Question(String name, Instance instance, BiFunction<Solver, Budget, String> ask) {
    /** An engine's reply is wrong by the input alone. */
    static final class Refuted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Refuted(String flaw) {
            super(flaw);
        }
    }
}
