/** Normal equations and integer least squares, for matrices that are small and many. */
@NullMarked
package org.plumbline.gnss.algebra;

import org.jspecify.annotations.NullMarked;
