package org.coppice.translate;

import java.util.BitSet;
import java.util.Optional;
import org.coppice.limits.Budget;
import org.coppice.program.Dependencies;
import org.coppice.program.Formula;
import org.coppice.program.Program;
import org.coppice.unfold.Unfolding;
import org.jspecify.annotations.Nullable;

/** An input together with what counts as an answer. Its variables, or atoms, keep their numbers in every translation. */
public sealed interface Instance {
    int variables();

    /** The variables that tell answers apart, or null for all. */
    @Nullable
    BitSet projection();

    Instance unprojected();

    Sketch sketch(Style style, Budget budget);

    /** The variables that an answer assigns. */
    default BitSet shown() {
        BitSet shown = projection();
        if (shown == null) {
            shown = new BitSet();
            shown.set(1, variables() + 1);
        }
        return shown;
    }

    /** The models of a formula, or its minimal models. */
    record Models(Formula formula, boolean minimal) implements Instance {
        @Override
        public int variables() {
            return formula.variables();
        }

        @Override
        public @Nullable BitSet projection() {
            return formula.shown();
        }

        @Override
        public Instance unprojected() {
            return new Models(
                    new Formula(
                            formula.variables(),
                            formula.clauses(),
                            formula.parities(),
                            null,
                            formula.roles(),
                            formula.firstNonHornLine()),
                    minimal);
        }

        @Override
        public Sketch sketch(Style style, Budget budget) {
            return minimal ? Formulas.minimalModels(formula) : Formulas.models(formula);
        }
    }

    /** The answer sets of a program. */
    record AnswerSets(Program program, @Nullable BitSet projection) implements Instance {
        @Override
        public int variables() {
            return program.atoms();
        }

        @Override
        public Instance unprojected() {
            return new AnswerSets(program, null);
        }

        @Override
        public Sketch sketch(Style style, Budget budget) {
            return Completion.of(program, projection, style, budget);
        }

        /** Whether a translation needs a minimality check. */
        public boolean hasCycles() {
            return !new Dependencies(Acyclicity.asRules(program)).isTight();
        }

        /** The same answers from a tight program, unless this has head cycles or that would be larger than given. */
        public Optional<AnswerSets> unfolded(long largest, Budget budget) {
            return Unfolding.of(Acyclicity.asRules(program), largest, budget)
                    .map(tight -> new AnswerSets(tight, projection));
        }
    }
}
