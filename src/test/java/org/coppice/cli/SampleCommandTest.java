package org.coppice.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class SampleCommandTest {
    private static int frequency(Invocation run, String line) {
        return Collections.frequency(run.lines(), line);
    }

    @Test
    void drawsUniformlyAndRepeatably() {
        Invocation run = Invocation.of("sample -n 3000 -V0 --seed=5 -t 1", Samples.CHOICE);
        run.prints(0, "SATISFIABLE");
        for (String answer : List.of("a", "b", "a b")) {
            assertEquals(1000, frequency(run, answer), 100);
        }
        assertEquals(run, Invocation.of("sample -n 3000 -V0 --seed=5 -t 3", Samples.CHOICE));
        assertNotEquals(run, Invocation.of("sample -n 3000 -V0 --seed=6", Samples.CHOICE));
    }

    @Test
    void drawsByWeight() {
        Invocation run = Invocation.of("sample -n 2000", Samples.weightedClause("1", "8", "1", "1"));
        assertEquals(1600, frequency(run, "v -1 2 0"), 80);
        assertEquals(0, frequency(run, "v -1 -2 0"));
    }

    @Test
    void saysWhenThereIsNothingToDraw() {
        Invocation.of("sample", "p cnf 0 1\n0\n").prints(0, "s UNSATISFIABLE");
        Invocation.of("sample", Samples.weightedClause("0", "1", "0", "1")).refuses(65, "weight zero");
        Invocation.of("sample", Samples.weightedClause("-1", "2")).refuses(65, "negative");
    }
}
