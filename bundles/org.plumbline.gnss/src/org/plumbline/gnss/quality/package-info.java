/** How good a receiver's observations and a trajectory are. */
@NullMarked
package org.plumbline.gnss.quality;

import org.jspecify.annotations.NullMarked;
