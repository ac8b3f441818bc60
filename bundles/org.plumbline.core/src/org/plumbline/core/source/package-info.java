/** Access to a file's bytes: unpacking, safe reading of XML, and messages for failures to read or write. */
@NullMarked
package org.plumbline.core.source;

import org.jspecify.annotations.NullMarked;
