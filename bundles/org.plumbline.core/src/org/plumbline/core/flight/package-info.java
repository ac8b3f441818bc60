/** One flight as a correction step sees it: its records, lines, still readings, tie, lever arm and flags. */
@NullMarked
package org.plumbline.core.flight;

import org.jspecify.annotations.NullMarked;
