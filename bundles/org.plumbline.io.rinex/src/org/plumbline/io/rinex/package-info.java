/** Readers of RINEX and of the IGS's products (SP3 orbits, clocks and ANTEX), and the writer of RINEX. */
@NullMarked
package org.plumbline.io.rinex;

import org.jspecify.annotations.NullMarked;
