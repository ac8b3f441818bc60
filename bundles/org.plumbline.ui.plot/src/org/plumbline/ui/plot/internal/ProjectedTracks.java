package org.plumbline.ui.plot.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.plumbline.ui.plot.Track;

/** Tracks with what does not depend on the view: their place on the plane, and the scale of their colours. */
public final class ProjectedTracks {
    /** No tracks. */
    public static final ProjectedTracks EMPTY = new ProjectedTracks(List.of(), "", "", OptionalDouble.empty());

    /** A track in kilometres; NaN where it has no position. */
    record Course(Track track, double[] x, double[] y) {
    }

    private final List<Course> courses = new ArrayList<>();
    private final Azimuthal projection;
    private final ColourScale colours;
    private final String label;
    private final String unit;
    private double west = Double.POSITIVE_INFINITY;
    private double east = Double.NEGATIVE_INFINITY;
    private double south = Double.POSITIVE_INFINITY;
    private double north = Double.NEGATIVE_INFINITY;

    /** The label and unit are those of the values. With a limit, the colours diverge from zero to it. */
    public ProjectedTracks(List<Track> tracks, String label, String unit, OptionalDouble limit) {
        this.label = label;
        this.unit = unit;
        projection = Azimuthal.about(tracks);
        colours = limit.isPresent() ? ColourScale.about(limit.getAsDouble(), tracks) : ColourScale.of(tracks);
        for (Track track : tracks) {
            double[] x = new double[track.lat().length];
            double[] y = new double[x.length];
            for (int i = 0; i < x.length; i++) {
                x[i] = Double.NaN;
                y[i] = Double.NaN;
                if (Azimuthal.isPlace(track.lat()[i], track.lon()[i])) {
                    double[] point = projection.forward(track.lat()[i], track.lon()[i]);
                    x[i] = point[0];
                    y[i] = point[1];
                    west = Math.min(west, x[i]);
                    east = Math.max(east, x[i]);
                    south = Math.min(south, y[i]);
                    north = Math.max(north, y[i]);
                }
            }
            courses.add(new Course(track, x, y));
        }
    }

    /** Whether no track has a position. */
    public boolean isEmpty() {
        return west > east;
    }

    List<Course> dots() {
        return courses.stream().filter(course -> course.track().dots()).toList();
    }

    List<Course> lines() {
        return courses.stream().filter(course -> !course.track().dots()).toList();
    }

    ColourScale colours() {
        return colours;
    }

    String label() {
        return label;
    }

    String unit() {
        return unit;
    }

    /** The view of a latitude, a longitude and a scale in kilometres a pixel; or of everything, given no numbers. */
    MapView view(Box box, double[] chosen) {
        if (chosen.length > 0) {
            double[] centre = projection.forward(chosen[0], chosen[1]);
            return new MapView(projection, box, centre[0], centre[1], chosen[2]);
        }
        double scale = 1.16 * Math.max((east - west) / box.width(), (north - south) / box.height());
        return new MapView(projection, box, (west + east) / 2, (south + north) / 2,
                Math.max(scale, 0.1 / box.width()));
    }
}
