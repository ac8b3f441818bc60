/**
 * Readers and writers of the general formats of grids: GeoTIFF, netCDF, ESRI ASCII and GTX, and a reader of SRTM.
 * Tables of points in netCDF are read and written here too. The grids of exploration are in {@code io.exploration}, and
 * the other formats of geoids are in {@code io.geoid} and {@code io.icgem}.
 */
@NullMarked
package org.plumbline.io.grid;

import org.jspecify.annotations.NullMarked;
