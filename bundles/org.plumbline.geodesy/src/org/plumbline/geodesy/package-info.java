/** Normal gravity, local frames and the Eötvös effect. */
@NullMarked
package org.plumbline.geodesy;

import org.jspecify.annotations.NullMarked;
