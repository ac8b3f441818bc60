package org.plumbline.grid.fit;

import org.plumbline.geodesy.Vector;

/** The range of the data about any place. It serves all threads. */
public final class LocalRange {
    private final TangentPlane chart;
    private final Buckets means;

    /** Of a quilt's means within so many metres. */
    public LocalRange(Quilt quilt, double metres) {
        Scatter points = quilt.points;
        chart = points.chart;
        means = new Buckets(metres);
        for (int i = 0; i < points.size(); i++) {
            means.add(points.x[i], points.y[i], points.values[i]);
        }
    }

    /** Whether a value at a point of the ellipsoid lies no more than a margin outside the range there. */
    public boolean admits(Vector foot, double value, double margin) {
        double x = chart.x(foot);
        double y = chart.y(foot);
        return means.hasNear(x, y, near -> near >= value - margin)
                && means.hasNear(x, y, near -> near <= value + margin);
    }
}
