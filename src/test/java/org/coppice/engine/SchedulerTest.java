package org.coppice.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.coppice.core.limits.Stop;
import org.coppice.engine.Attempt.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SchedulerTest {
    private static final long NEVER = Long.MAX_VALUE;
    private static final long MEMORY = 1000;
    private static final Tuning TUNING = new Tuning(10, 0, 0.25, 0, 0);

    private final Scheduler<String> scheduler = new Scheduler<>(TUNING, 0, new SpareCores(0), MEMORY);

    /** Ends as it is told to once it has had so much work. */
    private static final class FakeAttempt implements Attempt<String> {
        final String name;
        final long needed;
        Status ending = Status.DONE;
        double promise = 1;
        double remaining = Double.POSITIVE_INFINITY;
        long bytesPerWork;
        boolean answers = true;
        boolean parallel;
        Consumer<FakeAttempt> afterSlice = self -> {};
        volatile long spent;
        volatile boolean closed;

        FakeAttempt(String name, long needed) {
            this.name = name;
            this.needed = needed;
        }

        @Override
        public Status run(long work) {
            spent += Math.min(work, needed - spent);
            afterSlice.accept(this);
            return spent == needed ? ending : Status.PAUSED;
        }

        @Override
        public String result() {
            return name;
        }

        @Override
        public long spent() {
            return spent;
        }

        @Override
        public Outlook outlook() {
            return new Outlook(promise, remaining, spent * bytesPerWork, answers);
        }

        @Override
        public boolean isParallel() {
            return parallel;
        }

        @Override
        public void close() {
            closed = true;
        }
    }

    private FakeAttempt add(Method method, double weight, long needed) {
        FakeAttempt attempt = new FakeAttempt(method.toString(), needed);
        scheduler.add(method, weight, () -> attempt);
        return attempt;
    }

    @Test
    void sharesWorkByWeight() {
        FakeAttempt heavy = add(Method.SEARCH, 4, 400_000);
        FakeAttempt even = add(Method.SPARSE_TABLES, 1, NEVER);
        FakeAttempt light = add(Method.SAT4J, 0.25, NEVER);
        assertEquals("search", scheduler.run());
        assertEquals(100_000, even.spent, 200);
        assertEquals(25_000, light.spent, 200);
        assertTrue(even.closed && light.closed);
        assertFalse(heavy.closed);
    }

    @Test
    void aLightAttemptStillWinsWhereItIsFarBetter() {
        FakeAttempt heavy = add(Method.SEARCH, 16, NEVER);
        add(Method.SAT4J, 1, 1000);
        assertEquals("sat4j", scheduler.run());
        assertEquals(16_000, heavy.spent, 2000);
    }

    @Test
    void setUpKeepsALightAttemptFromStartingInAShortRace() {
        Scheduler<String> delayed = new Scheduler<>(TUNING, 100, new SpareCores(0), MEMORY);
        FakeAttempt light = new FakeAttempt("light", 1);
        delayed.add(Method.SAT4J, 1.0 / 16, () -> light);
        delayed.add(Method.SEARCH, 1, () -> new FakeAttempt("heavy", 1400));
        assertEquals("heavy", delayed.run());
        assertEquals(0, light.spent);
    }

    @Test
    void theShareFollowsThePromise() {
        FakeAttempt fading = add(Method.SPARSE_TABLES, 1, NEVER);
        fading.afterSlice = self -> self.promise = self.spent < 1000 ? 1 : 0.01;
        add(Method.SEARCH, 1, 200_000);
        scheduler.run();
        assertEquals(2000, fading.spent, 200);
    }

    @Test
    void aKnownCostTakesOverAfterAPartOfItIsSpent() {
        FakeAttempt search = add(Method.SEARCH, 1, 30_000);
        add(Method.DENSE_TABLES, 0, 100_000).remaining = 100_000;
        assertEquals("dense-tables", scheduler.run());
        assertEquals(25_000, search.spent, 200);
    }

    @Test
    void aKnownCostWaitsForWhatIsQuicker() {
        add(Method.SEARCH, 1, 20_000);
        FakeAttempt dense = add(Method.DENSE_TABLES, 0, 100_000);
        dense.remaining = 100_000;
        assertEquals("search", scheduler.run());
        assertEquals(0, dense.spent);
    }

    @Test
    void theOthersGoOnWhenWhatTookOverFails() {
        add(Method.SEARCH, 1, 30_000);
        FakeAttempt dense = add(Method.DENSE_TABLES, 0, 5000);
        dense.remaining = 10_000;
        dense.ending = Status.OUT_OF_MEMORY;
        assertEquals("search", scheduler.run());
        assertEquals(5000, dense.spent);
    }

    @Test
    void handsOverOnlyWhenNoAttemptIsLeft() {
        FakeAttempt tables = add(Method.SPARSE_TABLES, 1, 1_000_000);
        tables.ending = Status.OUT_OF_MEMORY;
        scheduler.add(Method.HANDING_OVER, 0, HandOver::new);
        assertThrows(TooWide.class, scheduler::run);
        assertEquals(1_000_000, tables.spent);
    }

    @Test
    void anImproverKeepsARaceAliveOnlyWhileItIsPromising() {
        FakeAttempt improver = add(Method.DECOMPOSING, 1, NEVER);
        improver.answers = false;
        improver.afterSlice = self -> self.promise = self.spent < 500 ? 1 : 0.5;
        add(Method.SPARSE_TABLES, 1, 0).ending = Status.HOPELESS;
        assertThrows(TooWide.class, scheduler::run);
        assertEquals(500, improver.spent, 50);
    }

    @Test
    void tellsOutOfMemoryFromTooWide() {
        add(Method.SEARCH, 1, 100).ending = Status.OUT_OF_MEMORY;
        add(Method.SPARSE_TABLES, 1, 200).ending = Status.HOPELESS;
        assertEquals(
                Stop.Reason.MEMORY, assertThrows(Stop.class, scheduler::run).reason());
    }

    @Test
    void dropsTheLeastPromisingWhenMemoryIsShortAndReadmitsItWhenAlone() {
        FakeAttempt heavy = add(Method.SPARSE_TABLES, 2, 900);
        heavy.bytesPerWork = 1;
        heavy.ending = Status.OUT_OF_MEMORY;
        List<FakeAttempt> light = new ArrayList<>();
        scheduler.add(Method.SEARCH, 1, () -> {
            light.add(new FakeAttempt("search", 800));
            light.get(light.size() - 1).bytesPerWork = 1;
            return light.get(light.size() - 1);
        });
        assertEquals("search", scheduler.run());
        assertEquals(900, heavy.spent);
        assertEquals(2, light.size());
        assertTrue(light.get(0).closed);
        assertEquals(250, light.get(0).spent, 40);
    }

    @Test
    void restartsAndRetiresOnRequest() {
        List<FakeAttempt> searches = new ArrayList<>();
        scheduler.add(Method.SEARCH, 1, () -> {
            searches.add(new FakeAttempt("search " + searches.size(), searches.isEmpty() ? NEVER : 5000));
            return searches.get(searches.size() - 1);
        });
        FakeAttempt tables = add(Method.SPARSE_TABLES, 1, 3000);
        FakeAttempt improver = add(Method.DECOMPOSING, 1, 1000);
        improver.ending = Status.HOPELESS;
        improver.afterSlice = self -> {
            if (self.spent == self.needed) {
                scheduler.restart(Method.SEARCH);
                scheduler.retire(Method.SPARSE_TABLES);
            }
        };
        assertEquals("search 1", scheduler.run());
        assertTrue(searches.get(0).closed && tables.closed);
    }

    @Test
    void aStopEndsEveryAttempt() {
        Stop cancelled = new Stop(Stop.Reason.CANCELLED);
        FakeAttempt other = add(Method.SPARSE_TABLES, 1, NEVER);
        add(Method.SEARCH, 1, NEVER).afterSlice = self -> {
            if (self.spent > 1000) {
                throw cancelled;
            }
        };
        assertSame(cancelled, assertThrows(Stop.class, scheduler::run));
        assertTrue(other.closed);
    }

    @Test
    void aSpareCoreRunsTheNextInLineAtTheSameTime() {
        Scheduler<String> twoCores = new Scheduler<>(TUNING, 100, new SpareCores(1), MEMORY);
        CyclicBarrier meeting = new CyclicBarrier(2);
        FakeAttempt first = new FakeAttempt("first", 0);
        first.ending = Status.HOPELESS;
        twoCores.add(Method.SAT4J, 1, () -> first);
        for (Method method : List.of(Method.SEARCH, Method.SPARSE_TABLES)) {
            FakeAttempt attempt = new FakeAttempt("met", 1);
            attempt.afterSlice = self -> await(meeting);
            twoCores.add(method, 1, () -> attempt);
        }
        assertEquals("met", twoCores.run());
    }

    @Test
    void aSpareCoreServesOneSchedulerAtATimeAndIsGivenBack() {
        SpareCores shared = new SpareCores(1);
        Scheduler<String> twoCores = new Scheduler<>(TUNING, 100, shared, MEMORY);
        FakeAttempt first = new FakeAttempt("first", 0);
        first.ending = Status.HOPELESS;
        twoCores.add(Method.SAT4J, 1, () -> first);
        CyclicBarrier meeting = new CyclicBarrier(2, () -> assertFalse(shared.tryTake()));
        for (Method method : List.of(Method.SEARCH, Method.SPARSE_TABLES)) {
            FakeAttempt attempt = new FakeAttempt("met", 1);
            attempt.afterSlice = self -> await(meeting);
            twoCores.add(method, 1, () -> attempt);
        }
        assertEquals("met", twoCores.run());
        assertTrue(shared.tryTake());
        assertFalse(shared.tryTake());
    }

    @Test
    void anAttemptThatUsesEveryCoreLeavesNoneSpare() {
        Scheduler<String> twoCores = new Scheduler<>(TUNING, 0, new SpareCores(1), MEMORY);
        FakeAttempt search = new FakeAttempt("search", 1_000_000);
        search.parallel = true;
        FakeAttempt light = new FakeAttempt("light", NEVER);
        twoCores.add(Method.SEARCH, 1, () -> search);
        twoCores.add(Method.DECOMPOSING, 0.1, () -> light);
        assertEquals("search", twoCores.run());
        // It gets less than its tenth if the system holds up its thread in a slice.
        assertTrue(light.spent > 0 && light.spent <= 101_000, "spent " + light.spent);
    }

    private static void await(CyclicBarrier meeting) {
        try {
            meeting.await(30, TimeUnit.SECONDS);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
