package org.coppice.encode.structure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coppice.core.limits.Budget;
import org.coppice.core.problem.CnfProblem;
import org.coppice.sat.Literals;

/**
 * Finds permutations that are stated by half: k disjoint clauses, each with one literal in each of the same k
 * at-most-one groups. By counting, each clause then has just one true literal, and each group has one among the
 * clauses. Resolution needs exponentially many steps to see that.
 */
public final class Permutations {
    private static final int SMALLEST = 4;

    private Permutations() {}

    /** The same models, with the other half stated too. */
    public static CnfProblem completed(CnfProblem problem, Budget budget) {
        List<CountRange> groups = OneOfKGroups.in(problem.variables(), problem.clauses(), SMALLEST, budget)
                .groups();
        int[] groupOf = firstGroups(groups, problem.variables());
        Map<IntList, List<int[]>> byGroups = new LinkedHashMap<>();
        for (int[] clause : problem.clauses()) {
            IntList met = clause.length < SMALLEST ? IntList.of() : groupsMet(clause, groupOf);
            if (!met.isEmpty()) {
                byGroups.computeIfAbsent(met, key -> new ArrayList<>()).add(clause);
            }
        }
        Set<IntList> implied = new LinkedHashSet<>();
        byGroups.forEach((met, clauses) -> {
            List<int[]> disjoint = disjoint(clauses, met.size());
            if (disjoint.size() == met.size()) {
                addOtherHalf(disjoint, met, groupOf, implied);
                budget.charge(50L * met.size() * met.size() * met.size());
            }
        });
        for (int[] clause : implied.isEmpty() ? List.<int[]>of() : problem.clauses()) {
            implied.remove(sorted(clause));
        }
        List<int[]> clauses = new ArrayList<>(problem.clauses());
        implied.forEach(clause -> clauses.add(clause.toIntArray()));
        return new CnfProblem(
                problem.variables(), clauses, problem.shown(), problem.shadows(), problem.shadowClauses());
    }

    /** By literal, the first group that holds it, counted from 1. That makes the groups disjoint. */
    private static int[] firstGroups(List<CountRange> groups, int variables) {
        int[] groupOf = new int[Literals.count(variables)];
        for (int group = groups.size(); group > 0; group--) {
            for (int literal : groups.get(group - 1).literals()) {
                groupOf[Literals.fromSigned(literal)] = group;
            }
        }
        return groupOf;
    }

    /** Ascending; empty unless each literal has a group of its own. */
    private static IntList groupsMet(int[] clause, int[] groupOf) {
        int[] groups = new int[clause.length];
        for (int i = 0; i < clause.length; i++) {
            groups[i] = groupOf[Literals.fromSigned(clause[i])];
        }
        IntList met = sorted(groups);
        return met.getInt(0) > 0 && new IntOpenHashSet(met).size() == met.size() ? met : IntList.of();
    }

    private static List<int[]> disjoint(List<int[]> clauses, int most) {
        List<int[]> chosen = new ArrayList<>();
        IntSet used = new IntOpenHashSet();
        for (int[] clause : clauses) {
            boolean isNew = chosen.size() < most;
            for (int literal : clause) {
                isNew &= !used.contains(Math.abs(literal));
            }
            if (isNew) {
                chosen.add(clause);
                for (int literal : clause) {
                    used.add(Math.abs(literal));
                }
            }
        }
        return chosen;
    }

    private static void addOtherHalf(List<int[]> clauses, IntList groups, int[] groupOf, Set<IntList> implied) {
        int[][] byGroup = new int[groups.size()][clauses.size()];
        for (int row = 0; row < clauses.size(); row++) {
            int[] clause = clauses.get(row);
            for (int i = 0; i < clause.length; i++) {
                byGroup[groups.indexOf(groupOf[Literals.fromSigned(clause[i])])][row] = clause[i];
                for (int j = 0; j < i; j++) {
                    implied.add(sorted(-clause[i], -clause[j]));
                }
            }
        }
        for (int[] column : byGroup) {
            implied.add(sorted(column));
        }
    }

    private static IntList sorted(int... numbers) {
        IntList list = new IntArrayList(numbers);
        list.sort(null);
        return list;
    }
}
