/** A project's settings for crossovers and terrain, as records for the front ends. The pipeline does not use them. */
@NullMarked
package org.plumbline.project.choices;

import org.jspecify.annotations.NullMarked;
