package org.coppice.testing;

import org.coppice.algebra.Semiring;
import org.coppice.algebra.Weights;

/** A semiring in disguise, so that no engine takes a fast path for it. */
public record Generic<T>(Semiring<T> hidden) implements Semiring<T> {
    public static <T> Weights<T> of(Weights<T> weights) {
        return new Weights<>(new Generic<>(weights.semiring()), weights.byLiteral());
    }

    @Override
    public T zero() {
        return hidden.zero();
    }

    @Override
    public T one() {
        return hidden.one();
    }

    @Override
    public T plus(T left, T right) {
        return hidden.plus(left, right);
    }

    @Override
    public T times(T left, T right) {
        return hidden.times(left, right);
    }
}
