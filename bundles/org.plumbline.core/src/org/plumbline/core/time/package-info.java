/** Continuous GPS time, and its conversion to and from UTC. */
@NullMarked
package org.plumbline.core.time;

import org.jspecify.annotations.NullMarked;
