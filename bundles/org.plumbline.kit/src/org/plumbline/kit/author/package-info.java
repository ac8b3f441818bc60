/** The tools of a plug-in's author: they write a first project, and build and test it with a JDK alone. */
@NullMarked
package org.plumbline.kit.author;

import org.jspecify.annotations.NullMarked;
