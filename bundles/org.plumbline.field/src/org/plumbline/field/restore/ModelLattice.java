package org.plumbline.field.restore;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.field.estimate.Batch;
import org.plumbline.geodesy.SphericalCap;

/**
 * Nodes in latitude, longitude and height about some points, between which a model is interpolated by Lagrange's
 * polynomials. The nodes of a row share most of the series, so each costs far less than a point does.
 *
 * <p>Between the middle two of n nodes a step s apart, a wave or an exponential of wavenumber k errs by c (ks)ⁿ, with
 * c = 3/128 for 4 nodes and 5/1024 for 6. The steps below make that 1.2 × 10⁻³ across and 10⁻⁴ upward for the
 * model's shortest wave, and a 64th of that across for a wave twice as long.
 *
 * @param west the longitude that the others are counted from, so that the antimeridian is no seam
 */
record ModelLattice(int degree, double west, Axis lat, Axis lon, Axis h) {
    /** More points than this are split, in case a lattice serves some of them. */
    static final int MOST_DIRECT = 4096;
    private static final int ACROSS = 6;
    private static final int UPWARD = 4;
    private static final double NODES_PER_WAVE = 8;
    private static final double STEP_UP_TIMES_WAVENUMBER = 0.25;
    /** A model of a lower degree has these steps too, for the sake of the ellipsoid's own terms. */
    private static final int LEAST_DEGREE = 36;
    private static final double MOST_NODES = 400_000;
    /** A point costs N²/2 terms, and a further node of a row N steps that each take as long as 8 terms. */
    private static final double NODE_TIMES_DEGREE = 16;

    /** Nodes at whole multiples of a step, from the first multiple on. */
    record Axis(double step, double first, double count, int order) {
        static Axis around(int[] rows, IntToDoubleFunction coordinate, double step, int order) {
            DoubleSummaryStatistics range = Arrays.stream(rows).mapToDouble(coordinate).summaryStatistics();
            double low = Math.floor(range.getMin() / step);
            return new Axis(step, low - (order / 2 - 1), Math.floor(range.getMax() / step) - low + order, order);
        }

        double at(int node) {
            return (first + node) * step;
        }

        /** Writes the weights of the nodes about a coordinate, and gives the first of those nodes. */
        int weights(double coordinate, double[] weights) {
            double start = Math.floor(coordinate / step) - (order / 2 - 1);
            double t = coordinate / step - start;
            for (int i = 0; i < order; i++) {
                double above = 1;
                double below = 1;
                for (int k = 0; k < order; k++) {
                    above *= k == i ? 1 : t - k;
                    below *= k == i ? 1 : i - k;
                }
                weights[i] = above / below;
            }
            return (int) (start - first);
        }
    }

    /** For some of the places, which have all their coordinates. */
    static ModelLattice around(Locations places, int[] rows, int modelDegree) {
        int degree = Math.max(modelDegree, LEAST_DEGREE);
        // A whole number of steps goes round, so the nodes are the same whichever longitude is counted from.
        double step = 360 / (NODES_PER_WAVE * degree);
        double west = step * Math.floor(places.lon()[rows[0]] / step);
        return new ModelLattice(degree, west, Axis.around(rows, i -> places.lat()[i], step, ACROSS),
                Axis.around(rows, i -> eastOf(west, places.lon()[i]), step, ACROSS), Axis.around(rows,
                        i -> places.h()[i], STEP_UP_TIMES_WAVENUMBER * SphericalCap.EARTH_RADIUS / degree, UPWARD));
    }

    private static double eastOf(double west, double longitude) {
        return longitude - west - 360 * Math.rint((longitude - west) / 360);
    }

    /** Whether it takes little memory, and passes no pole. */
    boolean isSmall() {
        return lat.count * lon.count * h.count <= MOST_NODES && lat.at(0) > -90 && lat.at((int) lat.count - 1) < 90;
    }

    /** The number of points at which summing the series takes as long as at all the nodes. */
    double work() {
        return lat.count * h.count * (1 + lon.count * NODE_TIMES_DEGREE / degree);
    }

    /** Some points in two parts, cut across the side that has most nodes. */
    List<int[]> halves(Locations places, int[] rows) {
        IntToDoubleFunction along = i -> eastOf(west, places.lon()[i]);
        if (h.count > Math.max(lat.count, lon.count)) {
            along = i -> places.h()[i];
        } else if (lat.count >= lon.count) {
            along = i -> places.lat()[i];
        }
        double[] coordinates = Arrays.stream(rows).mapToDouble(along).toArray();
        DoubleSummaryStatistics range = Arrays.stream(coordinates).summaryStatistics();
        double middle = (range.getMin() + range.getMax()) / 2;
        int[] low = IntStream.range(0, rows.length).filter(i -> coordinates[i] < middle).map(i -> rows[i]).toArray();
        if (low.length == 0) {
            return List.of(Arrays.copyOf(rows, rows.length / 2),
                    Arrays.copyOfRange(rows, rows.length / 2, rows.length));
        }
        return List.of(low,
                IntStream.range(0, rows.length).filter(i -> coordinates[i] >= middle).map(i -> rows[i]).toArray());
    }

    /** Row by row from the south-west, and level by level from below. */
    Locations nodes() {
        int columns = (int) lon.count;
        int rows = (int) lat.count;
        double[][] nodes = new double[3][columns * rows * (int) h.count];
        Arrays.setAll(nodes[0], i -> lat.at(i / columns % rows));
        Arrays.setAll(nodes[1], i -> west + lon.at(i % columns));
        Arrays.setAll(nodes[2], i -> h.at(i / columns / rows));
        return new Locations(nodes[0], nodes[1], nodes[2], nodes[2], Locations.Level.FREE);
    }

    /** Writes the values at some of the places, from those at the nodes. */
    void interpolate(FieldValues atNodes, Locations places, int[] rows, FieldValues into) {
        double[][] from = atNodes.columns();
        double[][] to = into.columns();
        Batch.inParallel(rows.length, batch -> {
            double[] north = new double[ACROSS];
            double[] east = new double[ACROSS];
            double[] up = new double[UPWARD];
            for (int i = batch.from(); i < batch.to(); i++) {
                int row = rows[i];
                int level = h.weights(places.h()[row], up);
                int parallel = level * (int) lat.count + lat.weights(places.lat()[row], north);
                int corner = parallel * (int) lon.count + lon.weights(eastOf(west, places.lon()[row]), east);
                for (int k = 0; k < from.length; k++) {
                    to[k][row] = weighted(from[k], corner, east, north, up);
                }
            }
        });
    }

    private double weighted(double[] values, int corner, double[] east, double[] north, double[] up) {
        int columns = (int) lon.count;
        int rows = (int) lat.count;
        double sum = 0;
        for (int k = 0; k < UPWARD; k++) {
            for (int j = 0; j < ACROSS; j++) {
                int first = corner + (k * rows + j) * columns;
                double alongRow = 0;
                for (int i = 0; i < ACROSS; i++) {
                    alongRow += east[i] * values[first + i];
                }
                sum += up[k] * north[j] * alongRow;
            }
        }
        return sum;
    }
}
