/** The results of the checks: each failure, each line's verdict, and the checks that could not be run. */
@NullMarked
package org.plumbline.audit.result;

import org.jspecify.annotations.NullMarked;
