/**
 * Turns a processed flight into rows of results, joins the flights' rows, and compares the flights with each other to
 * find faults that no flight shows alone.
 */
@NullMarked
package org.plumbline.project.flights;

import org.jspecify.annotations.NullMarked;
