package org.coppice.columns;

import java.util.ArrayDeque;
import java.util.Arrays;
import org.coppice.limits.Stop;

/**
 * A pool of equal arrays of doubles. Tables are made of pages so that kernels use one index for all operands, which the
 * compiler needs to vectorise them, and so that a page of zeros takes neither memory nor time. The last page released is
 * the first reused, while it is still in the processor's cache.
 */
public final class Pages {
    public static final int BITS = 11;
    public static final int SIZE = 1 << BITS;

    /** A page of ones that nobody writes to. Kernels know it by identity, and skip the multiplication. */
    @SuppressWarnings("MutablePublicArray")
    public static final double[] ONES = ones();

    private final ArrayDeque<double[]> free = new ArrayDeque<>();
    private long unallocated;

    /** A pool that throws {@link Stop} instead of growing past so many bytes. */
    public Pages(long bytes) {
        unallocated = bytes / (SIZE * Double.BYTES);
    }

    /** So many pages of zeros. */
    public double[][] take(int count) {
        double[][] pages = new double[count][];
        Arrays.setAll(pages, i -> take());
        return pages;
    }

    double[] take() {
        double[] page;
        synchronized (this) {
            page = free.pollLast();
            if (page == null && --unallocated < 0) {
                throw new Stop(Stop.Reason.MEMORY);
            }
        }
        if (page == null) {
            return new double[SIZE];
        }
        Arrays.fill(page, 0);
        return page;
    }

    public synchronized void release(double[]... pages) {
        for (double[] page : pages) {
            free.addLast(page);
        }
    }

    private static double[] ones() {
        double[] page = new double[SIZE];
        Arrays.fill(page, 1);
        return page;
    }
}
