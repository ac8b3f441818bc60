/** The records of a LaCoste and Romberg S meter with ZLS electronics. */
@NullMarked
package org.plumbline.io.zls;

import org.jspecify.annotations.NullMarked;
