/**
 * The formulas that users type to make a column from others. EvalEx only parses them. Its own arithmetic is in
 * {@code BigDecimal} and has no missing values, so the tree is computed here, in doubles and with units.
 */
@NullMarked
package org.plumbline.io.formula;

import org.jspecify.annotations.NullMarked;
