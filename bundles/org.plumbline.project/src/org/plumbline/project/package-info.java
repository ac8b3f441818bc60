/** The public API with which a plug-in or a plain Java program opens, changes, runs and saves a project. */
@NullMarked
package org.plumbline.project;

import org.jspecify.annotations.NullMarked;
