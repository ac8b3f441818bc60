/** Reduction, axes, projection and drawing behind the widgets. Exported only to be tested. */
@NullMarked
package org.plumbline.ui.plot.internal;

import org.jspecify.annotations.NullMarked;
