/** Public API: what a plug-in implements to draw the plots' curves with another charting library. */
@NullMarked
package org.plumbline.ui.plot.renderer;

import org.jspecify.annotations.NullMarked;
