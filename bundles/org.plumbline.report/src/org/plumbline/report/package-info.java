/** One self-contained HTML page about a project's results. */
@NullMarked
package org.plumbline.report;

import org.jspecify.annotations.NullMarked;
