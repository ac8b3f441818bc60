/** The five extension points, and how an extension declares itself. */
@NullMarked
package org.plumbline.core.extension;

import org.jspecify.annotations.NullMarked;
