package org.coppice.engine.tables;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.coppice.core.limits.Budget;
import org.coppice.core.limits.Stop;
import org.coppice.core.limits.Workers;
import org.coppice.engine.tables.columns.Accumulator;

/**
 * One step over set rows: follows the links from two sets, and splits what they reach by the shown variables. Any
 * thread follows a batch of pairs; the caller takes in the results in their order, so timing has no say.
 */
final class SetJoin {
    /** So many members take the memory of one row. */
    private static final int MEMBERS_PER_ROW = 16;

    /** Work is counted in links, of which a pair of sets costs as much as a few. */
    private static final int LINKS_PER_PAIR = 8;

    private static final int WORK_PER_LINK = 10;
    /** A batch is full when its sets have so many members. */
    private static final int MEMBERS_PER_BATCH = 1 << 15;

    private static final int BATCHES_PER_THREAD = 2;

    /** Pairs of a left and a right set; then their outcomes, and where those of each pair end. */
    private static final class Batch {
        final IntArrayList pairs = new IntArrayList();
        final IntArrayList outcomes = new IntArrayList();
        final IntArrayList ends = new IntArrayList();
        long members;
        long work;
    }

    private final Trace.Layer layer;
    private final RowType inner;
    private final RowLimit growth;
    private final Budget budget;
    private final SetLinks links;
    private final RowSets result;
    private final Queue<SetLinks.Follower> idle = new ConcurrentLinkedQueue<>();
    private final IntArrayList set = new IntArrayList();
    private long work;

    SetJoin(Step step, long shown, Trace.Layer layer, RowType inner, RowLimit growth, Budget budget) {
        this.layer = layer;
        this.inner = inner;
        this.growth = growth;
        this.budget = budget;
        result = new RowSets(step.scope() & shown);
        links = new SetLinks(step, shown, layer);
        budget.charge((long) links.size() * WORK_PER_LINK);
    }

    RowSets run(RowSets left, RowSets right, Accumulator<?> sums, Workers workers) {
        Buckets rights =
                new Buckets(right.rows(), left.rows().scope() & right.rows().scope());
        Queue<Supplier<Batch>> underWay = new ArrayDeque<>();
        Batch batch = new Batch();
        for (int first = 0; first < left.size(); first++) {
            for (int second = rights.first(left.rows().key(first)); second >= 0; second = rights.next(second)) {
                batch.pairs.add(first);
                batch.pairs.add(second);
                batch.members += left.members(first).length + right.members(second).length;
                if (batch.members >= MEMBERS_PER_BATCH) {
                    Batch full = batch;
                    underWay.add(workers.start(() -> followed(full, left, right)));
                    batch = new Batch();
                }
                if (underWay.size() > BATCHES_PER_THREAD * workers.threads()) {
                    takeIn(underWay.remove().get(), sums);
                }
            }
        }
        while (!underWay.isEmpty()) {
            takeIn(underWay.remove().get(), sums);
        }
        takeIn(followed(batch, left, right), sums);
        return result;
    }

    private Batch followed(Batch batch, RowSets left, RowSets right) {
        SetLinks.Follower follower = idle.poll();
        follower = follower == null ? links.new Follower() : follower;
        follower.work = 0;
        for (int i = 0; i < batch.pairs.size(); i += 2) {
            if (i == 0 || batch.pairs.getInt(i) != batch.pairs.getInt(i - 2)) {
                follower.chain(left.members(batch.pairs.getInt(i)));
            }
            follower.follow(right.members(batch.pairs.getInt(i + 1)), batch.outcomes);
            batch.ends.add(batch.outcomes.size());
        }
        batch.work = follower.work;
        idle.add(follower);
        budget.charge(batch.work * WORK_PER_LINK);
        return batch;
    }

    private void takeIn(Batch batch, Accumulator<?> sums) {
        long before = work;
        int at = 0;
        for (int pair = 0; pair < batch.ends.size(); pair++) {
            for (int end = batch.ends.getInt(pair); at < end; ) {
                int choice = links.choiceOf(batch.outcomes.getInt(at));
                set.clear();
                for (; at < end && links.choiceOf(batch.outcomes.getInt(at)) == choice; at++) {
                    addUndominated(links.rowOf(batch.outcomes.getInt(at)));
                }
                int row = result.intern(links.choices.key(choice), set.elements(), set.size());
                sums.add(row, batch.pairs.getInt(2 * pair), batch.pairs.getInt(2 * pair + 1));
            }
        }
        work += (long) LINKS_PER_PAIR * batch.ends.size();
        budget.charge((work - before) * WORK_PER_LINK);
        work += batch.work;
        long rows = result.size() + result.allMembers() / MEMBERS_PER_ROW;
        growth.reached(rows, work / MEMBERS_PER_ROW);
        if (rows > growth.rowLimit() || work > growth.workLimit() * MEMBERS_PER_ROW) {
            throw new Stop(Stop.Reason.MEMORY);
        }
    }

    /** A row adds nothing to a set that holds one with the same key and a better state. */
    private void addUndominated(int row) {
        int[] members = set.elements();
        int kept = inner == RowType.PLAIN ? set.size() : 0;
        work += set.size() - kept;
        for (int i = kept; i < set.size(); i++) {
            boolean sameKey = layer.keys[members[i]] == layer.keys[row];
            if (sameKey && inner.dominates(layer.states[members[i]], layer.states[row])) {
                // No member dominates another, so the new row has removed none.
                return;
            }
            if (!sameKey || !inner.dominates(layer.states[row], layer.states[members[i]])) {
                members[kept++] = members[i];
            }
        }
        set.size(kept);
        set.add(row);
    }
}
