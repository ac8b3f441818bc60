/** The only code that talks to the Eclipse extension registry. */
@NullMarked
package org.plumbline.core.internal;

import org.jspecify.annotations.NullMarked;
