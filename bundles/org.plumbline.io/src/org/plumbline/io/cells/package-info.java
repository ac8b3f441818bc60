/** For a reader of grids: reads a file's stored numbers, binary or text, one window of cells at a time. */
@NullMarked
package org.plumbline.io.cells;

import org.jspecify.annotations.NullMarked;
