/** Sums the attraction of the elevation models' cells at each point. */
@NullMarked
package org.plumbline.terrain.sum;

import org.jspecify.annotations.NullMarked;
