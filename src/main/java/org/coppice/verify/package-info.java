/** The regression check: the tables against Sat4j and listed answers against the input, on files or random cases. */
@NullMarked
package org.coppice.verify;

import org.jspecify.annotations.NullMarked;
