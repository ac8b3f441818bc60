package org.plumbline.core.flight;

import org.plumbline.core.problem.Place;
import org.plumbline.core.time.TimeSpan;

/**
 * When a survey line was flown.
 *
 * @param place where it is written down
 */
public record LineWindow(String name, TimeSpan span, Place place) {
}
