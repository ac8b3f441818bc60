package org.plumbline.geodesy;

/** LaFehr (1991): the attraction of a spherical cap out to 166.735 km, at the middle of its top. */
public final class SphericalCap {
    /** The mean radius of GRS80, in metres. */
    public static final double EARTH_RADIUS = 6_371_008.7714;
    /** The outer edge of Hayford's zone O, in metres along the sphere. */
    public static final double REACH = 166_735;

    private SphericalCap() {
    }

    /**
     * The thickness in metres of the infinite slab that attracts as much.
     *
     * @param bottom the height of the cap's underside
     * @param top the height of its top; below the bottom, the result is negative
     */
    public static double equivalentSlab(double bottom, double top) {
        return equivalentSlab(bottom, top, REACH);
    }

    /** The same for a cap that reaches some other number of metres along the sphere. */
    public static double equivalentSlab(double bottom, double top, double reach) {
        double thickness = top - bottom;
        double radius = EARTH_RADIUS + top;
        double eta = thickness / radius;
        double delta = 1 - eta;
        double alpha = reach / EARTH_RADIUS;
        double cos = Math.cos(alpha);
        double sin2 = Math.sin(alpha) * Math.sin(alpha);
        double half = Math.sin(alpha / 2);
        double slant = Math.sqrt((cos - delta) * (cos - delta) + sin2);
        double lambda = ((3 * cos * cos - 2 + cos * delta + delta * delta) * slant - 6 * cos * cos * half
                + 4 * half * half * half
                - 3 * sin2 * cos * Math.log(2 * (half - half * half) / (cos - delta + slant))) / 3;
        return (1 + eta * eta / 3 - eta) * thickness - lambda * radius;
    }
}
