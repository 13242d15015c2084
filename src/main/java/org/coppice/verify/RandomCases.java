package org.coppice.verify;

import static org.coppice.verify.Case.Field.fixed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.core.program.Formula;
import org.coppice.core.program.Program;
import org.coppice.core.program.Rule;
import org.coppice.verify.Case.Field;
import org.coppice.verify.Case.Line;

/** Draws inputs of every task as text, so that the readers are checked too and a case is the file that is saved. */
final class RandomCases {
    static final int MOST_VARIABLES = 40;

    /** Sat4j lists the answers one by one, so a case with more variables has many constraints. */
    private static final int FEW_VARIABLES = 12;

    private static final int CASES_PER_LARGER_ONE = 100;

    private final Random random;
    private final List<Line> lines = new ArrayList<>();

    private RandomCases(Random random) {
        this.random = random;
    }

    static Case any(Random random) {
        RandomCases cases = new RandomCases(random);
        if (random.nextInt(CASES_PER_LARGER_ONE) == 0) {
            return random.nextBoolean()
                    ? cases.dimacs(RandomFormulas.constrained(random, MOST_VARIABLES))
                    : cases.aspif(RandomPrograms.constrained(random, MOST_VARIABLES / 2));
        }
        return switch (random.nextInt(10)) {
            case 0, 1, 2, 3 -> cases.dimacs(RandomFormulas.any(random, FEW_VARIABLES));
            case 4 -> cases.dimacs(RandomFormulas.abduction(random, FEW_VARIABLES));
            case 5 -> cases.problog(1 + random.nextInt(FEW_VARIABLES / 2));
            default -> cases.aspif(RandomPrograms.any(random, FEW_VARIABLES));
        };
    }

    private Case dimacs(Formula formula) {
        BitSet shown = formula.shown();
        if (shown != null) {
            directive("show", shown);
        }
        Formula.Roles roles = formula.roles();
        if (roles.minimised() != null) {
            directive("minimize", roles.minimised());
        }
        directiveIfAny("fixed", roles.fixed());
        directiveIfAny("hypotheses", roles.hypotheses());
        directiveIfAny("manifestations", roles.manifestations());
        if (random.nextInt(3) == 0) {
            boolean complex = shown == null && random.nextInt(4) == 0;
            RandomFormulas.subset(random, formula.variables()).stream()
                    .filter(variable -> shown == null || shown.get(variable))
                    .forEach(variable -> add(fixed(weight(variable, complex) + "\n" + weight(-variable, complex))));
        }
        formula.clauses().forEach(clause -> add(closed(clause)));
        formula.parities().forEach(parity -> add(fixed("x"), closed(parity)));
        return new Case(Case.Syntax.DIMACS, formula.variables(), lines);
    }

    private void directiveIfAny(String name, BitSet variables) {
        if (!variables.isEmpty()) {
            directive(name, variables);
        }
    }

    private void directive(String name, BitSet variables) {
        add(fixed("c p " + name + " "), closed(variables.stream().toArray()));
    }

    private String weight(int literal, boolean complex) {
        String real = (random.nextInt(9) - 2) + "/" + (1 + random.nextInt(5));
        return "c p weight " + literal + " " + real + (complex ? "+" + random.nextInt(3) + "i 0" : " 0");
    }

    private Case aspif(Program program) {
        for (Rule rule : program.rules()) {
            Field kind = fixed(rule.choice() ? "1 1" : "1 0");
            if (rule.body() instanceof Rule.Sum sum) {
                add(kind, counted(rule.head()), fixed(" 1 " + sum.bound()), weighted(sum.literals(), sum.weights()));
            } else {
                add(kind, counted(rule.head()), fixed(" 0"), counted(rule.body().literals()));
            }
        }
        program.edges().forEach(edge -> add(fixed("8 " + edge.from() + " " + edge.to()), counted(edge.condition())));
        for (int priority = random.nextInt(5) - 3; priority >= 0; priority--) {
            int[] literals = RandomPrograms.literals(random, program.atoms(), 1 + random.nextInt(6));
            int[] costs = random.ints(literals.length, -3, 6).toArray();
            add(fixed("2 " + priority), weighted(literals, costs));
        }
        if (random.nextInt(3) == 0) {
            BitSet shown = RandomFormulas.subset(random, program.atoms());
            add(fixed("3"), counted(shown.stream().toArray()));
        }
        return new Case(Case.Syntax.ASPIF, 0, lines);
    }

    /** Uncertain facts f, and atoms d that depend on them and, in loops, on each other. */
    private Case problog(int size) {
        for (int i = 0; i < size; i++) {
            add(fixed("0." + (1 + random.nextInt(9)) + "::f(" + i + ")."));
        }
        for (int left = 1 + random.nextInt(2 * size); left > 0; left--) {
            List<String> body = IntStream.range(0, 1 + random.nextInt(3))
                    .mapToObj(i -> ", " + atom(List.of("d", "d", "f", "\\+f").get(random.nextInt(4)), size))
                    .toList();
            add(fixed(atom("d", size) + " :- true"), new Field(body, items -> String.join("", items) + "."));
        }
        if (random.nextBoolean()) {
            add(fixed("evidence(" + atom("d", size) + ", " + random.nextBoolean() + ")."));
        }
        add(fixed("query(" + atom("d", size) + ")."));
        add(fixed("query(" + atom("f", size) + ")."));
        return new Case(Case.Syntax.PROBLOG, 0, lines);
    }

    private String atom(String predicate, int size) {
        return predicate + "(" + random.nextInt(size) + ")";
    }

    private void add(Field... fields) {
        lines.add(Line.of(fields));
    }

    private static Field closed(int[] numbers) {
        List<String> words = IntStream.of(numbers).mapToObj(n -> n + " ").toList();
        return new Field(words, items -> String.join("", items) + "0");
    }

    private static Field counted(int[] numbers) {
        return counted(IntStream.of(numbers).mapToObj(n -> " " + n).toList());
    }

    private static Field weighted(int[] literals, int[] weights) {
        return counted(IntStream.range(0, literals.length)
                .mapToObj(i -> " " + literals[i] + " " + weights[i])
                .toList());
    }

    private static Field counted(List<String> words) {
        return new Field(words, items -> " " + items.size() + String.join("", items));
    }
}
