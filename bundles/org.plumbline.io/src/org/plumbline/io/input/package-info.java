/**
 * Opens the table, grid or geoid that a user has named, with the installed reader that bids highest for it. It then
 * applies the user's column names, formulas and coordinate system, joins tiles, and reprojects for output.
 */
@NullMarked
package org.plumbline.io.input;

import org.jspecify.annotations.NullMarked;
