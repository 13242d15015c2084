/** The fallback and independent reference: finds solutions one by one with Sat4j. */
@NullMarked
package org.coppice.sat4j;

import org.jspecify.annotations.NullMarked;
