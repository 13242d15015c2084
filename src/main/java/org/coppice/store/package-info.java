/** The one file format of checkpoints and parts: versioned, checksummed and written atomically. */
@NullMarked
package org.coppice.store;

import org.jspecify.annotations.NullMarked;
