/**
 * Readers of the grids of exploration geophysics (ER Mapper, Surfer, Geosoft's binary grid and GXF), and the writer of
 * ER Mapper.
 */
@NullMarked
package org.plumbline.io.exploration;

import org.jspecify.annotations.NullMarked;
