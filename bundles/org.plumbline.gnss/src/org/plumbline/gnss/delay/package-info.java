/** What comes between a satellite's centre of mass and a receiver's marker, beside the distance. */
@NullMarked
package org.plumbline.gnss.delay;

import org.jspecify.annotations.NullMarked;
