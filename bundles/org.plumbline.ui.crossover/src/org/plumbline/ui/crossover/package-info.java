/** The Crossover perspective: what a survey's lines say of each other. */
@NullMarked
package org.plumbline.ui.crossover;

import org.jspecify.annotations.NullMarked;
