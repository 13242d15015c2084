package org.coppice.engine.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.coppice.core.algebra.Weights;
import org.coppice.core.limits.Budget;
import org.coppice.core.limits.Workers;
import org.coppice.core.problem.CnfProblem;
import org.coppice.core.program.Dependencies;
import org.coppice.core.program.Program;
import org.coppice.core.program.Rule;
import org.coppice.encode.EncodingStyle;
import org.coppice.encode.Instance;
import org.coppice.graph.Decomposer;
import org.coppice.graph.Decomposition;
import org.coppice.graph.ProblemGraphs;
import org.coppice.testing.BruteForce;
import org.coppice.testing.Grids;
import org.coppice.verify.RandomFormulas;
import org.coppice.verify.RandomPrograms;
import org.junit.jupiter.api.Test;

class DerivationOrdersTest {
    private static final Budget BUDGET = Budget.unlimited();

    private record CountAndRows(BigInteger count, long rows) {}

    private static CountAndRows run(Program program, BitSet shown, boolean orders) {
        CnfProblem problem = new Instance.AnswerSets(program, shown)
                .sketch(EncodingStyle.LEAN, BUDGET)
                .inInputOrder(BUDGET);
        if (problem.clauses().stream().anyMatch(clause -> clause.length == 0)) {
            return new CountAndRows(BigInteger.ZERO, 0);
        }
        Decomposer decomposer = new Decomposer(ProblemGraphs.primal(problem), Decomposer.Goal.SWEEP, 0, BUDGET);
        decomposer.improve(program.atoms() > 10 ? 20_000_000 : 0);
        Decomposition tree = decomposer.best();
        Plan plan = new Plan(problem, tree, variable -> false, BUDGET);
        RowType type = orders ? new DerivationOrders(plan) : new FunctionRows(plan, BUDGET.memory());
        RowLimit growth = new RowLimit(Long.MAX_VALUE, BUDGET.memory());
        return new CountAndRows(
                new SetRows<>(plan, type, Weights.counting(), growth, new Workers(1), BUDGET).evaluate(),
                growth.totalRows());
    }

    @Test
    void bothRowTypesCountProjectedAnswerSetsOfHeadCycleFreePrograms() {
        int cyclic = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Random random = new Random(seed);
            Program any = RandomPrograms.any(random, 6);
            List<Rule> rules = any.rules().stream()
                    .filter(rule -> rule.body() instanceof Rule.Conjunction)
                    .filter(rule -> rule.head().length <= 3 && rule.body().literals().length <= 3)
                    .toList();
            Program program = RandomPrograms.of(any.atoms(), rules);
            if (new Dependencies(program).hasHeadCycle()) {
                continue;
            }
            cyclic += new Dependencies(program).isTight() ? 0 : 1;
            BitSet shown = RandomFormulas.subset(random, program.atoms());
            long expected = BruteForce.answers(program, shown).size();
            assertEquals(expected, run(program, shown, true).count.longValue(), "seed " + seed);
            assertEquals(expected, run(program, shown, false).count.longValue(), "seed " + seed);
        }
        assertTrue(cyclic > 500);
    }

    /** Consistency is the empty projection; the other one is on the vertices reached. */
    @Test
    void functionRowsAreFewerOnReachability() {
        for (int side = 2; side <= 4; side++) {
            Program program = Grids.reliability(side);
            BitSet reached = new BitSet();
            reached.set(1, side * side + 1);
            for (BitSet shown : List.of(new BitSet(), reached)) {
                CountAndRows orders = run(program, shown, true);
                CountAndRows functions = run(program, shown, false);
                assertEquals(orders.count, functions.count);
                assertTrue(functions.rows <= orders.rows, orders + " against " + functions);
            }
        }
    }
}
