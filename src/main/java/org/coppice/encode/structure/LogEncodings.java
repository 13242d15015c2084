package org.coppice.encode.structure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coppice.core.primitive.IntLists;
import org.coppice.core.problem.CnfProblem;

/**
 * Finds variables of k values that are written in binary: a few bits that occur in just the same clauses, units apart.
 * Such a clause forbids one value, but propagates only once all bits but one are known. So each value gets a variable
 * of its own, which implies its bits, and the clauses speak of those.
 */
public final class LogEncodings {
    private static final int MOST_BITS = 5;

    /** By variable: the first value of its group, or 0; and its place among the group's bits. */
    private final int[] firstValue;

    private final int[] place;
    private final List<int[]> clauses = new ArrayList<>();
    private int variables;

    private LogEncodings(int variables) {
        this.variables = variables;
        firstValue = new int[variables + 1];
        place = new int[variables + 1];
    }

    /** The same answers, one to one. The new variables are shown only if all are. There must be no shadows. */
    public static CnfProblem direct(CnfProblem problem) {
        LogEncodings encoding = new LogEncodings(problem.variables());
        for (IntList bits : twins(problem)) {
            if (bits.size() > 1 && bits.size() <= MOST_BITS) {
                encoding.addValues(bits);
            }
        }
        if (encoding.variables == problem.variables()) {
            return problem;
        }
        for (int[] clause : problem.clauses()) {
            if (clause.length == 1) {
                encoding.clauses.add(clause);
            } else {
                encoding.addOverValues(clause);
            }
        }
        BitSet shown = (BitSet) problem.shown().clone();
        shown.set(problem.variables() + 1, encoding.variables + 1, !problem.isProjected());
        return CnfProblem.projected(encoding.variables, encoding.clauses, shown);
    }

    /** The variables that occur at all, grouped by their clauses. */
    private static Iterable<IntList> twins(CnfProblem problem) {
        IntLists occurrences = new IntLists(problem.variables() + 1);
        for (int i = 0; i < problem.clauses().size(); i++) {
            int[] clause = problem.clauses().get(i);
            for (int j = 0; j < clause.length && clause.length > 1; j++) {
                occurrences.add(Math.abs(clause[j]), i);
            }
        }
        Map<IntList, IntList> groups = new LinkedHashMap<>();
        for (int variable = 1; variable <= problem.variables(); variable++) {
            // With fewer clauses than that, the bits are no variable, but one gate or one long clause.
            if (occurrences.size(variable) > 2) {
                IntList key = IntArrayList.wrap(occurrences.items(variable), occurrences.size(variable));
                groups.computeIfAbsent(key, unused -> new IntArrayList()).add(variable);
            }
        }
        return groups.values();
    }

    /** Some value holds, and it fixes the bits. That alone makes the values exclusive; saying so propagates sooner. */
    private void addValues(IntList bits) {
        int first = variables + 1;
        int[] some = new int[1 << bits.size()];
        for (int value = 0; value < some.length; value++) {
            some[value] = ++variables;
            for (int bit = 0; bit < bits.size(); bit++) {
                clauses.add(new int[] {-variables, (value >> bit & 1) == 1 ? bits.getInt(bit) : -bits.getInt(bit)});
            }
            for (int other = first; other < variables; other++) {
                clauses.add(new int[] {-other, -variables});
            }
        }
        clauses.add(some);
        for (int bit = 0; bit < bits.size(); bit++) {
            firstValue[bits.getInt(bit)] = first;
            place[bits.getInt(bit)] = bit;
        }
    }

    /** The clause holds all bits of a group or none, so they say that the group has not one certain value. */
    private void addOverValues(int[] clause) {
        IntList literals = new IntArrayList();
        for (int literal : clause) {
            int first = firstValue[Math.abs(literal)];
            if (first == 0) {
                literals.add(literal);
            } else if (place[Math.abs(literal)] == 0) {
                int value = 0;
                for (int other : clause) {
                    value |= other < 0 && firstValue[-other] == first ? 1 << place[-other] : 0;
                }
                literals.add(-(first + value));
            }
        }
        clauses.add(literals.toIntArray());
    }
}
