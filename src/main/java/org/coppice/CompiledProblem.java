package org.coppice;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.coppice.core.algebra.Complex;
import org.coppice.core.algebra.Costs;
import org.coppice.core.algebra.Rational;
import org.coppice.encode.Instance;
import org.coppice.input.compiled.StoredCircuit;
import org.coppice.input.dimacs.Counting;
import org.coppice.query.Algebra;
import org.coppice.query.Precision;
import org.coppice.query.Quantity;
import org.coppice.query.compiled.Compilation;
import org.coppice.query.compiled.Reasoner;

/**
 * A problem prepared for many questions under assumptions. It holds a circuit of all answers, so that a question is a
 * pass over a part of it. If that does not fit the memory limit, each question solves again, with the same results.
 * Only literals within the projection can be assumed or have costs.
 *
 * <p>Immutable: any number of threads may ask questions at once.
 */
public final class CompiledProblem {
    /** Without the assumptions. */
    private final Problem whole;

    private final Reasoner reasoner;
    private final IntList assumed;

    private CompiledProblem(Problem whole, Reasoner reasoner, IntList assumed) {
        this.whole = whole;
        this.reasoner = reasoner;
        this.assumed = assumed;
    }

    /**
     * {@return the problem compiled, with its names, projection and weights} It keeps its costs if they lie within the
     * projection. A problem that was read from a circuit is ready at once.
     */
    public static Outcome<CompiledProblem> of(Problem problem, Options options) {
        return problem.ask(options, asked -> {
            ProblemParts parts = problem.named().parts();
            Reasoner reasoner = Compilation.of(parts.instance(), means(asked));
            Problem whole = new Problem(CircuitParts.narrowed(parts, reasoner.instance(IntList.of())));
            return new CompiledProblem(whole, reasoner, IntList.of());
        });
    }

    static Reasoner.Means means(Question asked) {
        return new Reasoner.Means(asked.settings(), asked::progress, asked.budget());
    }

    private <T> Outcome<T> ask(Options options, Function<Reasoner.Means, T> work) {
        return whole.ask(options, asked -> work.apply(means(asked)));
    }

    /** {@return whether the circuit fitted; if not, questions take as long as solving does} */
    public boolean hasCircuit() {
        return whole.parts().instance() instanceof Instance.Compiled;
    }

    /**
     * Stores the circuit under the assumptions, with names, weights and costs; {@link Problem#load} and the commands
     * read the file. It takes the place of an earlier one only when it is whole.
     *
     * @throws IllegalStateException unless it {@link #hasCircuit}
     * @throws IOException if the file cannot be written
     */
    public void save(Path file) throws IOException {
        if (!hasCircuit()) {
            throw new IllegalStateException("the circuit did not fit the memory, so there is none to store");
        }
        StoredCircuit.write(CircuitParts.toFile(problem().parts()), file);
    }

    /**
     * {@return the problem under the assumptions} It has the names, and its questions use the circuit:
     * probabilities and samples, also under new weights. Its projection cannot be changed.
     */
    public Problem problem() {
        return assumed.isEmpty() ? whole : new Problem(whole.parts().with(reasoner.instance(assumed)));
    }

    /**
     * {@return this with only the answers in which the literals hold too} It shares the circuit, and costs nothing.
     *
     * @throws BadInputException if a literal is unknown or outside the projection
     */
    public CompiledProblem assuming(int... literals) {
        IntList all = new IntArrayList(assumed);
        for (int literal : literals) {
            all.add(LiteralChecks.requireShown(literal, whole.shown()));
        }
        return new CompiledProblem(whole, reasoner, all);
    }

    /**
     * {@return this with new weights for some literals; the others keep theirs}
     *
     * @param weights each an exact decimal or fraction, as in a file: {@code 0.3}, {@code 1e-9}, {@code 1/3}
     * @throws BadInputException if a weight is malformed, or a literal is outside the projection
     */
    public CompiledProblem reweighted(Map<Integer, String> weights) {
        return new CompiledProblem(new Problem(CircuitParts.reweighted(whole.parts(), weights)), reasoner, assumed);
    }

    /**
     * {@return this with other costs, as {@link Problem#withCosts} takes them}
     *
     * @throws BadInputException if a literal is outside the projection
     */
    public CompiledProblem withCosts(List<Map<Integer, Integer>> levels) {
        levels.forEach(level -> level.keySet().forEach(literal -> LiteralChecks.requireShown(literal, whole.shown())));
        return new CompiledProblem(whole.withCosts(levels), reasoner, assumed);
    }

