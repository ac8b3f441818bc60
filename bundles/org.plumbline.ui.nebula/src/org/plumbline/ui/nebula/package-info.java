/** The plot renderer that draws with Nebula Visualization. Only the Maven profile {@code nebula} builds it. */
@NullMarked
package org.plumbline.ui.nebula;

import org.jspecify.annotations.NullMarked;
