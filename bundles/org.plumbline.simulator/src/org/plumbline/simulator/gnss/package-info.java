/**
 * Raw GNSS for a simulated flight, as a check of positioning that shares none of its code.
 *
 * <p>The true path and the base's marker are free of the solid Earth's tide, which is added to both antennas. The true
 * path is given at whole epochs of GPS time, while the aircraft's receiver measures up to 0.5 ms from them. A satellite
 * that rises, or comes out from behind the wing, has new ambiguities but is not listed as a slip. The scenario's noise
 * scales the white noise, the multipath, the clocks' random walks and the C/A bias, but not the atmosphere or the
 * broadcast errors.
 *
 * <p>There is no ocean loading, polar motion, eclipse manoeuvre, scintillation or higher-order ionosphere.
 */
@NullMarked
package org.plumbline.simulator.gnss;

import org.jspecify.annotations.NullMarked;
