/** What a plug-in's author runs: writing a first project, and building and testing it with a JDK alone. */
@NullMarked
package org.plumbline.kit.author;

import org.jspecify.annotations.NullMarked;
