/**
 * Checks on the tables and samples that extensions return, so that a faulty plug-in cannot give wrong gravity
 * unnoticed.
 */
@NullMarked
package org.plumbline.core.guard;

import org.jspecify.annotations.NullMarked;
