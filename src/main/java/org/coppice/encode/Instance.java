package org.coppice.encode;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.coppice.core.circuit.Dnnf;
import org.coppice.core.limits.BadInput;
import org.coppice.core.limits.Budget;
import org.coppice.core.program.Dependencies;
import org.coppice.core.program.Formula;
import org.coppice.core.program.Program;
import org.coppice.encode.structure.ParitySystems;
import org.coppice.encode.structure.RelevantRules;
import org.coppice.encode.structure.TransitiveClosure;
import org.coppice.encode.unfold.LinearElimination;
import org.coppice.encode.unfold.Unfolding;
import org.jspecify.annotations.Nullable;

/**
 * An input together with what counts as an answer. Its variables, or atoms, keep their numbers in every translation.
 */
public sealed interface Instance {
    int variables();

    /** The variables that tell answers apart, or null for all. */
    @Nullable
    BitSet projection();

    /** The same solutions under another projection, or under none. */
    Instance projectedOn(@Nullable BitSet projection);

    default Instance unprojected() {
        return projectedOn(null);
    }

    /** The solutions of this instance in which the literals hold. What is minimal stays as it was. */
    Instance assuming(IntList literals);

    /** In the lean style, only the shown variables keep their meaning. */
    PartialEncoding sketch(EncodingStyle style, Budget budget);

    /** The lean style with no structure recognised. Stored counts are cut by it, so it must stay as it is. */
    default PartialEncoding asWritten(Budget budget) {
        return sketch(EncodingStyle.LEAN, budget);
    }

    /**
     * An instance with the same value under any weights on these variables, less what that value does not depend on.
     *
     * @param asked further variables whose marginals or samples are wanted
     */
    default ReducedInstance reduced(BitSet weighted, BitSet asked, Budget budget) {
        return new ReducedInstance(this);
    }

    /** The variables that an answer assigns. */
    default BitSet shown() {
        BitSet shown = projection();
        if (shown == null) {
            shown = new BitSet();
            shown.set(1, variables() + 1);
        }
        return shown;
    }

    /** The models of a formula, or its minimal models; of these, the ones in which the assumed literals hold. */
    record Models(Formula formula, boolean minimal, IntList assumed) implements Instance {
        public Models(Formula formula, boolean minimal) {
            this(formula, minimal, new IntArrayList());
        }

        @Override
        public int variables() {
            return formula.variables();
        }

        @Override
        public @Nullable BitSet projection() {
            return formula.shown();
        }

        @Override
        public Instance projectedOn(@Nullable BitSet shown) {
            return new Models(
                    new Formula(
                            formula.variables(),
                            formula.clauses(),
                            formula.parities(),
                            shown,
                            formula.roles(),
                            formula.firstNonHornLine(),
                            formula.names()),
                    minimal,
                    assumed);
        }

        @Override
        public Instance assuming(IntList literals) {
            IntList all = new IntArrayList(assumed);
            all.addAll(literals);
            return new Models(formula, minimal, all);
        }

        @Override
        public PartialEncoding sketch(EncodingStyle style, Budget budget) {
            if (minimal) {
                return Formulas.minimalModels(formula).assuming(assumed);
            }
            boolean lean = style == EncodingStyle.LEAN;
            ParitySystems parities = new ParitySystems(formula, assumed, budget);
            PartialEncoding sketch = Formulas.models(lean ? parities.narrowed() : parities.solved());
            return lean ? CountingStructure.folded(sketch, budget) : sketch;
        }

        @Override
        public PartialEncoding asWritten(Budget budget) {
            return (minimal ? Formulas.minimalModels(formula) : Formulas.models(formula)).assuming(assumed);
        }

        @Override
        public ReducedInstance reduced(BitSet weighted, BitSet asked, Budget budget) {
            if (minimal) {
                return new ReducedInstance(this);
            }
            ParitySystems.Reduced reduced = new ParitySystems(formula, assumed, budget).reduced(weighted, asked);
            return reduced.solvedFor().isEmpty()
                    ? new ReducedInstance(this)
                    : new ReducedInstance(new Models(reduced.formula(), false), reduced.solvedFor());
        }
    }

