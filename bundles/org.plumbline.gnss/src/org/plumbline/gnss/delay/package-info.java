/**
 * Corrections to the range between a satellite and a receiver: the troposphere, the ionosphere and the antennas' phase
 * centres. The positions of the Sun and the Moon, and the satellites' attitude, serve these models.
 */
@NullMarked
package org.plumbline.gnss.delay;

import org.jspecify.annotations.NullMarked;
