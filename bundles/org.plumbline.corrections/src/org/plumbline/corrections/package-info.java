/** The steps from a raw meter to gravity, reached through the extension point. */
@NullMarked
package org.plumbline.corrections;

import org.jspecify.annotations.NullMarked;
