/** The values of subformulas, for the engines that branch. */
@NullMarked
package org.coppice.engine.cache;

import org.jspecify.annotations.NullMarked;
