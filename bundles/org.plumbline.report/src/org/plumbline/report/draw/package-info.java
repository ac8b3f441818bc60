/** Charts and maps as inline SVG, whose size does not grow with the data. */
@NullMarked
package org.plumbline.report.draw;

import org.jspecify.annotations.NullMarked;
