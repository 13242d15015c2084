package org.coppice.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.core.program.Formula;

/** Seeded random formulas, in which literals may repeat and clash. */
public final class RandomFormulas {
    private RandomFormulas() {}

    /** Clauses, and now and then parity lines, a projection and roles for minimal models. */
    public static Formula any(Random random, int mostVariables) {
        int variables = 1 + random.nextInt(mostVariables);
        List<int[]> clauses = lines(random, variables, random.nextInt(2 * variables));
        List<int[]> parities = lines(random, variables, random.nextInt(3) == 0 ? 2 : 0);
        BitSet fixed = random.nextBoolean() ? new BitSet() : subset(random, variables);
        BitSet minimised = random.nextBoolean() ? null : subset(random, variables);
        if (minimised != null) {
            minimised.andNot(fixed);
        }
        BitSet shown = random.nextInt(3) == 0 ? subset(random, variables) : null;
        Formula.Roles roles = new Formula.Roles(minimised, fixed, new BitSet(), new BitSet());
        return new Formula(variables, clauses, parities, shown, roles, 1);
    }

    /** At least half so many variables, and few models: ternary clauses, and groups with exactly one true variable. */
    static Formula constrained(Random random, int mostVariables) {
        int variables = random.nextInt(mostVariables / 2, mostVariables + 1);
        int grouped = random.nextBoolean() ? 0 : random.nextInt(variables + 1);
        List<int[]> clauses = new ArrayList<>();
        for (int first = 1, size = random.nextInt(2, 7); first + size - 1 <= grouped; first += size) {
            clauses.add(IntStream.range(first, first + size).toArray());
            for (int one = first; one < first + size; one++) {
                for (int other = first; other < one; other++) {
                    clauses.add(new int[] {-one, -other});
                }
            }
        }
        for (int left = 4 * variables - 5 * grouped / 2; left > 0; left--) {
            clauses.add(evenLiterals(random, variables, 3));
        }
        Formula.Roles roles = new Formula.Roles(null, new BitSet(), new BitSet(), new BitSet());
        BitSet shown = random.nextInt(3) == 0 ? subset(random, variables) : null;
        return new Formula(variables, clauses, List.of(), shown, roles, 1);
    }

    /** As often negative as positive. */
    static int[] evenLiterals(Random random, int variables, int size) {
        return random.ints(size, 1, variables + 1)
                .map(variable -> random.nextBoolean() ? -variable : variable)
                .toArray();
    }

    /** A Horn theory with hypotheses and manifestations. */
    public static Formula abduction(Random random, int mostVariables) {
        int variables = 1 + random.nextInt(mostVariables);
        List<int[]> clauses = lines(random, variables, random.nextInt(2 * variables));
        for (int[] clause : clauses) {
            for (int i = 0; i < clause.length; i++) {
                clause[i] = i == 0 && random.nextInt(6) > 0 ? Math.abs(clause[i]) : -Math.abs(clause[i]);
            }
        }
        BitSet hypotheses = subset(random, variables);
        BitSet manifestations = new BitSet();
        random.ints(random.nextInt(3), 1, variables + 1).forEach(manifestations::set);
        Formula.Roles roles = new Formula.Roles(null, new BitSet(), hypotheses, manifestations);
        return new Formula(variables, clauses, List.of(), null, roles, 0);
    }

    /** Some of the variables, now and then none or all. */
    public static BitSet subset(Random random, int variables) {
        double share = random.nextInt(7) / 6.0;
        BitSet subset = new BitSet();
        for (int variable = 1; variable <= variables; variable++) {
            subset.set(variable, random.nextDouble() < share);
        }
        return subset;
    }

    private static List<int[]> lines(Random random, int variables, int count) {
        int[] lengths = {1, 2, 2, 2, 3, 3, 3, 4, 5, 8};
        List<int[]> lines = new ArrayList<>();
        while (lines.size() < count) {
            lines.add(RandomPrograms.literals(random, variables, lengths[random.nextInt(lengths.length)]));
        }
        return lines;
    }
}
