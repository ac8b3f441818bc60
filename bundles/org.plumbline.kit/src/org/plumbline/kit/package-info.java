/** The user's own plug-ins: the folder in which they are installed, and the bundles and extensions that are loaded. */
@NullMarked
package org.plumbline.kit;

import org.jspecify.annotations.NullMarked;
