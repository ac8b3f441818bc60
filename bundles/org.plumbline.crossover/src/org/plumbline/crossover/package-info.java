/** A survey held against itself: where its lines cross, repeat and lie side by side. */
@NullMarked
package org.plumbline.crossover;

import org.jspecify.annotations.NullMarked;
