package org.coppice.solve;

import java.util.function.UnaryOperator;
import org.coppice.problem.Cursor;

/** Cursors made from others. */
final class Cursors {
    private Cursors() {}

    /** The mapping runs only for the assignments that are looked at. */
    static Cursor mapped(Cursor source, UnaryOperator<boolean[]> mapping) {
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
