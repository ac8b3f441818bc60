/** The logs of Ashtech's receivers. */
@NullMarked
package org.plumbline.io.ashtech;

import org.jspecify.annotations.NullMarked;
