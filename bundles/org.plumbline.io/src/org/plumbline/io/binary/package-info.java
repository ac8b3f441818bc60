/** Finds the records of a binary log, also after damage, and dates those that lack their GPS week. */
@NullMarked
package org.plumbline.io.binary;

import org.jspecify.annotations.NullMarked;
