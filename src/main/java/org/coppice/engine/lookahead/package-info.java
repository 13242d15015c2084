/** Backtracking with lookahead and no learning, for small formulas in which all is tied to all, as in puzzles. */
@NullMarked
package org.coppice.engine.lookahead;

import org.jspecify.annotations.NullMarked;