    /** {@return whether there is an answer} */
    public Outcome<Boolean> isSatisfiable(Options options) {
        return ask(options, means -> reasoner.isSatisfiable(assumed, means));
    }

    /** {@return the number of answers, as {@link Problem#count} gives it} */
    public Outcome<BigInteger> count(Options options) {
        BigInteger multiplier = multiplier();
        return ask(options, means -> reasoner.count(assumed, means).multiply(multiplier));
    }

    /** {@return for both literals of each variable in the projection, the count with that literal assumed} */
    public Outcome<Map<Integer, BigInteger>> counts(Options options) {
        BigInteger multiplier = multiplier();
        boolean multiplies = !multiplier.equals(BigInteger.ONE);
        return ask(options, means -> {
            Int2ObjectMap<BigInteger> byLiteral = reasoner.counts(assumed, means);
            Map<Integer, BigInteger> counts = new LinkedHashMap<>();
            for (int literal : shownLiterals()) {
                BigInteger count = byLiteral.getOrDefault(literal, BigInteger.ZERO);
                counts.put(literal, multiplies ? count.multiply(multiplier) : count);
            }
            return Collections.unmodifiableMap(counts);
        });
    }

    /**
     * {@return the sum of the answers' weights, as {@link Problem#weightedCount(Arithmetic, Options)} gives it} Without
     * weights, it is as quick as {@link #count}.
     */
    public Outcome<Value> weightedCount(Arithmetic arithmetic, Options options) {
        Counting counting = whole.parts().counting();
        boolean isCount = counting.weights().isEmpty()
                && arithmetic.algebra().kind() == Algebra.Kind.SUM_PRODUCT
                && arithmetic.precision() != Precision.DOUBLE;
        return whole.ask(options, asked -> {
            if (isCount) {
                Complex count = Complex.of(Rational.of(reasoner.count(assumed, means(asked))));
                return new Value(new Quantity.Exact(count.times(counting.multiplier())));
            }
            ProblemParts parts = problem().parts();
            return new Value(new WeightedSums(parts, asked)
                    .weighing(arithmetic.algebra(), arithmetic.precision())
                    .sure()
                    .value(asked.solver(parts.instance())));
        });
    }

    private BigInteger multiplier() {
        Rational multiplier = whole.parts().countMultiplier();
        if (!multiplier.isInteger()) {
            throw new BadInputException("the count has the multiplier " + multiplier + "; ask for the weighted count");
        }
        return multiplier.numerator();
    }

    /**
     * {@return the literals within the projection that hold in every answer; nothing if there is none} The positive
     * ones are the core variables, or cautious consequences; the negative ones are dead, and all others are brave.
     */
    public Outcome<Optional<List<Integer>>> forced(Options options) {
        return ask(options, means -> {
            IntSet possible = reasoner.possible(assumed, means);
            if (possible.isEmpty() && !reasoner.isSatisfiable(assumed, means)) {
                return Optional.empty();
            }
            IntList forced = shownLiterals();
            forced.removeIf((int literal) -> possible.contains(-literal));
            return Optional.of(List.copyOf(forced));
        });
    }

    private IntList shownLiterals() {
        BitSet shown = whole.shown();
        IntList literals = new IntArrayList();
        for (int variable = shown.nextSetBit(1); variable > 0; variable = shown.nextSetBit(variable + 1)) {
            literals.add(variable);
            literals.add(-variable);
        }
        return literals;
    }

    /**
     * {@return at most so many answers, from the one at the offset on} The order is fixed for this problem, its
     * assumptions and the options. With a circuit, every offset is as quick as 0.
     */
    public Outcome<List<Answer>> page(BigInteger offset, int size, Options options) {
        Problem.requireNotNegative(Math.min(offset.signum(), size));
        return ask(options, means -> answers(reasoner.page(assumed, offset, size, means)));
    }

    /** {@return at most so many answers of least costs, the cheapest first} */
    public Outcome<List<Answer>> best(int count, Options options) {
        Problem.requireNotNegative(count);
        return ask(
                options, means -> answers(reasoner.best(assumed, whole.parts().costs(), count, means)));
    }

    private List<Answer> answers(List<boolean[]> assignments) {
        Costs costs = whole.parts().costs();
        List<Answer> answers = new ArrayList<>();
        for (boolean[] values : assignments) {
            answers.add(new Answer(whole.shown(), whole.names(), values, costs.of(values)));
        }
        return Collections.unmodifiableList(answers);
    }
}
