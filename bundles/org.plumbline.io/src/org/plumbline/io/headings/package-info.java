/** Decides what the columns of a table with headings mean: their channels, units, datums and times. */
@NullMarked
package org.plumbline.io.headings;

import org.jspecify.annotations.NullMarked;
