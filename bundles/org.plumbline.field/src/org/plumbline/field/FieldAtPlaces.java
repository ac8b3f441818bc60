package org.plumbline.field;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.field.estimate.Coverage;
import org.plumbline.field.estimate.Places;
import org.plumbline.field.estimate.Prediction;
import org.plumbline.field.estimate.Quantity;
import org.plumbline.field.restore.FieldValues;
import org.plumbline.field.restore.GeoidHeights;
import org.plumbline.field.restore.KnownField;
import org.plumbline.field.restore.Locations;

/** Some quantities of a field at some points, with what was removed restored to them. */
final class FieldAtPlaces {
    /** Values and their standard errors, NaN where there is none. */
    record Column(double[] values, double[] sigmas) {
    }

    private final FieldSolution solution;
    private final WantedPoints targets;
    private final FieldValues known;
    private final FieldValues knownSigmas;
    private final Optional<GeoidHeights> geoid;
    /** At the points, and then at the ground under those of them that are not on it. */
    private final Map<Quantity, Prediction> found;
    /** The estimate's anomalies at the same places, or zeros if no geoid needs them. */
    private final double[] anomalies;
    /** For each point, where the ground under it is among the predictions. */
    private final int[] surface;

    FieldAtPlaces(FieldSolution solution, WantedPoints targets, Set<FieldQuantity> wanted, DoubleConsumer progress) {
        this.solution = solution;
        this.targets = targets;
        KnownField removed = solution.data().known();
        known = removed.at(targets.places());
        knownSigmas = removed.sigmas(targets.places());
        geoid = wanted.contains(FieldQuantity.GEOID_HEIGHT)
                ? Optional.of(removed.geoid(highestGround(solution, targets))) : Optional.empty();
        double[] own = targets.places().h();
        double[] under = geoid.map(heights -> heights.surface().h()).orElse(own);
        int[] above = IntStream.range(0, own.length).filter(i -> Math.abs(own[i] - under[i]) > 1e-3).toArray();
        surface = IntStream.range(0, own.length).toArray();
        IntStream.range(0, above.length).forEach(k -> surface[above[k]] = own.length + k);
        Set<Quantity> asked = EnumSet.noneOf(Quantity.class);
        wanted.forEach(quantity -> asked.add(sourceOf(quantity).estimated()));
        double[] lat = targets.places().lat();
        double[] lon = targets.places().lon();
        Places places = new Places(followedBy(lat, lat, above), followedBy(lon, lon, above),
                followedBy(own, under, above));
        found = solution.estimate().at(places, asked, true, progress);
        int[] low = IntStream.range(0, own.length).filter(i -> coverageAt(i) == Coverage.BELOW_SOURCES
                && !Double.isNaN(known.disturbance()[i])).toArray();
        solution.lowPoints().fill(found, places, low, () -> progress.accept(1));
        // The anomaly carries a geoid down through the ground, and its standard error is not needed for that.
        boolean underGround = geoid.filter(heights -> Arrays.stream(heights.surface().hOrtho())
                .anyMatch(height -> Math.abs(height) > 0)).isPresent();
        if (asked.contains(Quantity.ANOMALY)) {
            anomalies = predicted(Quantity.ANOMALY).values();
        } else {
            anomalies = !underGround ? new double[places.size()]
                    : solution.estimate().at(places, Quantity.ANOMALY, false, _ -> progress.accept(1)).values();
        }
    }

    /**
     * Unknown ground may reach up to the highest data, but not above a point that has a height of its own. A height of
     * exactly zero does not count, since users write it where they want only the geoid.
     */
    private static Locations highestGround(FieldSolution solution, WantedPoints targets) {
        double top = solution.data().heights().getMax();
        Locations places = targets.places();
        double[] highest = new double[places.size()];
        Arrays.setAll(highest, i -> {
            boolean ownHeight = Double.isNaN(targets.chosen().get(i));
            boolean zero = places.h()[i] == 0 || places.hOrtho()[i] == 0;
            return ownHeight && !zero ? Math.min(places.h()[i], top) : top;
        });
        return places.movedTo(highest);
    }

    private static double[] followedBy(double[] values, double[] others, int[] picked) {
        return DoubleStream.concat(Arrays.stream(values), Arrays.stream(picked).mapToDouble(i -> others[i])).toArray();
    }

    /** Without the long waves, the other kind of gravity follows from the data's own by the two heights. */
    private FieldQuantity sourceOf(FieldQuantity quantity) {
        return quantity.isGravity() && !solution.hasLongWaves() ? solution.ownKind() : quantity;
    }

    private Prediction predicted(Quantity quantity) {
        return Objects.requireNonNull(found.get(quantity));
    }

    /** One of the quantities that were asked for. */
    Column of(FieldQuantity quantity) {
        Column column = quantity == FieldQuantity.GEOID_HEIGHT ? geoidHeights() : restored(sourceOf(quantity));
        double sign = quantity == FieldQuantity.DISTURBANCE ? 1 : -1;
        for (int i = 0; i < targets.size(); i++) {
            if (sourceOf(quantity) != quantity) {
                column.values[i] += sign * targets.heights().disturbanceLessAnomaly(i, targets.places().lat()[i]);
            }
            column.sigmas[i] = Double.isNaN(column.values[i]) ? Double.NaN : column.sigmas[i];
        }
        return column;
    }

    private Column restored(FieldQuantity quantity) {
        Prediction estimated = predicted(quantity.estimated());
        double[] values = quantity.in(known).clone();
        Arrays.setAll(values, i -> values[i] + estimated.values()[i]);
        double[] sigmas = quantity.in(knownSigmas).clone();
        Arrays.setAll(sigmas, i -> Math.hypot(sigmas[i], estimated.sigmas()[i]));
        return new Column(values, sigmas);
    }

    private Column geoidHeights() {
        GeoidHeights heights = geoid.orElseThrow();
        Prediction zeta = predicted(Quantity.HEIGHT_ANOMALY);
        Column column = new Column(new double[surface.length], new double[surface.length]);
        Arrays.setAll(column.values, i -> zeta.coverage()[i] != Coverage.COVERED ? Double.NaN
                : heights.with(i, zeta.values()[surface[i]], anomalies[surface[i]]));
        Arrays.setAll(column.sigmas, i -> Math.hypot(zeta.sigmas()[surface[i]], heights.sigma()[i]));
        return column;
    }

    private Coverage coverageAt(int point) {
        return found.values().iterator().next().coverage()[point];
    }

    /** Whether a point has its other values, but no geoid height for want of the ground's height. */
    boolean lacksGround(int point) {
        return geoid.filter(heights -> Double.isNaN(heights.known()[point])).isPresent() && causeAt(point).isEmpty();
    }

    /** Why a point has no values at its own height, if it has none. */
    Optional<EmptyCause> causeAt(int point) {
        if (Double.isNaN(targets.places().lat()[point] + targets.places().lon()[point])) {
            return Optional.of(EmptyCause.NO_POSITION);
        }
        return switch (coverageAt(point)) {
            case NO_PLACE -> Optional.of(EmptyCause.NO_HEIGHT);
            case FAR_FROM_DATA -> Optional.of(EmptyCause.FAR);
            case BELOW_SOURCES -> Optional.of(Double.isNaN(known.disturbance()[point]) ? EmptyCause.INSIDE
                    : EmptyCause.BELOW);
            case COVERED -> Optional.of(EmptyCause.INSIDE).filter(_ -> Double.isNaN(known.disturbance()[point]));
        };
    }
}
