/** The files of a survey with a Micro-g LaCoste TAGS meter: Tables 6 to 10 of the GRAV-D manual, version 1. */
@NullMarked
package org.plumbline.io.tags;

import org.jspecify.annotations.NullMarked;
