/** Readers of Trimble's GSOF and RT17 streams, and of its closed files through the user's converter. */
@NullMarked
package org.plumbline.io.trimble;

import org.jspecify.annotations.NullMarked;
