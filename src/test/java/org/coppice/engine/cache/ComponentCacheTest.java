package org.coppice.engine.cache;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.stream.LongStream;
import org.coppice.core.algebra.Complex;
import org.coppice.core.algebra.Rational;
import org.junit.jupiter.api.Test;

class ComponentCacheTest {
    private static final int CACHE_BYTES = 8 << 20;
    private static final int VALUE_BYTES = 4096;
    private static final int KEYS = 10_000;

    @Test
    void longExactValuesCountAgainstTheLimit() {
        Complex value = Complex.of(Rational.of(BigInteger.ONE.shiftLeft(Byte.SIZE * VALUE_BYTES)));
        ComponentCache<Complex> cache = new ComponentCache<>(CACHE_BYTES);
        for (long i = 0; i < KEYS; i++) {
            long[] key = {i};
            cache.put(key, ComponentCache.hash(key), value);
        }
        long kept = LongStream.iterate(KEYS - 1, i -> i >= 0, i -> i - 1)
                .mapToObj(i -> new long[] {i})
                .filter(key -> cache.get(key, ComponentCache.hash(key)) != null)
                .count();
        assertTrue(kept > 0 && kept < 2 * CACHE_BYTES / VALUE_BYTES, kept + " kept");
    }
}
