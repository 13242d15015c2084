package org.coppice.engine.cache;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.coppice.core.algebra.Complex;
import org.coppice.core.algebra.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The values of components under their full keys, shared between threads. Each stripe has two generations: when the
 * young one is full the old one is dropped, and an entry found in the old one is copied to the young.
 */
public final class ComponentCache<T> {
    private static final int STRIPE_BITS = 6;
    /** For a value of unknown size. */
    private static final int VALUE_BYTES = 64;

    private final List<Stripe<T>> stripes = new ArrayList<>();

    public ComponentCache(long bytes) {
        for (int i = 0; i < 1 << STRIPE_BITS; i++) {
            stripes.add(new Stripe<>(bytes >> (STRIPE_BITS + 1)));
        }
    }

    public static int hash(long[] key) {
        long hash = key.length;
        for (long word : key) {
            hash = (hash ^ word) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return (int) ((hash * 0xBF58476D1CE4E5B9L) >>> Integer.SIZE);
    }

    public @Nullable T get(long[] key, int hash) {
        return stripes.get(hash >>> -STRIPE_BITS).get(key, hash);
    }

    public void put(long[] key, int hash, T value) {
        stripes.get(hash >>> -STRIPE_BITS).put(key, hash, value);
    }

    /** Read without the locks, so it may lag. */
    public long bytes() {
        long bytes = 0;
        for (Stripe<T> stripe : stripes) {
            bytes += stripe.young.bytes + stripe.old.bytes;
        }
        return bytes;
    }

    /** An estimate. Exact values may be far larger than their keys. */
    private static long bytesOf(Object value) {
        if (value instanceof BigInteger integer) {
            return VALUE_BYTES + (long) integer.bitLength() / Byte.SIZE;
        } else if (value instanceof Rational fraction) {
            return VALUE_BYTES / 2 + bytesOf(fraction.numerator()) + bytesOf(fraction.denominator());
        } else if (value instanceof Complex complex) {
            return VALUE_BYTES / 2 + bytesOf(complex.real()) + bytesOf(complex.imaginary());
        }
        return value instanceof Optional<?> cost && cost.isPresent() ? bytesOf(cost.get()) : VALUE_BYTES;
    }

    private static final class Stripe<T> {
        private final long generationBytes;
        private Generation<T> young = new Generation<>();
        private Generation<T> old = new Generation<>();

        Stripe(long generationBytes) {
            this.generationBytes = generationBytes;
        }

        synchronized @Nullable T get(long[] key, int hash) {
            T value = young.get(key, hash);
            if (value == null) {
                value = old.get(key, hash);
                if (value != null) {
                    put(key, hash, value);
                }
            }
            return value;
        }

        synchronized void put(long[] key, int hash, T value) {
            if (young.bytes > generationBytes) {
                old = young;
                young = new Generation<>();
            }
            young.put(key, hash, value);
        }
    }

    /** An open-addressed table. Keys lie in fixed pages, each after a word with its length and value. */
    private static final class Generation<T> {
        private static final int OFFSET_BITS = 12;
        private static final int SMALLEST_PAGE = 16;

        private final List<long[]> pages = new ArrayList<>();
        private final List<T> values = new ArrayList<>();
        /** The hash in the high half; in the low half the page, counted from 1, and the offset. */
        private long[] slots = new long[4];

        private long[] page = {};
        private int filled;
        private long bytes;

        @Nullable
        T get(long[] key, int hash) {
            int mask = slots.length - 1;
            for (int at = hash & mask; slots[at] != 0; at = (at + 1) & mask) {
                if ((int) (slots[at] >>> Integer.SIZE) == hash) {
                    long[] keys = pages.get(((int) slots[at] >>> OFFSET_BITS) - 1);
                    int offset = (int) slots[at] & ((1 << OFFSET_BITS) - 1);
                    if (Arrays.equals(keys, offset + 1, offset + 1 + (int) keys[offset], key, 0, key.length)) {
                        return values.get((int) (keys[offset] >>> Integer.SIZE));
                    }
                }
            }
            return null;
        }

        void put(long[] key, int hash, T value) {
            if (filled + key.length >= page.length) {
                addPage(key.length + 1);
            }
            if (3L * values.size() >= 2L * slots.length - 2) {
                growSlots();
            }
            insert((long) hash << Integer.SIZE | Integer.toUnsignedLong(pages.size() << OFFSET_BITS | filled));
            page[filled] = (long) values.size() << Integer.SIZE | key.length;
            System.arraycopy(key, 0, page, filled + 1, key.length);
            filled += key.length + 1;
            values.add(value);
            bytes += bytesOf(value);
        }

        private void addPage(int least) {
            page = new long[Math.max(least, Math.min(1 << OFFSET_BITS, page.length + page.length / 2 + SMALLEST_PAGE))];
            pages.add(page);
            filled = 0;
            bytes += (long) Long.BYTES * page.length;
        }

        private void growSlots() {
            long[] entries = slots;
            slots = new long[2 * entries.length];
            bytes += (long) Long.BYTES * entries.length;
            for (long entry : entries) {
                if (entry != 0) {
                    insert(entry);
                }
            }
        }

        private void insert(long entry) {
            int mask = slots.length - 1;
            int at = (int) (entry >>> Integer.SIZE) & mask;
            while (slots[at] != 0) {
                at = (at + 1) & mask;
            }
            slots[at] = entry;
        }
    }
}
