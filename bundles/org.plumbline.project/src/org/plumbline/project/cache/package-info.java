/**
 * Caches each stage's result, in memory and in the project's folder, under a key made from all its inputs and settings.
 */
@NullMarked
package org.plumbline.project.cache;

import org.jspecify.annotations.NullMarked;
