/** The logs of NovAtel's receivers. */
@NullMarked
package org.plumbline.io.novatel;

import org.jspecify.annotations.NullMarked;
