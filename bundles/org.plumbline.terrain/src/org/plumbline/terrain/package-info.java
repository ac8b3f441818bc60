/** The attraction of the topography, and the density that it implies. */
@NullMarked
package org.plumbline.terrain;

import org.jspecify.annotations.NullMarked;
