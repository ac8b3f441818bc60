/** Readers of lines as other programs deliver them: MGD77T, galileoQC's HDF5 and GeoJSON. */
@NullMarked
package org.plumbline.io.lines;

import org.jspecify.annotations.NullMarked;
