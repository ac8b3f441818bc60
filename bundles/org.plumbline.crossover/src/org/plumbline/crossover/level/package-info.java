/** Least-squares levelling of lines at their crossings. */
@NullMarked
package org.plumbline.crossover.level;

import org.jspecify.annotations.NullMarked;
