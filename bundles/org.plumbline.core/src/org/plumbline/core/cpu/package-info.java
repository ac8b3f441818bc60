/** Tells whether the processor can run the vectorised form of a loop. */
@NullMarked
package org.plumbline.core.cpu;

import org.jspecify.annotations.NullMarked;
