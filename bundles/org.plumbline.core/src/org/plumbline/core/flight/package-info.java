/** What a correction step works on: one flight, with its log. */
@NullMarked
package org.plumbline.core.flight;

import org.jspecify.annotations.NullMarked;
