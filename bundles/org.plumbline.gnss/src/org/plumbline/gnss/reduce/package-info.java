/** From a receiver's records to observed less computed ranges, in arcs without slips. */
@NullMarked
package org.plumbline.gnss.reduce;

import org.jspecify.annotations.NullMarked;
