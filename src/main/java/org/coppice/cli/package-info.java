/** The command line: options, input, limits and signals around one command. */
@NullMarked
package org.coppice.cli;

import org.jspecify.annotations.NullMarked;
