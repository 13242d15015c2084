package org.coppice.columns;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.coppice.limits.Stop;
import org.jspecify.annotations.Nullable;

/**
 * A pool of equal arrays of doubles. Tables are made of pages so that kernels use one index for all operands, which the
 * compiler needs to vectorise them, and so that a page of zeros takes neither memory nor time. The last page that a
 * thread released is the first that it reuses, while it is still in its core's cache.
 */
public final class Pages implements AutoCloseable {
    public static final int BITS = 11;
    public static final int SIZE = 1 << BITS;
    static final int BYTES = SIZE * Double.BYTES;

    /** A page of ones that nobody writes to. Kernels know it by identity, and skip the multiplication. */
    @SuppressWarnings("MutablePublicArray")
    public static final double[] ONES = ones();

    /** Threads of consecutive numbers release to different stacks, up to so many. */
    private static final int STACKS = 16;

    private final List<ArrayDeque<double[]>> stacks = new ArrayList<>();
    private final long capacity;
    private final @Nullable SpillFile file;
    private long unallocated;
    private long free;

    /** A pool that throws {@link Stop} instead of growing past so many bytes. */
    public Pages(long bytes) {
        this(bytes, null);
    }

    /**
     * The same, but with a folder, columns that allow it move blocks to a temporary file there when pages run short.
     */
    public Pages(long bytes, @Nullable Path folder) {
        capacity = bytes / BYTES;
        unallocated = capacity;
        file = folder == null ? null : new SpillFile(folder);
        while (stacks.size() < STACKS) {
            stacks.add(new ArrayDeque<>(0));
        }
    }

    /** What one entry takes if it is an integer of so many bits; a real is as an integer of none. */
    public static long bytesOfEntry(long bits) {
        return (bits / Kernels.DIGIT_BITS + 1) * Double.BYTES;
    }

    public boolean canSpill() {
        return file != null;
    }

    public boolean hasSpilled() {
        return file != null && file.wasUsed();
    }

    /** So many pages are kept free, by spilling, for the blocks that are being worked on. */
    public long reserve() {
        return capacity / 8;
    }

    @Nullable
    SpillFile file() {
        return file;
    }

    synchronized boolean isShort() {
        return unallocated + free < reserve();
    }

    /** Writes off all that was taken and not released. No column made so far may be used again. */
    public synchronized void reset() {
        unallocated = capacity - free;
        if (file != null) {
            file.freeAll();
        }
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }

    /** So many pages of zeros. */
    public double[][] take(int count) {
        double[][] pages = new double[count][];
        Arrays.setAll(pages, i -> take());
        return pages;
    }

    double[] take() {
        double[] page = reuse();
        if (page == null) {
            return new double[SIZE];
        }
        Arrays.fill(page, 0);
        return page;
    }

    /** A released page, the caller's own if it has one; or null, and leave to allocate one. */
    private synchronized double @Nullable [] reuse() {
        if (free == 0) {
            if (--unallocated < 0) {
                throw new Stop(Stop.Reason.MEMORY);
            }
            return null;
        }
        int stack = ownStack();
        while (stacks.get(stack).isEmpty()) {
            stack = (stack + 1) % STACKS;
        }
        free--;
        return stacks.get(stack).removeLast();
    }

    public synchronized void release(double[]... pages) {
        Collections.addAll(stacks.get(ownStack()), pages);
        free += pages.length;
    }

    private static int ownStack() {
        return (int) (Thread.currentThread().getId() % STACKS);
    }

    private static double[] ones() {
        double[] page = new double[SIZE];
        Arrays.fill(page, 1);
        return page;
    }
}
