/** Rewrites a problem into a smaller one with the same answers, and maps values and solutions back. */
@NullMarked
package org.coppice.simplify;

import org.jspecify.annotations.NullMarked;
