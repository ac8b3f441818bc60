/** Measures a survey's errors where its lines cross, repeat or lie side by side, and levels the lines. */
@NullMarked
package org.plumbline.crossover;

import org.jspecify.annotations.NullMarked;
