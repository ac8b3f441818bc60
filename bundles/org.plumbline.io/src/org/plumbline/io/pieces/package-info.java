/** For grids that are expanded a piece at a time: a stream of such pieces, and a cache of those last used. */
@NullMarked
package org.plumbline.io.pieces;

import org.jspecify.annotations.NullMarked;
