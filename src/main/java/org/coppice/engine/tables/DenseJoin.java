package org.coppice.engine.tables;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.coppice.core.limits.Budget;
import org.coppice.core.limits.Workers;
import org.coppice.engine.tables.columns.Packed;
import org.coppice.engine.tables.columns.Pages;
import org.coppice.engine.tables.columns.Products;

/**
 * One step over dense tables, with join, clauses and sum fused for each page of the result.
 *
 * <p>The result keeps the pages of the larger operand for as long as none of their variables is summed out, and then
 * takes those that will last longest. Its blocks that read the same blocks of that operand are made together, after
 * which these can be released: the step then works almost in place, and within the processor's cache.
 */
final class DenseJoin<T> {
    private static final int BLOCKS_PER_CLAIM = 16;

    private final Table.Dense<T> large;
    private final Table.Dense<T> small;
    private final SlotOrder layout;
    private final long summed;
    private final int groupSize;
    private final AtomicInteger nextBlock = new AtomicInteger();

    /**
     * @param keep at least a page of the bag's slots
     * @param lasting the slots of the bag, those that later steps keep longest first
     */
    DenseJoin(Table.Dense<T> large, Table.Dense<T> small, long bag, long keep, int[] lasting) {
        this.large = large;
        this.small = small;
        summed = bag & ~keep;
        long pageScope = large.layout().pageScope();
        long added = keep & ~large.scope();
        boolean samePages = Long.bitCount(pageScope & keep) == Pages.BITS;
        int[] oldPage = large.layout().pageSlots();
        int[] page = samePages ? oldPage : new SlotOrder(keep & large.scope(), lasting).pageSlots();
        // Neighbouring blocks read the same pages or, after a change of pages, at least the same cache lines.
        layout = new SlotOrder(keep, page, new SlotOrder(added, lasting).slots(), oldPage, lasting);
        groupSize = samePages ? 1 << Long.bitCount(added) : 0;
    }

    int blockCount() {
        return layout.blockCount();
    }

    double terms() {
        return Math.scalb(1.0, Long.bitCount(summed));
    }

    /** @param consume whether blocks of the larger operand may be released as soon as they have been read */
    Table.Dense<T> run(
            Products<T> products, Patterns clauses, Patterns later, boolean consume, Workers workers, Budget budget) {
        boolean releases = consume && groupSize > 0 && groupSize <= BLOCKS_PER_CLAIM;
        boolean loads = releases && large.values().hasSpilled() && Long.bitCount(summed) <= 1;
        Table.Dense<T> largeSource = consume ? readable(large, budget) : large;
        Table.Dense<T> smallSource = consume ? readable(small, budget) : small;
        long[] largeOffsets = PageReader.offsets(largeSource.layout(), layout);
        long[] smallOffsets = PageReader.offsets(smallSource.layout(), layout);
        double workPerBlock =
                Pages.SIZE * terms() * Tables.WORK_PER_ENTRY * large.values().planes();
        products.sums().allowSpilling();
        workers.onUpTo(blockCount() / BLOCKS_PER_CLAIM / 2, () -> {
            PageReader<T> largePages = new PageReader<>(largeSource, largeOffsets);
            PageReader<T> smallPages = new PageReader<>(smallSource, smallOffsets);
            PageMasks masks =
                    new PageMasks(layout, clauses, later, large.values().pool());
            for (int first = claim(); first < blockCount(); first = claim()) {
                budget.charge((long) (Math.min(BLOCKS_PER_CLAIM, blockCount()) * workPerBlock));
                for (int block = first; block < Math.min(first + BLOCKS_PER_CLAIM, blockCount()); block++) {
                    if (loads && block % groupSize == 0) {
                        forSources(block, large.values()::load);
                    }
                    fill(block, products, largePages, smallPages, masks);
                    if (releases && (block + 1) % groupSize == 0) {
                        forSources(block, large.values()::releaseBlock);
                    }
                    products.seal(block);
                    products.sums().settle(block);
                }
            }
            largePages.close();
            smallPages.close();
            masks.close();
        });
        return new Table.Dense<>(layout, products.finish());
    }

    /** An operand in a file must give each page of the result from one block of its own. */
    private Table.Dense<T> readable(Table.Dense<T> operand, Budget budget) {
        return operand.values().hasSpilled() ? Transposition.intoPages(operand, layout.pageScope(), budget) : operand;
    }

    private int claim() {
        return nextBlock.getAndAdd(BLOCKS_PER_CLAIM);
    }

    private void fill(
            int block, Products<T> products, PageReader<T> largePages, PageReader<T> smallPages, PageMasks masks) {
        long kept = layout.key((long) block << Pages.BITS);
        long choice = 0;
        do {
            long key = kept | choice;
            double[] mask = masks.of(key);
            double[][] smallBlock = mask == null ? null : smallPages.read(key);
            double[][] largeBlock = smallBlock == null ? null : largePages.read(key);
            if (mask != null && smallBlock != null && largeBlock != null) {
                products.add(products.sums().writableBlock(block), largeBlock, smallBlock, mask, Pages.SIZE);
            }
            choice = (choice - summed) & summed;
        } while (choice != 0);
    }

    private void forSources(int block, IntConsumer action) {
        long kept = layout.key((long) block << Pages.BITS);
        long choice = 0;
        do {
            action.accept(Packed.blockOf(large.layout().index(kept | choice)));
            choice = (choice - summed) & summed;
        } while (choice != 0);
    }
}
