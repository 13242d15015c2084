package org.coppice.engine;

import static org.coppice.engine.Tuning.EVEN;
import static org.coppice.engine.Tuning.FAVOURED;
import static org.coppice.engine.Tuning.MINOR;
import static org.coppice.engine.Tuning.RARE;
import static org.coppice.engine.Tuning.STEP;

import org.coppice.core.problem.CnfProblem;

/** How the weight of each kind of attempt follows its progress, as a factor on its row of the {@link Schedule}. */
final class Promise {
    private static final double MOST = FAVOURED * STEP;

    /** A quick look for a good tree comes before all that would use it. */
    static final double OF_FIRST_LOOK = 2 * MOST;

    /** Before even that, a search gets a moment, in which it settles many small problems. */
    static final double OF_PROBE = STEP * OF_FIRST_LOOK;

    private Promise() {}

    /** Tables that stay small are the fastest way at any width; each doubling halves their weight. */
    static double ofSparseTables(CnfProblem problem, int width, double largestTable) {
        boolean searchIsPoor = problem.checksMinimality() || isLongProjection(problem, width);
        double even = Tuning.EVEN_ROWS * (searchIsPoor ? FAVOURED : problem.isProjected() ? MINOR : EVEN);
        return Math.min(MOST, even / Math.max(1, largestTable));
    }

    /** They have fewer rows than any other tables for the same paths, so only listing can beat them. */
    static double ofPathTables(long largestTable) {
        return Math.min(OF_PROBE, Tuning.EVEN_ROWS * MOST / Math.max(1, largestTable));
    }

    /** Search cannot branch on hidden variables, so a low width serves the tables alone. */
    static boolean isLongProjection(CnfProblem problem, int width) {
        return problem.isProjected() && width <= Tuning.SET_ROWS_WIDTH && isLong(problem, width);
    }

    static boolean isLong(CnfProblem problem, int width) {
        return problem.variables() >= Tuning.LONG_RATIO * width;
    }

    /** The rows to expect before any is known. */
    static double expectedRows(int width) {
        return Math.min(Tuning.EVEN_ROWS, Math.pow(2, width / 2.0));
    }

    static double ofSearch(CnfProblem problem) {
        return hasFewShown(problem) ? MOST : EVEN;
    }

    static boolean hasFewShown(CnfProblem problem) {
        return problem.isProjected() && problem.shown().cardinality() <= Tuning.FEW_SHOWN;
    }

    /** Until its pace is known. It seldom wins on a formula whose variables have few occurrences. */
    static double ofLookaheadAtFirst(int variables, long literals) {
        return literals >= (long) Tuning.DENSE_OCCURRENCES * variables ? 2 * RARE : RARE / 2;
    }

    /**
     * Lookahead can tell about how much work remains. It gets an even share where dense tables would take over, and
     * never all of it, since a search may still be far quicker.
     */
    static double ofLookahead(double takeover, long spentByAll, double remainingWork) {
        return Math.max(RARE * RARE, Math.min(FAVOURED, spentByAll / (takeover * remainingWork)));
    }

    /**
     * Listing wins only where the answers are few, or where their end is in sight. Sat4j is slower at it.
     *
     * @param undoneShare as {@link org.coppice.core.problem.AssignmentCursor#undoneShare}
     */
    static double ofListing(Engine engine, long answers, double undoneShare) {
        double speed = engine == Engine.SAT4J ? MINOR : EVEN;
        boolean endInSight = answers <= Math.pow(Tuning.FEW_ANSWERS, 3 * undoneShare);
        return speed * (endInSight ? EVEN : Math.max(RARE / 2, Math.min(EVEN, Tuning.FEW_ANSWERS / (answers + 1))));
    }

    /**
     * A round is worth nothing until it is done, and then changes what all others work on. So the first waits only for
     * a fair tree and the second for a short search, and once begun they go first.
     */
    static double ofSimplifying(int round, boolean begun) {
        if (round == 0) {
            return begun ? MOST : STEP;
        }
        return round == 1 && begun ? STEP : RARE;
    }

    /** Low but never nothing, unless more work is likely to be repaid; high if the likely winner waits for it. */
    static double ofDecomposing(boolean repaid, boolean holdsUpDenseTables, long spent) {
        return !repaid ? RARE : holdsUpDenseTables ? STEP : spent < Refinement.THOROUGH_WORK ? EVEN : MINOR;
    }

    /** The time of rows with states depends so much on the tree that it gets a part of whatever they get. */
    static double ofDecomposingFor(double rowsWithStates, boolean repaid) {
        return rowsWithStates * (repaid ? EVEN / 2 : RARE);
    }

    /**
     * The engine that gives answers as it finds them is favoured in a short run, in which its rivals' code is still
     * cold and their work takes several times as long as it is charged.
     */
    static double ofLeading(long soloWork, long spent) {
        double most = 2 * STEP;
        return Math.max(EVEN, most * Math.min(1, (double) soloWork / Math.max(1, spent)));
    }

    /** Beside an engine that gives answers as it finds them, only the tables of a narrow input earn an even share. */
    static double ofCompiling(double nestedWeight) {
        return Math.max(2 * RARE, nestedWeight / FAVOURED);
    }
}
