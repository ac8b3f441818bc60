/** HTML in which text stays text. */
@NullMarked
package org.plumbline.report.page;

import org.jspecify.annotations.NullMarked;
