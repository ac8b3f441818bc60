/** Errors, warnings and notes that name the file, the place and the cure. */
@NullMarked
package org.plumbline.core.problem;

import org.jspecify.annotations.NullMarked;
