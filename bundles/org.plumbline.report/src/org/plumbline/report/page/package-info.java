/** Builds HTML, and escapes all text that goes into it. */
@NullMarked
package org.plumbline.report.page;

import org.jspecify.annotations.NullMarked;
