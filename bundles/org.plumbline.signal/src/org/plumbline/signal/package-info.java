/** Derivatives, resampling, lag and filter responses, on plain arrays in which NaN is a gap. */
@NullMarked
package org.plumbline.signal;

import org.jspecify.annotations.NullMarked;
