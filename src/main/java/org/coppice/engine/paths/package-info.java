/** Tables over the vertices of a graph that count its simple paths. */
@NullMarked
package org.coppice.engine.paths;

import org.jspecify.annotations.NullMarked;
