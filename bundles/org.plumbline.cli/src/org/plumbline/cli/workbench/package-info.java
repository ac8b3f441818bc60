/** The arguments that the command {@code workbench} passes to the workbench's window. */
@NullMarked
package org.plumbline.cli.workbench;

import org.jspecify.annotations.NullMarked;
