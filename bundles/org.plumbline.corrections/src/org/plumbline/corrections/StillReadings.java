package org.plumbline.corrections;

import java.util.List;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.FlightLog;
import org.plumbline.core.flight.StillReading;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.text.Spelling;
import org.plumbline.signal.Timeline;
import org.plumbline.signal.Window;

/** Checks the still readings that the crew wrote down against what the meter recorded at those times. */
final class StillReadings {
    /** Seconds on each side. A parked meter's mean over this is good to a few tenths of a mGal. */
    private static final double HALF_WINDOW = 60;
    /** mGal. More than this is a slip of the pen, a wrong unit or a wrong flight. */
    private static final double TOLERANCE = 2;

    private StillReadings() {
    }

    /** The readings as they would have been without the accepted tares. */
    static List<StillReading> untared(FlightLog log) {
        return log.stillReadings().stream().map(still -> new StillReading(still.time(),
                still.reading() - Tares.before(log, still.time().seconds()), still.place())).toList();
    }

    static List<StillReading> require(Flight flight, int count, String purpose, String otherCure) {
        List<StillReading> readings = untared(flight.log());
        if (readings.size() < count) {
            throw new BadInputException(readings.isEmpty() ? flight.place() : readings.getFirst().place(),
                    "The flight has " + Spelling.count(readings.size(), "still reading") + ", and " + purpose + ".",
                    "Write 'HH:MM:SS reading' for before and after the flight in meta_" + flight.name() + ".txt"
                            + otherCure + ".");
        }
        return readings;
    }

    /** Warns of each reading that the raw gravity contradicts. Any drift that has been removed is put back first. */
    static void compare(Flight flight, Problems problems) {
        Table samples = flight.samples();
        Timeline time = Timeline.of(samples);
        NumberChannel raw = samples.numbers(Names.RAW_GRAVITY);
        double[] drift = samples.has(DriftStep.DRIFT) ? samples.values(DriftStep.DRIFT) : new double[samples.size()];
        for (StillReading still : samples.has(Tares.TAKEN) ? untared(flight.log()) : flight.log().stillReadings()) {
            double at = still.time().seconds();
            double sum = 0;
            double weights = 0;
            for (int i = time.firstAtOrAfter(at - HALF_WINDOW); i < time.firstAtOrAfter(at + HALF_WINDOW); i++) {
                double weight = Double.isNaN(raw.get(i)) ? 0 : Window.HANN.at((time.at(i) - at) / HALF_WINDOW);
                sum += weight == 0 ? 0 : weight * (raw.get(i) + drift[i]);
                weights += weight;
            }
            boolean recorded = weights * time.interval() > 0.4 * HALF_WINDOW;
            if (!recorded) {
                problems.note(still.place(), "The meter has no record of " + still.time() + ", so this still reading "
                        + "is taken on trust.");
            } else if (Math.abs(sum / weights - still.reading()) > TOLERANCE) {
                problems.warn(still.place(), "The still reading is " + Decimals.plain(still.reading()) + " mGal, but "
                        + "at " + still.time().toUtcClock() + " the meter recorded " + Decimals.fixed(sum / weights, 2)
                        + ". Gravity will be off by up to that difference. Check the value, its time and the "
                        + "calibration, and that it is in mGal rather than counter units.");
            }
        }
    }
}
