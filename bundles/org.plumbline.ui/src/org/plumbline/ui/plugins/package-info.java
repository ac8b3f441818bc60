/** The views that plug-ins add to the perspectives. */
@NullMarked
package org.plumbline.ui.plugins;

import org.jspecify.annotations.NullMarked;
