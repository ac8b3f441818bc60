/** What GNSS receivers record and analysis centres publish, whatever the format. */
@NullMarked
package org.plumbline.core.gnss;

import org.jspecify.annotations.NullMarked;
