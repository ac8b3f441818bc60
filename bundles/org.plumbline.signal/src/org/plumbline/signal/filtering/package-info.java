/**
 * The record of the filter that smoothed a table's gravity. It travels with the rows, so that other values can be
 * filtered alike.
 */
@NullMarked
package org.plumbline.signal.filtering;

import org.jspecify.annotations.NullMarked;
