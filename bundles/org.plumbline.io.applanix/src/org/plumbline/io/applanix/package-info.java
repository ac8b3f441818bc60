/** Readers of Applanix's files: the logs of a POS, and POSPac's SBET and smrmsg. */
@NullMarked
package org.plumbline.io.applanix;

import org.jspecify.annotations.NullMarked;
