/** The records of a Dynamic Gravity Systems AT1A. */
@NullMarked
package org.plumbline.io.dgs;

import org.jspecify.annotations.NullMarked;
