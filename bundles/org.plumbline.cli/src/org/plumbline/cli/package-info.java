/** The command line. It holds no science, and starts without a display. */
@NullMarked
package org.plumbline.cli;

import org.jspecify.annotations.NullMarked;
