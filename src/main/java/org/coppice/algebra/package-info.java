/** Semirings, their numbers, and weights on literals. */
@NullMarked
package org.coppice.algebra;

import org.jspecify.annotations.NullMarked;
