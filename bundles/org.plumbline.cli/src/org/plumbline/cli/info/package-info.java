/** The description of one file, which the command {@code info} prints and the workbench shows. */
@NullMarked
package org.plumbline.cli.info;

import org.jspecify.annotations.NullMarked;
