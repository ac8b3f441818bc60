/** The manual's Markdown as one HTML file, for the user's own browser. */
@NullMarked
package org.plumbline.ui.manual;

import org.jspecify.annotations.NullMarked;
