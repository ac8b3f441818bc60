/** Choosing a reader for a file, and writing files so that a failure loses nothing. */
@NullMarked
package org.plumbline.core.files;

import org.jspecify.annotations.NullMarked;
