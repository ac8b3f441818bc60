/**
 * Writes TAGS surveys whose gravity is known.
 *
 * <p>The meter's readings come from Newton's law applied to Earth-fixed Cartesian positions. Nothing here may use the
 * processing bundles or their formulas: a mistake made on both sides would cancel and never be seen.
 */
@NullMarked
package org.plumbline.simulator;

import org.jspecify.annotations.NullMarked;
