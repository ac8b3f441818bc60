package org.plumbline.core.grid;

import java.util.OptionalInt;

/** What a grid's x and y are. One instance serves all threads. */
public interface CoordinateSystem {
    /** Longitude and latitude in degrees. A grid's longitudes may run from 0 to 360, or across 180. */
    CoordinateSystem GEOGRAPHIC = new CoordinateSystem() {
        @Override
        public String name() {
            return "longitude and latitude";
        }

        @Override
        public double[] toGrid(double lat, double lon) {
            return new double[] {lon, lat};
        }

        @Override
        public double[] toGeographic(double x, double y) {
            return new double[] {y, x};
        }
    };

    /** For users, such as {@code EPSG:32632}. */
    String name();

    /** The EPSG code, if the system has one whose axes are in degrees or metres. A writer needs it. */
    default OptionalInt epsg() {
        return this == GEOGRAPHIC ? OptionalInt.of(4326) : OptionalInt.empty();
    }

    /** The x and y of a place; NaN where the projection does not reach. */
    double[] toGrid(double lat, double lon);

    /** The latitude and longitude of a point, on a datum that agrees with GNSS. */
    double[] toGeographic(double x, double y);
}
