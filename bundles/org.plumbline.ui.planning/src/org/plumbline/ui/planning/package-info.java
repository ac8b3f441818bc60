/** The Planning perspective: a plan's form beside its map, totals and tables. */
@NullMarked
package org.plumbline.ui.planning;

import org.jspecify.annotations.NullMarked;
