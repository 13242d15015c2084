package org.coppice;

/**
 * A commutative semiring: both operations are associative and commutative, {@code times} distributes over {@code plus},
 * and {@code zero} absorbs. Values must be immutable, and the methods may be called from several threads at once.
 *
 * @param <T> the values
 */
public interface Semiring<T> {
    /** {@return the value of no answers} */
    T zero();

    /** {@return the value of an answer without weights} */
    T one();

    /** {@return the value of two alternatives} */
    T plus(T left, T right);

    /** {@return the value of two parts of one answer} */
    T times(T left, T right);
}
