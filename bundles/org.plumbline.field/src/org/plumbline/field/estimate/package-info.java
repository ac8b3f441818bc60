/**
 * Least-squares collocation of the disturbing potential, on the sphere. Start at {@link FieldEstimate}. The package
 * works on numbers alone, and has no tables, files or messages.
 */
@NullMarked
package org.plumbline.field.estimate;

import org.jspecify.annotations.NullMarked;
