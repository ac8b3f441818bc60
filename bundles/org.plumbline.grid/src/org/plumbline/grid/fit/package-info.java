/** Surfaces through scattered points on the ellipsoid, solved directly in overlapping patches. */
@NullMarked
package org.plumbline.grid.fit;

import org.jspecify.annotations.NullMarked;
