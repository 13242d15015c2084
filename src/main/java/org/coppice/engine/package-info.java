/** Races translations, improvers and engines on an input and on each of its components. */
@NullMarked
package org.coppice.engine;

import org.jspecify.annotations.NullMarked;