    /**
     * The answers in a circuit, which has leaves for the shown variables and knows nothing of the others. No engine
     * sees it: each question is a pass over the circuit.
     */
    record Compiled(Dnnf circuit, int variables, @Nullable BitSet projection) implements Instance {
        @Override
        public Instance projectedOn(@Nullable BitSet shown) {
            Compiled projected = new Compiled(circuit, variables, shown);
            if (!projected.shown().equals(shown())) {
                throw new BadInput("a circuit keeps the projection that it was compiled with; compile it again");
            }
            return projected;
        }

        @Override
        public Compiled assuming(IntList literals) {
            requireShown(literals);
            IntSet assumed = new IntOpenHashSet(literals);
            return literals.isEmpty() ? this : with(circuit.without(literal -> assumed.contains(-literal)));
        }

        /** Other answers over the same variables. */
        public Compiled with(Dnnf other) {
            return new Compiled(other, variables, projection);
        }

        /** Throws {@link BadInput} for a literal of which the circuit knows nothing. */
        public void requireShown(IntCollection literals) {
            for (int literal : literals) {
                if (projection != null && !projection.get(Math.abs(literal))) {
                    throw new BadInput("the literal " + literal + " is outside the projection of the circuit");
                }
            }
        }

        /** A formula with a model for each answer, and a variable for each gate. */
        public Formula asFormula() {
            return CircuitClauses.of(circuit, variables, shown());
        }

        @Override
        public PartialEncoding sketch(EncodingStyle style, Budget budget) {
            return Formulas.models(asFormula());
        }
    }

    /** The answer sets of a program. */
    record AnswerSets(Program program, @Nullable BitSet projection) implements Instance {
        @Override
        public int variables() {
            return program.atoms();
        }

        @Override
        public Instance projectedOn(@Nullable BitSet shown) {
            return new AnswerSets(program, shown);
        }

        @Override
        public Instance assuming(IntList literals) {
            return new AnswerSets(program.assuming(literals), projection);
        }

        @Override
        public PartialEncoding sketch(EncodingStyle style, Budget budget) {
            PartialEncoding sketch = Completion.of(program, projection, style, budget);
            return style == EncodingStyle.LEAN ? CountingStructure.folded(sketch, budget) : sketch;
        }

        @Override
        public PartialEncoding asWritten(Budget budget) {
            return Completion.of(program, projection, EncodingStyle.LEAN, budget);
        }

        @Override
        public ReducedInstance reduced(BitSet weighted, BitSet asked, Budget budget) {
            BitSet kept = (BitSet) weighted.clone();
            kept.or(asked);
            if (projection != null) {
                kept.or(projection);
            }
            Program smallest = RelevantRules.of(program, kept);
            // Either direction is right; the one that leaves less to derive is kept.
            List<Program> linear = TransitiveClosure.linearForms(smallest, budget);
            for (int i = 0; i < linear.size(); i++) {
                Program relevant = RelevantRules.of(linear.get(i), kept);
                smallest = i == 0 || relevant.size() < smallest.size() ? relevant : smallest;
            }
            return new ReducedInstance(new AnswerSets(smallest, projection));
        }

        /** The same answers, from a program with fewer rows in the tables if it describes a simple path. */
        public AnswerSets withPathsRestated(Budget budget) {
            return new AnswerSets(SimplePaths.restated(program, budget), projection);
        }

        /** Whether a translation needs a minimality check. */
        public boolean hasCycles() {
            return !new Dependencies(Acyclicity.asRules(program)).isTight();
        }

        /** The same answers from a tight program, unless this has head cycles or that would be larger than given. */
        public Optional<AnswerSets> unfolded(long largest, Budget budget) {
            Program rules = Acyclicity.asRules(program);
            return Unfolding.of(LinearElimination.of(rules, largest, budget).orElse(rules), largest, budget)
                    .map(tight -> new AnswerSets(tight, projection));
        }
    }
}
