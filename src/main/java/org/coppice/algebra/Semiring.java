package org.coppice.algebra;

/**
 * A commutative semiring. The value of a problem is the sum, over its answers, of the product of their literals'
 * weights. Values are immutable, and the operations may be called from several threads.
 */
public interface Semiring<T> {
    T zero();

    T one();

    T plus(T left, T right);

    T times(T left, T right);
}
