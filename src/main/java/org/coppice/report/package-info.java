/** The output formats of clasp, ProbLog and the competitions, and the stream that they go to. */
@NullMarked
package org.coppice.report;

import org.jspecify.annotations.NullMarked;
