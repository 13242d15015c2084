package org.coppice.columns;

/** The values of a table, by row. {@link Arithmetic} reads and combines columns. */
public sealed interface Column<T> permits Boxed, Packed {
    /** Gives the storage back for reuse. The column must not be read again. */
    default void release() {}
}
