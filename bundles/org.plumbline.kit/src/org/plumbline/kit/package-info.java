/** The user's own plug-ins: their folder, and their place in the running product. */
@NullMarked
package org.plumbline.kit;

import org.jspecify.annotations.NullMarked;
