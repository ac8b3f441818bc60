/** The limits on the size of files and results, and the memory that is available. */
@NullMarked
package org.plumbline.core.limit;

import org.jspecify.annotations.NullMarked;
