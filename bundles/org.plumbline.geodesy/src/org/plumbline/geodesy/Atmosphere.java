package org.plumbline.geodesy;

/** Wenzel (1985): the attraction that normal gravity counts for the air above a point, which is not felt there. */
public final class Atmosphere {
    /** Metres. The polynomial was fitted up to here. */
    private static final double FITTED = 10_000;
    /** Metres. Above the troposphere, the mass of the air falls by 1/e over this height. */
    private static final double SCALE_HEIGHT = 6400;

    private Atmosphere() {
    }

    /** In mGal, at a height in metres. It is subtracted from normal gravity. */
    public static double correction(double height) {
        // The polynomial turns upward at 14 km.
        return height > FITTED ? correction(FITTED) * Math.exp((FITTED - height) / SCALE_HEIGHT)
                : 0.874 - 9.9e-5 * height + 3.56e-9 * height * height;
    }
}
