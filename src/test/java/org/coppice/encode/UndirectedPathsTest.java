package org.coppice.encode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.core.limits.Budget;
import org.coppice.core.problem.PathProblem;
import org.coppice.core.program.Program;
import org.coppice.core.program.Rule;
import org.coppice.engine.paths.PathTablesTest;
import org.coppice.testing.BruteForce;
import org.coppice.testing.Seeds;
import org.junit.jupiter.api.Test;

class UndirectedPathsTest {
    private static final int TARGET = 4;

    /** Atom v says that v is reached from the source 0; the steps follow. */
    private static final int[][] ARCS = {{0, 1}, {0, 2}, {1, 2}, {2, 1}, {2, 3}, {3, 2}, {1, TARGET}, {3, TARGET}};

    private static final int ATOMS = TARGET + ARCS.length;

    private static List<Rule> paths(Random random) {
        List<Rule> rules = new ArrayList<>(List.of(Rule.constraint(-TARGET)));
        for (int arc = 0; arc < ARCS.length; arc++) {
            int step = TARGET + 1 + arc;
            int start = ARCS[arc][0];
            rules.add(Rule.choice(step));
            rules.add(start == 0 ? Rule.normal(ARCS[arc][1], step) : Rule.normal(ARCS[arc][1], step, start));
            rules.add(start == 0 ? Rule.normal(ARCS[arc][1], TARGET, step) : Rule.constraint(step, -start));
        }
        for (int vertex = 0; vertex <= TARGET; vertex++) {
            rules.add(atMostOne(vertex, 0));
            if (random.nextBoolean()) {
                rules.add(atMostOne(vertex, 1));
            }
            if (vertex > 0 && random.nextInt(4) == 0) {
                rules.add(Rule.constraint(-vertex));
            }
        }
        Collections.shuffle(rules, random);
        return rules;
    }

    private static Rule atMostOne(int vertex, int side) {
        int[] steps = IntStream.range(0, ARCS.length)
                .filter(arc -> ARCS[arc][side] == vertex)
                .map(arc -> TARGET + 1 + arc)
                .toArray();
        int[] ones = new int[steps.length];
        Arrays.fill(ones, 1);
        return new Rule(false, new int[0], new Rule.Sum(steps, ones, 2));
    }

    private static boolean isRecognisedRightly(List<Rule> rules, BitSet projection) {
        Program program = new Program(ATOMS, rules, List.of(), List.of(), List.of(), null);
        Instance.AnswerSets instance = new Instance.AnswerSets(program, projection);
        Optional<PathProblem> paths = UndirectedPaths.in(instance, Budget.unlimited());
        paths.ifPresent(problem -> assertEquals(
                BigInteger.valueOf(BruteForce.answers(program, instance.shown()).size()),
                PathTablesTest.count(problem)));
        return paths.isPresent();
    }

    @Test
    void pathsAreRecognisedInAnyOrder() {
        Seeds.each(20, random -> assertTrue(isRecognisedRightly(paths(random), null)));
    }

    @Test
    void nearMissesAreLeftAloneOrCountedRightly() {
        int[] recognised = {0};
        Seeds.each(500, random -> {
            List<Rule> rules = paths(random);
            BitSet projection = null;
            int head = 1 + random.nextInt(ATOMS);
            int[] body = random.ints(random.nextInt(3), 1, ATOMS + 1)
                    .map(atom -> random.nextInt(4) == 0 ? -atom : atom)
                    .toArray();
            switch (random.nextInt(6)) {
                case 0 -> rules.remove(0);
                case 1 -> rules.add(Rule.normal(head, body));
                case 2 -> rules.add(Rule.constraint(body));
                case 3 -> rules.add(Rule.choice(head, body));
                case 4 ->
                    rules.replaceAll(rule -> rule.choice() && rule.head()[0] == head ? Rule.choice(head, body) : rule);
                default -> {
                    projection = new BitSet();
                    projection.set(1, ATOMS + 1);
                    projection.clear(head);
                }
            }
            recognised[0] += isRecognisedRightly(rules, projection) ? 1 : 0;
        });
        assertTrue(recognised[0] > 50 * Seeds.FACTOR && recognised[0] < 400 * Seeds.FACTOR, "" + recognised[0]);
    }
}
