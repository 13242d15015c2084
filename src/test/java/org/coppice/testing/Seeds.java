package org.coppice.testing;

import java.util.Random;
import java.util.function.Consumer;

/** Runs a check on seeded inputs. {@code -Dcoppice.cases=N} multiplies their number for a long run. */
public final class Seeds {
    public static final int FACTOR = Integer.getInteger("coppice.cases", 1);

    private Seeds() {}

    public static void each(int count, Consumer<Random> check) {
        for (long seed = 0; seed < (long) count * FACTOR; seed++) {
            try {
                check.accept(new Random(seed * 0x9E3779B97F4A7C15L));
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed + ": " + failure, failure);
            }
        }
    }
}
