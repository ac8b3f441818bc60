/** Readers of the trajectories that GrafNav, Inertial Explorer, RTKLIB and PRIDE PPP-AR export as text. */
@NullMarked
package org.plumbline.io.trajectory;

import org.jspecify.annotations.NullMarked;
