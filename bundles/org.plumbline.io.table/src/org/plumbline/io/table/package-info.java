/**
 * Readers and writers of tables. CSV, Geosoft XYZ and ASEG-GDF2 are read and written. Excel workbooks, tables without
 * headings and GRAV-D's releases are only read. GeoJSON is written here, and read in {@code io.lines}. What a heading
 * means is decided in {@code io.headings}.
 */
@NullMarked
package org.plumbline.io.table;

import org.jspecify.annotations.NullMarked;
