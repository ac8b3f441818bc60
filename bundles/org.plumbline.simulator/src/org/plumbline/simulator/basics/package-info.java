/** The geometry, random numbers and text output that all parts of the simulator use. */
@NullMarked
package org.plumbline.simulator.basics;

import org.jspecify.annotations.NullMarked;
