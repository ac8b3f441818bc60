/** Readers of Ashtech's B, E and S files, which hold a session's observations, ephemerides and site. */
@NullMarked
package org.plumbline.io.ashtech;

import org.jspecify.annotations.NullMarked;
