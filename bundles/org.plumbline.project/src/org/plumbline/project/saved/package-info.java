/** Reads back the results that are saved in a project's folder. */
@NullMarked
package org.plumbline.project.saved;

import org.jspecify.annotations.NullMarked;
