/** The records of binary logs, found again after any damage. */
@NullMarked
package org.plumbline.core.binary;

import org.jspecify.annotations.NullMarked;
