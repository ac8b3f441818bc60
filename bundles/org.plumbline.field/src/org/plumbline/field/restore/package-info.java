/**
 * The known part of the field, which is removed before the estimate and restored after it: a reference model and the
 * residual terrain.
 */
@NullMarked
package org.plumbline.field.restore;

import org.jspecify.annotations.NullMarked;
