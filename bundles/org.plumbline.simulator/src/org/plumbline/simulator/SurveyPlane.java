package org.plumbline.simulator;

import org.plumbline.simulator.basics.Grs80;
import org.plumbline.simulator.basics.Horizon;
import org.plumbline.simulator.basics.Vector;

/**
 * The map on which flights are planned: a stereographic projection of the ellipsoid's normals about the centre of
 * the block. It is smooth over the poles and the antimeridian. X runs along the data lines and Y to their left, in
 * metres that are true at the centre and at one height.
 */
final class SurveyPlane {
    private final Vector centre;
    private final Vector xAxis;
    private final Vector perX;
    private final Vector perY;

    /** The azimuth of X is in radians clockwise from north. */
    SurveyPlane(Horizon origin, double azimuth, double h) {
        centre = origin.up();
        xAxis = origin.north().turned(centre, -azimuth);
        perX = turnOfNormal(origin, xAxis, h);
        perY = turnOfNormal(origin, centre.cross(xAxis), h);
    }

    private static Vector turnOfNormal(Horizon origin, Vector step, double h) {
        return origin.east().times(step.dot(origin.east()) / (Grs80.eastRadius(origin.up()) + h))
                .plus(step.dot(origin.north()) / (Grs80.northRadius(origin.up()) + h), origin.north());
    }

    Vector up(double x, double y) {
        Vector offset = perX.times(x).plus(y, perY);
        double q = offset.dot(offset) / 4;
        return offset.plus(1 - q, centre).times(1 / (1 + q));
    }

    /** Undoes {@link #up}. The direction is that of X. */
    Route.Waypoint placeOf(Vector up) {
        Vector offset = up.times(2 / (1 + centre.dot(up)));
        double area = perX.cross(perY).dot(centre);
        return new Route.Waypoint(offset.cross(perY).dot(centre) / area, perX.cross(offset).dot(centre) / area, 0);
    }

    /** The level direction of X at a place: the centre's X axis, carried there without turning about the vertical. */
    Vector xAxis(Vector up) {
        return xAxis.plus(-xAxis.dot(up) / (1 + centre.dot(up)), centre.plus(up));
    }
}
