/** Estimates a survey's noise without crossings: from repeat lines, and from odd and even lines. */
@NullMarked
package org.plumbline.crossover.noise;

import org.jspecify.annotations.NullMarked;
