package org.coppice.encode.structure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.coppice.core.limits.Budget;
import org.coppice.core.problem.CnfProblem;
import org.coppice.sat.Literals;

/**
 * Bounded variable addition (Manthey, Heule and Biere, 2012) on binary clauses. Where each literal of one set excludes
 * each of another, a new variable says that one of the first holds, and it alone excludes the others. One vertex then
 * separates what took a whole set. It is defined, so the answers stay one to one.
 */
public final class Bicliques {
    /** A new variable must save so many binary clauses. */
    private static final int LEAST_SAVING = 6;

    private static final int WORK_PER_PAIR = 10;
    /** All may take this much for each binary clause, and the first sets are those that save most. */
    private static final long WORK_PER_CLAUSE = 4000;

    /** By literal, those that it excludes. */
    private final List<IntSet> rivals = new ArrayList<>();

    /** Literals to begin a set with: each below the negative of its number of rivals. */
    private final LongHeapPriorityQueue seeds = new LongHeapPriorityQueue();

    private final List<int[]> clauses = new ArrayList<>();
    private final BitSet shown;
    private final Budget budget;
    private int[] counts = {};
    private int variables;
    private long workLeft;

    private Bicliques(CnfProblem problem, Budget budget) {
        this.budget = budget;
        shown = (BitSet) problem.shown().clone();
        variables = problem.variables();
        while (rivals.size() < Literals.count(variables)) {
            rivals.add(new IntLinkedOpenHashSet(0));
        }
        for (int[] clause : problem.clauses()) {
            if (clause.length == 2) {
                exclude(Literals.fromSigned(-clause[0]), Literals.fromSigned(-clause[1]));
                workLeft += WORK_PER_CLAUSE;
            } else {
                clauses.add(clause);
            }
        }
    }

    /** The problem itself if it has no such sets. It must have no shadows. */
    public static CnfProblem factored(CnfProblem problem, Budget budget) {
        budget.charge(problem.literals() * WORK_PER_PAIR * WORK_PER_PAIR);
        Bicliques graph = new Bicliques(problem, budget);
        for (int literal = 0; literal < graph.rivals.size(); literal++) {
            graph.offer(literal);
        }
        while (!graph.seeds.isEmpty() && graph.workLeft > 0) {
            long entry = graph.seeds.dequeueLong();
            int seed = (int) entry;
            if (-(entry >> Integer.SIZE) != graph.rivals.get(seed).size() || graph.factorOut(seed)) {
                graph.offer(seed);
            }
        }
        return graph.variables == problem.variables() ? problem : graph.problem();
    }

    private void exclude(int first, int second) {
        rivals.get(first).add(second);
        rivals.get(second).add(first);
    }

    private void offer(int literal) {
        if (rivals.get(literal).size() > 2) {
            seeds.enqueue((long) -rivals.get(literal).size() << Integer.SIZE | literal);
        }
    }

    /** Adds to the seed the literal that shares most of its rivals, for as long as that saves more. */
    private boolean factorOut(int seed) {
        IntList side = IntArrayList.of(seed);
        IntList common = new IntArrayList(rivals.get(seed));
        for (int next = sharingMost(side, common); next >= 0; next = sharingMost(side, common)) {
            IntList fewer = new IntArrayList(common);
            fewer.retainAll(rivals.get(next));
            if (saving(side.size() + 1, fewer.size()) <= saving(side.size(), common.size())) {
                break;
            }
            side.add(next);
            common = fewer;
        }
        boolean firstIsSmaller = side.size() <= common.size();
        return saving(side.size(), common.size()) >= LEAST_SAVING
                && define(firstIsSmaller ? side : common, firstIsSmaller ? common : side);
    }

    private static long saving(long first, long second) {
        return first * second - first - second;
    }

    /** Of the literals outside the side; -1 if none has one of these rivals. */
    private int sharingMost(IntList side, IntList common) {
        counts = counts.length < rivals.size() ? new int[2 * rivals.size()] : counts;
        IntList met = new IntArrayList();
        long work = 0;
        for (int rival : common) {
            work += (long) WORK_PER_PAIR * rivals.get(rival).size();
            rivals.get(rival).forEach((int literal) -> {
                if (counts[literal]++ == 0) {
                    met.add(literal);
                }
            });
        }
        side.forEach((int literal) -> counts[literal] = 0);
        int best = -1;
        int most = 0;
        for (int literal : met) {
            best = counts[literal] > most ? literal : best;
            most = Math.max(most, counts[literal]);
            counts[literal] = 0;
        }
        workLeft -= work;
        budget.charge(work);
        return best;
    }

    /** False, with no change, if the members hold a variable twice, as no clause may. */
    private boolean define(IntList members, IntList excluded) {
        if (members.intStream().map(Literals::variable).distinct().count() < members.size()) {
            return false;
        }
        int some = Literals.positive(++variables);
        rivals.add(new IntLinkedOpenHashSet());
        rivals.add(new IntLinkedOpenHashSet());
        shown.set(variables, members.intStream().map(Literals::variable).allMatch(shown::get));
        int[] definition =
                Arrays.copyOf(members.intStream().map(Literals::toSigned).toArray(), members.size() + 1);
        definition[members.size()] = -variables;
        clauses.add(definition);
        for (int member : members) {
            for (int other : excluded) {
                rivals.get(member).remove(other);
                rivals.get(other).remove(member);
            }
            exclude(member, some ^ 1);
        }
        excluded.forEach((int other) -> exclude(some, other));
        offer(some);
        offer(some ^ 1);
        return true;
    }

    private CnfProblem problem() {
        for (int literal = 0; literal < rivals.size(); literal++) {
            for (int rival : rivals.get(literal)) {
                if (literal < rival) {
                    clauses.add(new int[] {-Literals.toSigned(literal), -Literals.toSigned(rival)});
                }
            }
        }
        return CnfProblem.projected(variables, clauses, shown);
    }
}
