package org.coppice.problem;

import java.util.function.UnaryOperator;

/** Steps through assignments. */
public interface Cursor {
    /** Moves to the next one; false if there is none. */
    boolean advance();

    /** The current one, indexed by variable. The next {@link #advance} may overwrite it, and the caller must not. */
    boolean[] values();

    /** The mapping runs only for the assignments that are looked at. */
    default Cursor mapped(UnaryOperator<boolean[]> mapping) {
        Cursor source = this;
        return new Cursor() {
            @Override
            public boolean advance() {
                return source.advance();
            }

            @Override
            public boolean[] values() {
                return mapping.apply(source.values());
            }
        };
    }
}
