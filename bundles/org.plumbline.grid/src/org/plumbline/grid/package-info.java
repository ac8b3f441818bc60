/** Grids from lines and stations, upward continuation, and the comparison of ground data with lines. */
@NullMarked
package org.plumbline.grid;

import org.jspecify.annotations.NullMarked;
