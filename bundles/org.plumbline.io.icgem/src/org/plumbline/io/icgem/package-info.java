/**
 * Readers of the files of the International Centre for Global Earth Models: spherical-harmonic models (.gfc) and grids
 * (.gdf).
 */
@NullMarked
package org.plumbline.io.icgem;

import org.jspecify.annotations.NullMarked;
