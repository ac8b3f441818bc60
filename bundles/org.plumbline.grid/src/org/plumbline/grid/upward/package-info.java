/** Upward continuation of plain arrays: grids by FFT, and profiles by the Dirichlet integral. */
@NullMarked
package org.plumbline.grid.upward;

import org.jspecify.annotations.NullMarked;
