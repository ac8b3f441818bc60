/** Tables of what a receiver's file holds. */
@NullMarked
package org.plumbline.core.receiver;

import org.jspecify.annotations.NullMarked;
