/** The project file: inputs, recipe and edits. */
@NullMarked
package org.plumbline.survey.project;

import org.jspecify.annotations.NullMarked;
