/** Uses the estimated field to grid lines, to continue a table's rows upward, and to compare ground data with lines. */
@NullMarked
package org.plumbline.field.gridding;

import org.jspecify.annotations.NullMarked;
