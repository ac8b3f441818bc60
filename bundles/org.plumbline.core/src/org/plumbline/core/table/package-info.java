/** Immutable columnar tables of named channels with units. */
@NullMarked
package org.plumbline.core.table;

import org.jspecify.annotations.NullMarked;
