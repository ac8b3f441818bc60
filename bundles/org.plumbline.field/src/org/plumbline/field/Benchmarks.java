package org.plumbline.field;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.field.data.Columns;
import org.plumbline.geodesy.Vector;
import org.plumbline.grid.scatter.PlanePoints;
import org.plumbline.grid.scatter.PrincipalAxes;
import org.plumbline.grid.scatter.TangentPlane;
import org.plumbline.signal.Statistics;
import org.plumbline.signal.Timeline;

/**
 * The geoid heights that GNSS and levelling give at some points, less the field's. A levelling datum has an offset and
 * often a tilt, so the differences are also taken about their best plane.
 *
 * @param geoid the differences from {@code geoid_height}, which orthometric heights are to fit
 * @param quasigeoid those from {@code height_anomaly}, which normal heights are to fit
 */
public record Benchmarks(Differences geoid, Differences quasigeoid) {
    /** A plane has three unknowns, and fits so few points too well to tell anything. */
    private static final int FEWEST_FOR_PLANE = 5;
    /** Points that are spread across a line by less than this share of their spread along it tell no tilt across. */
    private static final double NARROW = 0.05;

    /**
     * All in metres.
     *
     * @param values for each point; NaN where either height is missing
     * @param aboutPlane the same less their plane; NaN throughout if they are too few, or at one place
     * @param tilt of that plane, in mm/km
     * @param alongLine whether the points keep to one line, so that the plane tilts along that only
     */
    public record Differences(double[] values, double[] aboutPlane, double tilt, boolean alongLine) {
        /** How many points have one. */
        public long count() {
            return Arrays.stream(values).filter(Double::isFinite).count();
        }

        /** The figures, under names that end in their units. */
        public Map<String, Object> figures() {
            Map<String, Object> figures = new LinkedHashMap<>();
            figures.put("count", count());
            figures.put("mean_m", Statistics.mean(values));
            figures.put("deviation_m", Statistics.deviation(values));
            figures.put("rms_about_plane_m", Statistics.rms(aboutPlane));
            figures.put("tilt_mm_km", tilt);
            figures.put("along_one_line", alongLine);
            return figures;
        }

        private Stream<String> sentence(String name) {
            return count() == 0 ? Stream.empty() : Stream.of(describe(name));
        }

        private String describe(String name) {
            String before = "Benchmarks less " + name + ", at " + Spelling.count(count(), "point") + ": mean "
                    + centimetres(Statistics.mean(values))
                    + (count() < 2 ? "" : ", standard deviation " + centimetres(Statistics.deviation(values)));
            if (Double.isNaN(tilt)) {
                return before + ". They are too few for a plane, or at one place.";
            }
            String after = " that tilts by " + Decimals.fixed(tilt, 2) + " mm/km, "
                    + centimetres(Statistics.rms(aboutPlane)) + " RMS.";
            return alongLine ? before + "; about a line" + after + " They keep to it, and tell no tilt across it."
                    : before + "; about a plane" + after;
        }

        private static String centimetres(double metres) {
            return Decimals.fixed(100 * metres, 1) + " cm";
        }
    }

    /** Empty unless some of the points have {@code geoid_height}, or both {@code h} and {@code h_ortho}. */
    static Optional<Benchmarks> of(Table points, Table field) {
        IntToDoubleFunction stated = Columns.numbers(points, Names.GEOID_HEIGHT);
        IntToDoubleFunction h = Columns.numbers(points, Names.H);
        IntToDoubleFunction levelled = Columns.numbers(points, Names.H_ORTHO);
        double[] own = new double[points.size()];
        Arrays.setAll(own, row -> Double.isNaN(stated.applyAsDouble(row))
                ? h.applyAsDouble(row) - levelled.applyAsDouble(row) : stated.applyAsDouble(row));
        return Optional.of(new Benchmarks(differences(own, field, FieldQuantity.GEOID_HEIGHT),
                differences(own, field, FieldQuantity.HEIGHT_ANOMALY)))
                .filter(found -> found.geoid.count() + found.quasigeoid.count() > 0);
    }

    private static Differences differences(double[] own, Table field, FieldQuantity quantity) {
        double[] values = new double[own.length];
        Arrays.setAll(values, row -> own[row] - field.numbers(quantity.toString()).get(row));
        int[] rows = IntStream.range(0, own.length).filter(row -> Double.isFinite(values[row])).toArray();
        double[] aboutPlane = Timeline.missing(own.length);
        if (rows.length < FEWEST_FOR_PLANE) {
            return new Differences(values, aboutPlane, Double.NaN, false);
        }
        List<Vector> feet = Arrays.stream(rows).mapToObj(row -> TangentPlane.foot(field.numbers(Names.LAT).get(row),
                field.numbers(Names.LON).get(row))).toList();
        PlanePoints places = TangentPlane.amid(feet).project(feet);
        PrincipalAxes axes = PrincipalAxes.of(places);
        double[] along = axes.along(places);
        double[] aside = axes.aside(places);
        boolean alongLine = axes.breadth() < NARROW;
        double[][] kilometres = IntStream.range(0, rows.length).mapToObj(k -> alongLine
                ? new double[] {along[k] / 1000} : new double[] {along[k] / 1000, aside[k] / 1000})
                .toArray(double[][]::new);
        // Points within about a metre of each other leave the slopes open.
        OLSMultipleLinearRegression plane = new OLSMultipleLinearRegression(1e-3);
        plane.newSampleData(Arrays.stream(rows).mapToDouble(row -> values[row]).toArray(), kilometres);
        try {
            double[] terms = plane.estimateRegressionParameters();
            double[] residuals = plane.estimateResiduals();
            IntStream.range(0, rows.length).forEach(k -> aboutPlane[rows[k]] = residuals[k]);
            double tilt = 1000 * Math.hypot(terms[1], alongLine ? 0 : terms[2]);
            return new Differences(values, aboutPlane, tilt, alongLine);
        } catch (SingularMatrixException atOnePlace) {
            return new Differences(values, aboutPlane, Double.NaN, false);
        }
    }

    /** The differences from the geoid, before and after the plane. */
    List<NumberChannel> columns() {
        return List.of(FieldQuantity.GEOID_HEIGHT.column("benchmark_difference", geoid.values),
                FieldQuantity.GEOID_HEIGHT.column("benchmark_residual", geoid.aboutPlane));
    }

    /** The comparison in words. */
    public List<String> sentences() {
        return Stream.concat(geoid.sentence(Names.GEOID_HEIGHT), quasigeoid.sentence("height_anomaly")).toList();
    }
}
