package org.plumbline.figure.map;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.figure.Box;

/** A track on the map's plane, in kilometres; NaN where it has no position. */
record Course(Track track, double[] x, double[] y) {
    /** Kilometres. A line that passes nearer than this to the centre's antipode would leap across the map. */
    private static final double FURTHEST = 0.95 * Math.PI * Azimuthal.RADIUS;

    static Course of(Track track, MapPlane plane) {
        double[] x = new double[track.lat().length];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double[] point = plane.forward(track.lat()[i], track.lon()[i]);
            boolean leaps = switch (plane) {
                case Azimuthal _ -> !(point[0] * point[0] + point[1] * point[1] < FURTHEST * FURTHEST);
                case PlateCarree _ -> i > 0 && Math.abs(point[0] - x[i - 1]) > 180 * PlateCarree.DEGREE;
                case GridPlane _ -> false;
            };
            boolean placed = Azimuthal.isPlace(track.lat()[i], track.lon()[i]) && (track.dots() || !leaps);
            x[i] = placed ? point[0] : Double.NaN;
            y[i] = placed ? point[1] : Double.NaN;
        }
        return new Course(track, x, y);
    }

    static List<Course> of(List<Track> tracks, MapPlane plane) {
        return tracks.stream().map(track -> of(track, plane)).toList();
    }

    /** The values of the points within an extent. */
    double[] valuesIn(Box extent) {
        return IntStream.range(0, x.length).filter(i -> extent.contains(x[i], y[i])).mapToDouble(i -> track.value()[i])
                .toArray();
    }

    /** From the least x and y to the greatest. Its width is negative if there are no positions. */
    static Box extentOf(List<Course> some) {
        DoubleSummaryStatistics x = some.stream().flatMapToDouble(course -> Arrays.stream(course.x))
                .filter(Double::isFinite).summaryStatistics();
        DoubleSummaryStatistics y = some.stream().flatMapToDouble(course -> Arrays.stream(course.y))
                .filter(Double::isFinite).summaryStatistics();
        return new Box(x.getMin(), y.getMin(), x.getMax(), y.getMax());
    }

    /** The least box that holds two extents. */
    static Box union(Box one, Box other) {
        return new Box(Math.min(one.left(), other.left()), Math.min(one.top(), other.top()),
                Math.max(one.right(), other.right()), Math.max(one.bottom(), other.bottom()));
    }
}
