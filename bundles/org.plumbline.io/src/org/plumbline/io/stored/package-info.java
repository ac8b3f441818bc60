/** Interprets the stored numbers of a grid: its voids, unit, kind of height and bands. */
@NullMarked
package org.plumbline.io.stored;

import org.jspecify.annotations.NullMarked;
