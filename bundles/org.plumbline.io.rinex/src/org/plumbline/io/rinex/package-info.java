/** RINEX and the other formats of the IGS. */
@NullMarked
package org.plumbline.io.rinex;

import org.jspecify.annotations.NullMarked;
