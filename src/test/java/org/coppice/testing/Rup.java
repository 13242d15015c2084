package org.coppice.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A checker for DRAT proofs in which every lemma follows by unit propagation. */
public final class Rup {
    private Rup() {}

    public static boolean refutes(int variables, List<int[]> formula, String proof) {
        List<int[]> clauses = new ArrayList<>();
        formula.forEach(
                clause -> clauses.add(Arrays.stream(clause).distinct().sorted().toArray()));
        for (String line : proof.lines().toList()) {
            int[] clause = Arrays.stream(line.replace("d ", "").split(" "))
                    .mapToInt(Integer::parseInt)
                    .filter(literal -> literal != 0)
                    .sorted()
                    .toArray();
            if (line.startsWith("d ")) {
                clauses.stream().filter(c -> Arrays.equals(c, clause)).findAny().ifPresent(clauses::remove);
            } else if (!follows(variables, clauses, clause)) {
                return false;
            } else if (clause.length == 0) {
                return true;
            } else {
                clauses.add(clause);
            }
        }
        return false;
    }

    private static boolean follows(int variables, List<int[]> clauses, int[] lemma) {
        boolean[] isFalse = new boolean[2 * variables + 1];
        Arrays.stream(lemma).forEach(literal -> isFalse[variables + literal] = true);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int[] clause : clauses) {
                int left = 0;
                int last = 0;
                for (int literal : clause) {
                    if (!isFalse[variables + literal]) {
                        left++;
                        last = literal;
                    }
                }
                if (left == 0) {
                    return true;
                } else if (left == 1 && !isFalse[variables - last]) {
                    isFalse[variables - last] = true;
                    changed = true;
                }
            }
        }
        return false;
    }
}
