package org.plumbline.corrections;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.signal.Timeline;
import org.plumbline.signal.Window;

/** What the meter itself recorded while it was at rest. Any drift that has been removed is put back. */
final class ParkedMeter {
    /** Seconds on each side. A parked meter's mean over this is good to a few tenths of a mGal. */
    private static final double HALF_WINDOW = 60;
    /** Seconds between the means. */
    private static final double STEP = 30;
    /** mGal from one mean to the next. Taxiing changes them by tens. */
    private static final double STEADY = 1;
    /** The part by which a beam factor may be off, and be mended later from the flight's motion. */
    private static final double BEAM_ERROR = 0.2;

    /**
     * The meter's mean reading around a time.
     *
     * @param reading in mGal
     * @param beam the beam's part of that, which is small once the meter has settled
     */
    record Mean(double time, double reading, double beam) {
        /** Whether it is within a tolerance of a value, both in mGal, for some beam factor that the meter may have. */
        boolean fits(double value, double tolerance) {
            double allowed = tolerance + BEAM_ERROR * Math.abs(beam);
            return Math.abs(reading - value) <= allowed || Math.abs(reversed() - value) <= allowed;
        }

        /** The reading with a beam factor of the opposite sign. */
        double reversed() {
            return reading - 2 * beam;
        }
    }

    private final Table samples;
    private final Timeline time;
    private final ParkedAircraft aircraft;
    /** mGal for a beam that moves by one unit a second. */
    private final double beamScale;

    ParkedMeter(Table samples, ParkedAircraft aircraft) {
        this.samples = samples;
        this.time = Timeline.of(samples);
        this.aircraft = aircraft;
        this.beamScale = samples.constant(Names.CALIBRATION).orElse(1) * samples.constant(Names.BEAM_FACTOR).orElse(0);
    }

    /** The steady means within so many seconds of a time, with no flying between. The nearest comes first. */
    Stream<Mean> around(double at, double reach) {
        int steps = (int) (reach / STEP);
        Stream<Double> before = IntStream.rangeClosed(1, steps).mapToObj(step -> at - step * STEP)
                .takeWhile(centre -> !aircraft.isFlying(centre));
        Stream<Double> after = IntStream.rangeClosed(0, steps).mapToObj(step -> at + step * STEP)
                .takeWhile(centre -> !aircraft.isFlying(centre));
        return Stream.concat(before, after).sorted(Comparator.comparingDouble(centre -> Math.abs(centre - at)))
                .flatMap(centre -> mean(centre).filter(this::isSteady).stream());
    }

    private boolean isSteady(Mean mean) {
        List<Mean> neighbours = Stream.of(-STEP, STEP).flatMap(step -> mean(mean.time() + step).stream()).toList();
        return !neighbours.isEmpty() && neighbours.stream().allMatch(next ->
                Math.abs(next.reading() - mean.reading()) <= STEADY
                        || Math.abs(next.reversed() - mean.reversed()) <= STEADY);
    }

    private Optional<Mean> mean(double at) {
        NumberChannel raw = samples.numbers(Names.RAW_GRAVITY);
        int from = time.firstAtOrAfter(at - HALF_WINDOW);
        int to = time.firstAtOrAfter(at + HALF_WINDOW);
        double sum = 0;
        double beamSum = 0;
        double weights = 0;
        for (int row = Math.max(from, 1); row < to; row++) {
            if (!Double.isNaN(raw.get(row))) {
                double weight = Window.HANN.at((time.at(row) - at) / HALF_WINDOW);
                sum += weight * (raw.get(row) + drift(row));
                beamSum += weight * beamPart(row);
                weights += weight;
            }
        }
        boolean recorded = weights * time.interval() > 0.4 * HALF_WINDOW;
        return recorded ? Optional.of(new Mean(at, sum / weights, beamSum / weights)) : Optional.empty();
    }

    private double drift(int row) {
        return samples.has(DriftStep.DRIFT) ? samples.numbers(DriftStep.DRIFT).get(row) : 0;
    }

    /** The beam's term of the raw gravity, in mGal; 0 for a meter without one. */
    private double beamPart(int row) {
        if (!samples.has(Names.BEAM)) {
            return 0;
        }
        NumberChannel beam = samples.numbers(Names.BEAM);
        double part = beamScale * (beam.get(row) - beam.get(row - 1)) / (time.at(row) - time.at(row - 1));
        return Double.isNaN(part) ? 0 : part;
    }
}
