/** Ground logic programs and propositional formulas, as their files state them. */
@NullMarked
package org.coppice.program;

import org.jspecify.annotations.NullMarked;
