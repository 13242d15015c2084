package org.coppice.verify;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.core.program.Program;
import org.coppice.core.program.Rule;

/** Seeded random programs. */
public final class RandomPrograms {
    private RandomPrograms() {}

    /** The rules alone; atom i prints as {@code a<i>}. */
    public static Program of(int atoms, List<Rule> rules) {
        return of(atoms, rules, List.of());
    }

    private static Program of(int atoms, List<Rule> rules, List<Program.Edge> edges) {
        List<Program.Output> outputs = new ArrayList<>();
        for (int atom = 1; atom <= atoms; atom++) {
            outputs.add(new Program.Output(("a" + atom).getBytes(StandardCharsets.UTF_8), new int[] {atom}));
        }
        return new Program(atoms, rules, edges, List.of(), outputs, null);
    }

    /** Normal, choice and disjunctive rules, weight bodies, loops and edges; literals and head atoms may repeat. */
    public static Program any(Random random, int mostAtoms) {
        int atoms = 1 + random.nextInt(mostAtoms);
        List<Rule> rules = new ArrayList<>();
        for (int left = random.nextInt(2 * atoms + 2); left > 0; left--) {
            int[] sizes = {0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 7};
            int[] head = random.ints(sizes[random.nextInt(sizes.length)], 1, atoms + 1)
                    .toArray();
            rules.add(new Rule(random.nextInt(3) == 0, head, body(random, atoms, head.length == 0 ? 2 : 0)));
        }
        List<Program.Edge> edges = new ArrayList<>();
        for (int left = random.nextInt(8) == 0 ? 4 : 0; left > 0; left--) {
            edges.add(
                    new Program.Edge(random.nextInt(3), random.nextInt(3), literals(random, atoms, random.nextInt(3))));
        }
        return of(atoms, rules, edges);
    }

    /** Few answer sets: a guess of a third of the atoms, long loops and head cycles over the rest, and constraints. */
    static Program constrained(Random random, int atoms) {
        int guessed = atoms / 3;
        List<Rule> rules = new ArrayList<>();
        rules.add(new Rule(true, IntStream.rangeClosed(1, guessed).toArray(), new Rule.Conjunction(new int[0])));
        for (int left = 2 * atoms; left > 0; left--) {
            int[] head = random.ints(random.nextInt(8) == 0 ? 2 : 1, guessed + 1, atoms + 1)
                    .toArray();
            rules.add(new Rule(false, head, body(random, atoms, 1)));
        }
        for (int left = atoms / 4; left > 0; left--) {
            rules.add(new Rule(false, new int[0], new Rule.Conjunction(RandomFormulas.evenLiterals(random, atoms, 3))));
        }
        return of(atoms, rules);
    }

    private static Rule.Body body(Random random, int atoms, int least) {
        if (random.nextInt(5) > 0) {
            int[] sizes = {0, 0, 1, 1, 1, 1, 2, 2, 3, 5};
            return new Rule.Conjunction(literals(random, atoms, least + sizes[random.nextInt(sizes.length)]));
        }
        int size = random.nextInt(7);
        int heaviest = new int[] {1, 3, 40}[random.nextInt(3)];
        int[] weights = random.ints(size, heaviest == 1 ? 1 : 0, heaviest + 1).toArray();
        return new Rule.Sum(literals(random, atoms, size), weights, random.nextInt(size * heaviest * 2 / 3 + 3) - 1);
    }

    public static int[] literals(Random random, int atoms, int size) {
        return random.ints(size, 1, atoms + 1)
                .map(atom -> random.nextInt(4) == 0 ? -atom : atom)
                .toArray();
    }
}
