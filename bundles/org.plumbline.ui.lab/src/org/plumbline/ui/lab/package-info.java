/** The view of the teaching labs. */
@NullMarked
package org.plumbline.ui.lab;

import org.jspecify.annotations.NullMarked;
