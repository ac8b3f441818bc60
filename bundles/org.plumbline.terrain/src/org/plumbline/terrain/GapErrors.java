package org.plumbline.terrain;

import java.util.stream.IntStream;

/**
 * The most by which terrain that the models lack could change the attraction at some points, in mGal at 2670 kg/m³.
 *
 * @param missing from where no model has a height
 * @param filled from small voids that were filled; it is above 0 for each point that has one in its disc
 */
public record GapErrors(double[] missing, double[] filled) {
    /** From both. */
    public double[] total() {
        return IntStream.range(0, missing.length).mapToDouble(point -> missing[point] + filled[point]).toArray();
    }
}
