/** What the workbench's figures and the report's have in common. It needs no display. */
@NullMarked
package org.plumbline.figure;

import org.jspecify.annotations.NullMarked;
