/** Checks a survey against its contract: the specification, the planned lines and the terrain below them. */
@NullMarked
package org.plumbline.audit;

import org.jspecify.annotations.NullMarked;
