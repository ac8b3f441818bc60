/** Where the satellites are, and what their clocks show. */
@NullMarked
package org.plumbline.gnss.orbit;

import org.jspecify.annotations.NullMarked;
