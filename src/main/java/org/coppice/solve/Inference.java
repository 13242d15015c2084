package org.coppice.solve;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.coppice.algebra.Odds;
import org.coppice.algebra.Semiring;
import org.coppice.algebra.Weights;
import org.coppice.circuit.Circuit;
import org.coppice.circuit.Descent;
import org.coppice.problem.Cursor;
import org.coppice.route.Progress;
import org.coppice.route.Router;
import org.coppice.translate.Instance;

/** Marginals and samples under one set of weights: from dense tables where those are large, else from a circuit. */
final class Inference<T> {
    /** Samples are drawn in batches of about so many values, since dense tables are replayed for each batch. */
    private static final int VALUES_PER_BATCH = 1 << 24;

    private final Solver solver;
    private final Instance instance;
    private final Progress progress;
    private final Weights<T> weights;
    private final Semiring<T> semiring;
    private final Optional<Router.Dense<T>> dense;

    Inference(Solver solver, Instance instance, Router router, Progress progress, Weights<T> weights) {
        this.solver = solver;
        this.instance = instance;
        this.progress = progress;
        this.weights = weights;
        semiring = weights.semiring();
        dense = router.dense(instance, weights);
    }

    Solver.Marginals<T> marginals(BitSet variables) {
        BitSet leaves = weights.variables();
        leaves.or(variables);
        if (dense.isEmpty()) {
            return marginals(solver.circuit(leaves), variables);
        }
        long share = dense.get().searchShare();
        Optional<Circuit> circuit = share == 0 ? Optional.empty() : solver.circuitBySearch(leaves, share);
        return circuit.isPresent() ? marginals(circuit.get(), variables) : marginals(dense.get(), variables);
    }

    private Solver.Marginals<T> marginals(Circuit circuit, BitSet variables) {
        Int2ObjectMap<T> gradient = circuit.gradient(weights);
        Int2ObjectMap<T> marginals = new Int2ObjectOpenHashMap<>();
        variables.stream().forEach(variable -> {
            for (int literal : new int[] {variable, -variable}) {
                marginals.put(
                        literal, semiring.times(gradient.getOrDefault(literal, semiring.zero()), weights.of(literal)));
            }
        });
        return new Solver.Marginals<>(circuit.value(weights), marginals);
    }

    private Solver.Marginals<T> marginals(Router.Dense<T> tables, BitSet variables) {
        progress.start(tables.route());
        BitSet images = new BitSet();
        variables.stream()
                .forEach(variable -> images.set(Math.abs(tables.simplified().replacement(variable))));
        images.clear(0);
        // The two marginals of any variable add up to the total.
        int any = Math.max(1, images.nextSetBit(1));
        images.set(any);
        Int2ObjectMap<T> left = tables.tables().marginals(tables.weights(), images);
        T total = semiring.times(tables.factor(), semiring.plus(left.get(any), left.get(-any)));
        boolean[] fixed = tables.simplified()
                .extend(new boolean[tables.simplified().problem().variables() + 1]);
        Int2ObjectMap<T> marginals = new Int2ObjectOpenHashMap<>();
        variables.stream().forEach(variable -> {
            for (int literal : new int[] {variable, -variable}) {
                int image = tables.simplified().replacement(literal);
                T ifFixed = fixed[variable] == (literal > 0) ? total : semiring.zero();
                marginals.put(literal, image == 0 ? ifFixed : semiring.times(tables.factor(), left.get(image)));
            }
        });
        return new Solver.Marginals<>(total, marginals);
    }

    Cursor sample(Odds<T> odds, long count, long seed) {
        Function<List<SplittableRandom>, List<boolean[]>> draw =
                dense.isPresent() ? fromTables(dense.get(), odds) : fromCircuit(odds);
        SplittableRandom random = new SplittableRandom(seed);
        long batchSize = dense.isPresent() ? 1 + VALUES_PER_BATCH / (instance.variables() + Long.SIZE) : 1;
        return new Cursor() {
            private Iterator<boolean[]> batch = Collections.emptyIterator();
            private boolean[] values = {};
            private long drawn;

            @Override
            public boolean advance() {
                if (!batch.hasNext() && drawn < count) {
                    List<SplittableRandom> sources = new ArrayList<>();
                    for (; sources.size() < batchSize && drawn < count; drawn++) {
                        sources.add(random.split());
                    }
                    batch = draw.apply(sources).iterator();
                }
                if (!batch.hasNext()) {
                    return false;
                }
                values = batch.next();
                return true;
            }

            @Override
            public boolean[] values() {
                return values;
            }
        };
    }

    private Function<List<SplittableRandom>, List<boolean[]>> fromTables(Router.Dense<T> tables, Odds<T> odds) {
        progress.start(tables.route());
        if (tables.factor().equals(semiring.zero())) {
            return sources -> List.of();
        }
        return sources -> tables.tables().sample(tables.weights(), odds, sources).stream()
                .map(tables.simplified()::extend)
                .toList();
    }

    private Function<List<SplittableRandom>, List<boolean[]>> fromCircuit(Odds<T> odds) {
        Descent<T> descent = new Descent<>(solver.circuit(instance.shown()), instance.variables(), weights);
        if (descent.value().equals(semiring.zero())) {
            return sources -> List.of();
        }
        return sources -> sources.stream()
                .map(random -> descent.answer((first, second) -> odds.picksFirst(first, second, random)))
                .toList();
    }
}
