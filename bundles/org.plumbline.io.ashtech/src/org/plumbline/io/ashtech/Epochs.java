package org.plumbline.io.ashtech;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Fix;
import org.plumbline.core.gnss.Observation;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.gnss.Signal;
import org.plumbline.core.gnss.Solution;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.words.Spelling;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;

/**
 * Decodes the epochs of one B file, in order.
 *
 * <p>A loss of lock is flagged where the receiver warns of one, of a possible slip or of a doubtful phase, and on every
 * signal after damaged bytes. A position needs four satellites in use and a PDOP.
 */
final class Epochs {
    private static final Fix.Series SERIES = new Fix.Series("navigation", false, "antenna");
    /** The P code has one name whether or not it is encrypted, so that a satellite's arc is not split by that. */
    private static final List<Signal> SIGNALS = List.of(Signal.of("1C"), Signal.of("1W"), Signal.of("2W"));
    private static final int GPS_SATELLITES = 32;
    /** The warnings "loss of lock" and "possible cycle slip". */
    private static final int SLIPPED = 128 | 64;
    private static final int PHASE_IN_DOUBT = 4;
    /** The quality of a measurement that went into the position. */
    private static final int USED = 24;

    private final int blocks;
    private final ClockSteps steps = new ClockSteps();
    /** By satellite and signal: a loss of lock that no phase has carried yet. */
    private final BitSet owed = new BitSet();
    private long foreign;

    Epochs(int blocks) {
        this.blocks = blocks;
    }

    /** The receiver's own position. Until it has one, it logs where it last was, with a PDOP of 0. */
    Optional<Vector> position(ByteBuffer record) {
        return Optional.of(new Vector(record.getDouble(12), record.getDouble(20), record.getDouble(28)))
                .filter(at -> record.getShort(64) != 0 && used(record) >= 4 && Math.abs(at.norm() - 6.4e6) < 1e5);
    }

    private IntStream satellites(ByteBuffer record) {
        return IntStream.iterate(EpochFraming.HEAD, at -> at < record.limit(),
                at -> at + EpochFraming.SATELLITE + blocks * EpochFraming.BLOCK);
    }

    private long used(ByteBuffer record) {
        return satellites(record).filter(at -> record.get(at + EpochFraming.SATELLITE + 16) == USED).count();
    }

    Fix fix(ByteBuffer record, GpsTime time) {
        Fix fix = new Fix(SERIES, time, Solution.SINGLE);
        position(record).ifPresent(position -> {
            LocalFrame frame = LocalFrame.at(position);
            Vector velocity = new Vector(record.getFloat(36), record.getFloat(40), record.getFloat(44));
            fix.set(Fix.Field.LAT, LocalFrame.latitudeOf(frame.up()))
                    .set(Fix.Field.LON, LocalFrame.longitudeOf(frame.up())).set(Fix.Field.H, frame.heightOf(position))
                    .set(Fix.Field.V_EAST, velocity.dot(frame.east()))
                    .set(Fix.Field.V_NORTH, velocity.dot(frame.north())).set(Fix.Field.V_UP, velocity.dot(frame.up()))
                    .set(Fix.Field.SATELLITES, used(record))
                    .set(Fix.Field.PDOP, Short.toUnsignedInt(record.getShort(64)) / 100.0);
        });
        return fix;
    }

    /** Epochs were lost, and any loss of lock that they told of. */
    void interrupt() {
        owed.set(0, (GPS_SATELLITES + 1) * SIGNALS.size());
    }

    List<Observation> observations(ByteBuffer record) {
        List<Observation> observations = new ArrayList<>();
        satellites(record).forEach(at -> {
            int number = Byte.toUnsignedInt(record.get(at));
            foreign += number > GPS_SATELLITES ? 1 : 0;
            for (int k = 0; number <= GPS_SATELLITES && k < (blocks == SIGNALS.size() ? blocks : 1); k++) {
                add(record, at + EpochFraming.SATELLITE + k * EpochFraming.BLOCK, number, k, observations);
            }
        });
        return steps.apply(observations);
    }

    /** The code is not smoothed. The strength is left out, since its scale depends on the receiver. */
    private void add(ByteBuffer record, int at, int number, int k, List<Observation> observations) {
        double range = record.getDouble(at);
        double phase = record.getDouble(at + 23);
        int warnings = record.get(at + 15);
        int index = number * SIGNALS.size() + k;
        boolean slipped = owed.get(index) || (warnings & (SLIPPED | PHASE_IN_DOUBT)) != 0;
        owed.set(index, phase == 0 ? slipped : (warnings & PHASE_IN_DOUBT) != 0);
        if (range != 0 || phase != 0) {
            observations.add(new Observation(new Satellite(Constellation.GPS, number), SIGNALS.get(k),
                    range == 0 ? Double.NaN : range * Signal.LIGHT, phase == 0 ? Double.NaN : phase,
                    phase == 0 ? Double.NaN : record.getInt(at + 19) / -1e4, Double.NaN,
                    slipped && phase != 0 ? Observation.LOST_LOCK : 0));
        }
    }

    void report(Place place, Problems problems) {
        if (steps.count() > 0) {
            problems.note(place, "Added " + Spelling.count(steps.count(), "step") + " of the receiver's clock to the "
                    + "phase, to keep it with the code and the time.");
        }
        if (foreign > 0) {
            problems.warn(place, "Left out " + Spelling.count(foreign, "record")
                    + " of satellites that are not GPS's.");
        }
    }
}
