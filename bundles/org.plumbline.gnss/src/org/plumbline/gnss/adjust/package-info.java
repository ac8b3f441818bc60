/** The least-squares solution of a whole flight, with integer ambiguities. */
@NullMarked
package org.plumbline.gnss.adjust;

import org.jspecify.annotations.NullMarked;
