package org.coppice.cli;

import java.util.Random;

/** Small inputs for the tests of the command line. */
final class Samples {
    /** {@code {a;b}. :- not a, not b.} */
    static final String CHOICE = "asp 1 0 0\n1 1 2 1 2 0 0\n1 0 0 0 2 -1 -2\n4 1 a 1 1\n4 1 b 1 2\n0\n";

    /** {@code a;b. a :- b. b :- a.} */
    static final String HEAD_CYCLE = "asp 1 0 0\n1 0 2 1 2 0 0\n1 0 1 1 0 1 2\n1 0 1 2 0 1 1\n4 1 a 1 1\n0\n";

    static final String CLAUSE = "p cnf 2 1\n1 2 0\n";

    private Samples() {}

    /** A free choice of so many atoms, each shown as {@code p(N)}. */
    static String freeAtoms(int count) {
        StringBuilder text = new StringBuilder("asp 1 0 0\n");
        for (int atom = 1; atom <= count; atom++) {
            String name = "p(" + atom + ")";
            text.append("1 1 1 " + atom + " 0 0\n4 " + name.length() + " " + name + " 1 " + atom + "\n");
        }
        return text + "0\n";
    }

    /** A random formula at the threshold, which no engine decides in minutes. */
    static String hardFormula() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("p cnf 1000 4300\n");
        for (int literal = 1; literal <= 3 * 4300; literal++) {
            text.append((random.nextBoolean() ? "-" : "") + (1 + random.nextInt(1000)));
            text.append(literal % 3 == 0 ? " 0\n" : " ");
        }
        return text.toString();
    }

    /** The clause (1 or 2) with these weights on 1, -1, 2 and -2. */
    static String weightedClause(String... weights) {
        StringBuilder text = new StringBuilder(CLAUSE);
        for (int i = 0; i < weights.length; i++) {
            text.append("c p weight " + (i % 2 == 0 ? "" : "-") + (1 + i / 2) + " " + weights[i] + " 0\n");
        }
        return text.toString();
    }
}
