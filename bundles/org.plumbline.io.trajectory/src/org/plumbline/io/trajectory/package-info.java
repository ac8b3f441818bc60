/** The text that post-processing packages export. */
@NullMarked
package org.plumbline.io.trajectory;

import org.jspecify.annotations.NullMarked;
