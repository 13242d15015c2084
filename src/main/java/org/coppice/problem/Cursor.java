package org.coppice.problem;

/** Steps through assignments. */
public interface Cursor {
    /** Moves to the next one; false if there is none. */
    boolean advance();

    /** The current one, indexed by variable. The next {@link #advance} may overwrite it, and the caller must not. */
    boolean[] values();
}
