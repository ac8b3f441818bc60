/** From files and folders to flights that are ready for a recipe. */
@NullMarked
package org.plumbline.survey.input;

import org.jspecify.annotations.NullMarked;
