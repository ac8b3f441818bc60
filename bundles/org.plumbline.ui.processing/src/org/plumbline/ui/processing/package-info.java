/** The views of the Processing perspective. They hold no science. */
@NullMarked
package org.plumbline.ui.processing;

import org.jspecify.annotations.NullMarked;
