/** The satellites' positions and clock offsets, from broadcast ephemerides or precise products. */
@NullMarked
package org.plumbline.gnss.orbit;

import org.jspecify.annotations.NullMarked;
