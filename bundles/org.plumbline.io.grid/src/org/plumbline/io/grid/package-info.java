/** Readers of grids: GeoTIFF and GTX. */
@NullMarked
package org.plumbline.io.grid;

import org.jspecify.annotations.NullMarked;
