package org.plumbline.terrain.sum;

/** When a square is small or far enough to be summed as it is. */
public sealed interface Rule {
    /**
     * Four columns for each square whose estimated error is small.
     *
     * @param share the error that one square may have, in mGal for 2670 kg/m³
     * @param blocks whether a square may be of several cells
     */
    record Adaptive(double share, boolean blocks) implements Rule {
    }

    /** One column for each square up to a size in metres, or for each cell if those are larger. */
    record Lines(double size) implements Rule {
    }

    /** No attraction, but the solid angle times the height. */
    record Area() implements Rule {
    }
}
