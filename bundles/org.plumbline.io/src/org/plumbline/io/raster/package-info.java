/**
 * For the readers and writers of grids: headers, companion files, and the conversion between a file's cells and a
 * raster.
 */
@NullMarked
package org.plumbline.io.raster;

import org.jspecify.annotations.NullMarked;
