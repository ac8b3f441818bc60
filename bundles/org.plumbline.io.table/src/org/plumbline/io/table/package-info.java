/** Tables with headings: CSV and Geosoft XYZ. */
@NullMarked
package org.plumbline.io.table;

import org.jspecify.annotations.NullMarked;
