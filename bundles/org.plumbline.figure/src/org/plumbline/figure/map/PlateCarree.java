package org.plumbline.figure.map;

/**
 * Longitude and latitude as x and y, for a map of the whole world. Its kilometres are true along the equator and the
 * meridians.
 *
 * @param meridian the longitude of its middle
 */
record PlateCarree(double meridian) implements MapPlane {
    /** Kilometres a degree. */
    static final double DEGREE = Math.toRadians(Azimuthal.RADIUS);

    @Override
    public double[] forward(double lat, double lon) {
        return new double[] {DEGREE * Math.IEEEremainder(lon - meridian, 360), DEGREE * lat};
    }

    @Override
    public double[] inverse(double x, double y) {
        boolean onGlobe = Math.abs(x) <= 180 * DEGREE && Math.abs(y) <= 90 * DEGREE;
        return onGlobe ? new double[] {y / DEGREE, Math.IEEEremainder(meridian + x / DEGREE, 360)}
                : new double[] {Double.NaN, Double.NaN};
    }
}
