/** What the processor offers to hot loops. */
@NullMarked
package org.plumbline.core.cpu;

import org.jspecify.annotations.NullMarked;
