/** The built-in low-pass filters, reached through the extension point. */
@NullMarked
package org.plumbline.signal.filters;

import org.jspecify.annotations.NullMarked;
