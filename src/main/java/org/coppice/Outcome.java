package org.coppice;

import java.math.BigInteger;

/**
 * How a question ended: with its whole result, or stopped without one.
 *
 * @param <T> the result
 */
public sealed interface Outcome<T> {
    /**
     * {@return the result}
     *
     * @throws IllegalStateException if the question was stopped
     */
    T orElseThrow();

    /** The question was answered. */
    record Done<T>(T value) implements Outcome<T> {
        @Override
        public T orElseThrow() {
            return value;
        }
    }

    /**
     * A limit or a cancellation came first.
     *
     * @param reason which of them
     * @param answersAtLeast a lower bound on the problem's number of answers; 0 if none was found
     */
    record Stopped<T>(Reason reason, BigInteger answersAtLeast) implements Outcome<T> {
        @Override
        public T orElseThrow() {
            throw new IllegalStateException("stopped without a result: " + reason);
        }
    }

    /** Why a question was stopped. */
    enum Reason {
        /** The time limit was reached. */
        TIME,
        /** The memory limit was reached, or the heap is full. */
        MEMORY,
        /** {@link Cancellation#cancel} was called. */
        CANCELLED
    }
}
