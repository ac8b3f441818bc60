/** The window: its start, menus, welcome page and import wizard. */
@NullMarked
package org.plumbline.ui.window;

import org.jspecify.annotations.NullMarked;
