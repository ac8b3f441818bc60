/** Measures the quality of a receiver's observations and of a trajectory, and ranks base stations. */
@NullMarked
package org.plumbline.gnss.quality;

import org.jspecify.annotations.NullMarked;
