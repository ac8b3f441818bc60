/** Stacked plots and track maps. Arrays given to them are shared and never changed. */
@NullMarked
package org.plumbline.ui.plot;

import org.jspecify.annotations.NullMarked;
