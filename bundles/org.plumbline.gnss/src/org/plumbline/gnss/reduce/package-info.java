/** Turns a receiver's observations into residuals, observed less computed, in arcs that have no cycle slips. */
@NullMarked
package org.plumbline.gnss.reduce;

import org.jspecify.annotations.NullMarked;
