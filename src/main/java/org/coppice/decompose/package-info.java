/** Graphs, their tree decompositions, and the heuristics that find cheap ones. */
@NullMarked
package org.coppice.decompose;

import org.jspecify.annotations.NullMarked;
