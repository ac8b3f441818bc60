/** Finds the rover, the base and the products among a flight's files, and computes its trajectory from them. */
@NullMarked
package org.plumbline.survey.position;

import org.jspecify.annotations.NullMarked;
