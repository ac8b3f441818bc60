/** Raw GNSS for a simulated flight, as a check of positioning that shares none of its code. */
@NullMarked
package org.plumbline.simulator.gnss;

import org.jspecify.annotations.NullMarked;
