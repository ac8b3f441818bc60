/** Trajectories from raw observations. */
@NullMarked
package org.plumbline.gnss.position;

import org.jspecify.annotations.NullMarked;
