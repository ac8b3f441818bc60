/** Gravity field models in the format of the International Centre for Global Earth Models. */
@NullMarked
package org.plumbline.io.icgem;

import org.jspecify.annotations.NullMarked;
