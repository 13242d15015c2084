package org.coppice.testing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.coppice.program.Formula;
import org.coppice.program.Program;
import org.coppice.translate.Abduction;
import org.coppice.translate.Instance;

/**
 * An instance of one task, with its solutions by the task's own definition.
 *
 * @param variables the solutions assign the variables up to this one
 */
public record RandomCase(Instance instance, int variables, Set<Long> solutions) {
    public static RandomCase any(Random random) {
        return switch (random.nextInt(6)) {
            case 0 -> formula(random, false);
            case 1 -> formula(random, true);
            case 2 -> abduction(random);
            default -> program(random);
        };
    }

    public BitSet shown() {
        return instance.shown().get(0, variables + 1);
    }

    public Set<Long> answers() {
        return BruteForce.restricted(solutions, shown());
    }

    public static RandomCase program(Random random) {
        Program program = RandomPrograms.any(random, 8);
        BitSet shown = random.nextInt(3) == 0 ? RandomProblems.subset(random, program.atoms()) : null;
        return new RandomCase(new Instance.AnswerSets(program, shown), program.atoms(), BruteForce.answerSets(program));
    }

    private static RandomCase formula(Random random, boolean minimal) {
        int variables = 1 + random.nextInt(9);
        List<int[]> clauses = lines(random, variables, random.nextInt(2 * variables));
        List<int[]> parities = lines(random, variables, random.nextInt(3) == 0 ? 2 : 0);
        BitSet fixed = random.nextBoolean() ? new BitSet() : RandomProblems.subset(random, variables);
        BitSet minimised = random.nextBoolean() ? null : RandomProblems.subset(random, variables);
        if (minimised != null) {
            minimised.andNot(fixed);
        }
        Set<Long> models = new TreeSet<>();
        for (long set = 0; set < 2L << variables; set += 2) {
            long model = set;
            if (clauses.stream().allMatch(clause -> trueLiterals(model, clause) > 0)
                    && parities.stream().allMatch(parity -> trueLiterals(model, parity) % 2 == 1)) {
                models.add(model);
            }
        }
        long same = BruteForce.mask(fixed);
        long less = minimised == null ? ~same : BruteForce.mask(minimised);
        Set<Long> solutions = new TreeSet<>(models);
        solutions.removeIf(model -> minimal
                && models.stream()
                        .anyMatch(other -> ((model ^ other) & same) == 0
                                && (other & ~model & less) == 0
                                && (model & ~other & less) != 0));
        BitSet shown = random.nextInt(3) == 0 ? RandomProblems.subset(random, variables) : null;
        Formula.Roles roles = new Formula.Roles(minimised, fixed, new BitSet(), new BitSet());
        Formula formula = new Formula(variables, clauses, parities, shown, roles, 1);
        return new RandomCase(new Instance.Models(formula, minimal), variables, solutions);
    }

    private static RandomCase abduction(Random random) {
        int variables = 1 + random.nextInt(8);
        List<int[]> clauses = lines(random, variables, random.nextInt(2 * variables));
        for (int[] clause : clauses) {
            for (int i = 0; i < clause.length; i++) {
                clause[i] = i == 0 && random.nextInt(6) > 0 ? Math.abs(clause[i]) : -Math.abs(clause[i]);
            }
        }
        BitSet hypotheses = RandomProblems.subset(random, variables);
        BitSet manifestations = new BitSet();
        random.ints(random.nextInt(3), 1, variables + 1).forEach(manifestations::set);
        long wanted = BruteForce.mask(manifestations);
        Set<Long> explanations = new TreeSet<>();
        for (long set = 0; set < 2L << variables; set += 2) {
            long picked = set & BruteForce.mask(hypotheses);
            List<Long> models = IntStream.range(0, 1 << variables)
                    .mapToObj(half -> 2L * half)
                    .filter(model -> (model & picked) == picked)
                    .filter(model -> clauses.stream().allMatch(clause -> trueLiterals(model, clause) > 0))
                    .toList();
            if (!models.isEmpty() && models.stream().allMatch(model -> (model & wanted) == wanted)) {
                explanations.add(picked);
            }
        }
        Formula.Roles roles = new Formula.Roles(null, new BitSet(), hypotheses, manifestations);
        Program program = Abduction.asProgram(new Formula(variables, clauses, List.of(), null, roles, 0));
        return new RandomCase(new Instance.AnswerSets(program, null), variables, explanations);
    }

    /** Literals may repeat and clash. */
    private static List<int[]> lines(Random random, int variables, int count) {
        int[] lengths = {1, 2, 2, 2, 3, 3, 3, 4, 5, 8};
        List<int[]> lines = new ArrayList<>();
        while (lines.size() < count) {
            lines.add(RandomPrograms.literals(random, variables, lengths[random.nextInt(lengths.length)]));
        }
        return lines;
    }

    private static long trueLiterals(long set, int[] literals) {
        return IntStream.of(literals).filter(l -> BruteForce.holds(set, l)).count();
    }
}
