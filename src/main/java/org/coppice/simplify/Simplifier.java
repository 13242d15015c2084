package org.coppice.simplify;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.coppice.limits.Budget;
import org.coppice.problem.Problem;

/** The schedule of simplification: rounds of all steps, while they shrink the problem and work is left. */
public final class Simplifier {
    /** What a round costs for each literal outside the steps' own accounts: copying, tidying, renumbering. */
    private static final int WORK_PER_LITERAL = 300;
    /** A round that removes less than this part of the problem is the last. */
    private static final int LEAST_GAIN = 50;

    private Simplifier() {}

    /**
     * Simplifies without changing the answers. May be called again on its own result, with {@link Simplified#kept}.
     *
     * @param kept variables that are only ever fixed or replaced by an equivalent literal: those with weights
     * @param work in units of roughly a nanosecond; with 0, only units and equivalences are used, in linear time
     */
    public static Simplified simplify(Problem problem, BitSet kept, long work, long seed, Budget budget) {
        Draft first = new Draft(problem, kept, budget);
        Equivalences.merge(first);
        Simplified result = Renumbering.finish(first);
        Effort effort = new Effort(work, budget);
        SplittableRandom random = new SplittableRandom(seed);
        long before = Long.MAX_VALUE;
        long size = size(result.problem());
        while (size > 0 && size < before - before / LEAST_GAIN && effort.step(1).left() > size * WORK_PER_LITERAL) {
            effort.spend(size * WORK_PER_LITERAL);
            Draft draft = new Draft(result.problem(), result.kept(kept), budget);
            round(draft, effort, random);
            result = result.then(Renumbering.finish(draft));
            before = size;
            size = size(result.problem());
        }
        if (result.problem().isProjected() && effort.step(1).left() > size * WORK_PER_LITERAL) {
            Draft draft = new Draft(result.problem(), result.kept(kept), budget);
            Definitions.showDefined(draft, effort.step(2));
            result = result.then(Renumbering.finish(draft));
        }
        return result;
    }

    private static void round(Draft draft, Effort effort, SplittableRandom random) {
        Elimination.run(draft, new BitSet(), effort.step(4));
        Sweep.run(draft, effort.step(4), random);
        Vivification.run(draft, effort.step(6));
        BitSet defined = Definitions.amongShown(draft, effort.step(4));
        Elimination.run(draft, defined, effort.step(4));
        Strengthening.run(draft, effort.step(10));
        Equivalences.merge(draft);
    }

    private static long size(Problem problem) {
        long literals = 0;
        for (int[] clause : problem.clauses()) {
            literals += clause.length;
        }
        return literals;
    }
}
