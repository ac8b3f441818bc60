/** Regular grids, such as geoids and elevation models. */
@NullMarked
package org.plumbline.core.grid;

import org.jspecify.annotations.NullMarked;
