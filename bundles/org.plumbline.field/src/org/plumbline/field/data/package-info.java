/**
 * Turns tables of lines and stations into observations of the field. It finds their tracks and filters, and brings them
 * to one kind of gravity and one datum of heights.
 */
@NullMarked
package org.plumbline.field.data;

import org.jspecify.annotations.NullMarked;
