package org.coppice.verify;

import java.util.function.BiFunction;
import org.coppice.core.limits.Budget;
import org.coppice.encode.Instance;
import org.coppice.query.InstanceSolver;

/**
 * Something to ask about an instance. Sound engines reply with the same text.
 *
 * @param counts whether the reply is the number of answers
 */
record VerifiedQuestion(
        String name, Instance instance, boolean counts, BiFunction<InstanceSolver, Budget, String> ask) {
    /** An engine's reply is wrong by the input, or by its other replies. */
    static final class Refuted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Refuted(String flaw) {
            super(flaw);
        }
    }
}
