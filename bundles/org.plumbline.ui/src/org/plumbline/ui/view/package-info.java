/** Public API: what a plug-in implements to add a view to a perspective. */
@NullMarked
package org.plumbline.ui.view;

import org.jspecify.annotations.NullMarked;
