package org.coppice.columns;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers as digits in doubles. A block holds {@link Pages#SIZE} rows, as one page for each plane of digits; an absent
 * block is all zero. A {@link Packing} says what the digits mean.
 */
public final class Packed<T> implements Column<T> {
    private final Pages pool;
    private double[][][] blocks;
    private int planes;

    /** No digit has a larger magnitude. */
    double largest;

    /** For reals: no digit but zero has a smaller magnitude. */
    double smallest;

    /** For reals: every digit is scaled by two to this power. */
    long exponent;

    Packed(Pages pool, int blockCount, int planes) {
        this.pool = pool;
        this.planes = planes;
        blocks = new double[blockCount][][];
    }

    /** All zeros, to take digits of this column in other places. */
    public Packed<T> blankCopy(int blockCount) {
        Packed<T> copy = new Packed<>(pool, blockCount, planes);
        copy.largest = largest;
        copy.smallest = smallest;
        copy.exponent = exponent;
        return copy;
    }

    public Pages pool() {
        return pool;
    }

    public int planes() {
        return planes;
    }

    public int blockCount() {
        return blocks.length;
    }

    public double @Nullable [][] block(int index) {
        return index < blocks.length ? blocks[index] : null;
    }

    /** The block, made if absent. Threads may call this for different indices below {@link #blockCount}. */
    public double[][] writableBlock(int index) {
        if (index >= blocks.length) {
            blocks = Arrays.copyOf(blocks, Math.max(index + 1, 2 * blocks.length));
        }
        if (blocks[index] == null) {
            blocks[index] = pool.take(planes);
        }
        return blocks[index];
    }

    public boolean isZero(long row) {
        double[][] block = block(blockOf(row));
        for (int plane = 0; block != null && plane < planes; plane++) {
            if (block[plane][offsetOf(row)] != 0) {
                return false;
            }
        }
        return true;
    }

    /** Copies a row of the column that this is a {@link #blankCopy} of. */
    public void copyRow(long row, Packed<T> source, long sourceRow) {
        double[][] block = writableBlock(blockOf(row));
        for (int plane = 0; plane < planes; plane++) {
            block[plane][offsetOf(row)] = source.digit(plane, sourceRow);
        }
    }

    double digit(int plane, long row) {
        double[][] block = block(blockOf(row));
        return block == null ? 0 : block[plane][offsetOf(row)];
    }

    /** Adds a plane of zeros on top, or drops the top plane. */
    void resize(boolean grow) {
        planes += grow ? 1 : -1;
        for (int index = 0; index < blocks.length; index++) {
            double[][] old = blocks[index];
            if (old != null) {
                blocks[index] = Arrays.copyOf(old, planes);
                if (grow) {
                    blocks[index][planes - 1] = pool.take();
                } else {
                    pool.release(old[planes]);
                }
            }
        }
    }

    @SuppressWarnings("NullAway") // Absent blocks are null.
    public void releaseBlock(int index) {
        if (blocks[index] != null) {
            pool.release(blocks[index]);
            blocks[index] = null;
        }
    }

    @Override
    public void release() {
        for (int index = 0; index < blocks.length; index++) {
            releaseBlock(index);
        }
    }

    public static int blockOf(long row) {
        return (int) (row >>> Pages.BITS);
    }

    public static int offsetOf(long row) {
        return (int) row & (Pages.SIZE - 1);
    }
}
