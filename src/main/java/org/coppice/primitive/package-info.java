/** Adjacency lists of plain integers, for graphs too large to hold as objects. */
@NullMarked
package org.coppice.primitive;

import org.jspecify.annotations.NullMarked;
