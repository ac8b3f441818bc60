/** The flown lines and the planned lines, in the form in which the checks compare them. */
@NullMarked
package org.plumbline.audit.lines;

import org.jspecify.annotations.NullMarked;
