/** The logs of Trimble's receivers. */
@NullMarked
package org.plumbline.io.trimble;

import org.jspecify.annotations.NullMarked;
