/** Elevation models, nested and summarised at every scale. */
@NullMarked
package org.plumbline.terrain.model;

import org.jspecify.annotations.NullMarked;
