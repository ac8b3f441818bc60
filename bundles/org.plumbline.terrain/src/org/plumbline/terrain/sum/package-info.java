/** The sum over the models' cells. */
@NullMarked
package org.plumbline.terrain.sum;

import org.jspecify.annotations.NullMarked;
