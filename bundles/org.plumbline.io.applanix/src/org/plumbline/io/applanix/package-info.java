/** The files of Applanix POS systems. */
@NullMarked
package org.plumbline.io.applanix;

import org.jspecify.annotations.NullMarked;
