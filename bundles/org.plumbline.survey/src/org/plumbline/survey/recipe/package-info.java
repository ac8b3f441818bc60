/** Recipes: reading, checking and applying them. */
@NullMarked
package org.plumbline.survey.recipe;

import org.jspecify.annotations.NullMarked;
