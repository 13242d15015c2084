/** Simplifies, decomposes and chooses an engine for each component, by estimated cost. */
@NullMarked
package org.coppice.route;

import org.jspecify.annotations.NullMarked;
