package org.plumbline.figure.map;

/** The plane that a map is drawn on. Angles are in degrees, and x and y in kilometres. */
public sealed interface MapPlane permits Azimuthal, GridPlane, PlateCarree {
    /** The x and y of a place; NaN where the projection does not reach. */
    double[] forward(double lat, double lon);

    /** The latitude and longitude at x and y; NaN off the globe. */
    double[] inverse(double x, double y);
}
