/** Numbers as text, the same in every locale, and the wording of labels and messages. */
@NullMarked
package org.plumbline.core.words;

import org.jspecify.annotations.NullMarked;
