/** Lines as paths on a sphere, and the search for where they meet. */
@NullMarked
package org.plumbline.crossover.track;

import org.jspecify.annotations.NullMarked;
