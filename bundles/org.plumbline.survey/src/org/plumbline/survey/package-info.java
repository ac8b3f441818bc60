/** Runs a project: every flight through its recipe, and the results to its folder. */
@NullMarked
package org.plumbline.survey;

import org.jspecify.annotations.NullMarked;
