/** Coordinate systems: the EPSG table, the ways in which files state a system, and projections by proj4j. */
@NullMarked
package org.plumbline.geodesy.crs;

import org.jspecify.annotations.NullMarked;
