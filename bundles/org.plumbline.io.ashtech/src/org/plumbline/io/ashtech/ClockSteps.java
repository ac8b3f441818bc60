package org.plumbline.io.ashtech;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Observation;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.gnss.Signal;

/**
 * Follows the steps of the receiver's clock, which move the time tag and the code but not the phase. They are found in
 * code minus phase, because the clock offset that is logged can be wrong by many milliseconds after start-up.
 *
 * <p>Each step is a whole number of milliseconds. It is added to the phase in whole cycles, so time tags stay round and
 * a step is no slip.
 */
final class ClockSteps {
    /** Hz. One tick is 77 cycles of L1 and 60 of L2, so adding ticks keeps every ambiguity whole. */
    private static final double TICKS = 20.46e6;
    private static final double MILLISECOND = Signal.LIGHT / 1000;
    /** Metres. The ionosphere and an unsettled code loop move code minus phase by less. */
    private static final double NOISE = 150;
    private static final int FEWEST_FOR_AN_ODD_STEP = 3;

    /** By satellite, its last code minus phase in metres, less the steps until then. */
    private final Map<Satellite, Double> last = new HashMap<>();
    private long ticks;
    private int count;

    /** The observations of the next epoch, with every step so far added to each phase. */
    List<Observation> apply(List<Observation> observations) {
        Map<Satellite, Double> now = new HashMap<>();
        observations.stream().filter(one -> one.signal().band() == 1 && !Double.isNaN(one.code() + one.phase()))
                .forEach(one -> now.putIfAbsent(one.satellite(),
                        one.code() - one.phase() * Signal.LIGHT / frequency(one)));
        double before = ticks * Signal.LIGHT / TICKS;
        long step = Math.round(TICKS / Signal.LIGHT * step(now.entrySet().stream()
                .mapToDouble(entry -> entry.getValue() - before - last.getOrDefault(entry.getKey(), Double.NaN))
                .filter(Double::isFinite).sorted().toArray()));
        ticks += step;
        count += step == 0 ? 0 : 1;
        now.forEach((satellite, metres) -> last.put(satellite, metres - ticks * Signal.LIGHT / TICKS));
        return observations.stream().map(one -> new Observation(one.satellite(), one.signal(), one.code(),
                one.phase() + ticks * Math.rint(frequency(one) / TICKS), one.doppler(), one.strength(), one.flags()))
                .toList();
    }

    private static double frequency(Observation one) {
        return Constellation.GPS.frequency(one.signal().band(), 0);
    }

    /** The jump that most satellites share. One that has lost lock jumps by some amount of its own. */
    private static double step(double[] jumps) {
        double best = 0;
        long most = sharing(jumps, 0);
        for (double jump : jumps) {
            double whole = MILLISECOND * Math.rint(jump / MILLISECOND);
            if (sharing(jumps, whole) > most) {
                best = whole;
                most = sharing(jumps, whole);
            }
        }
        return most == 0 && jumps.length > 0 && sharing(jumps, jumps[jumps.length / 2]) >= FEWEST_FOR_AN_ODD_STEP
                ? jumps[jumps.length / 2] : best;
    }

    private static long sharing(double[] jumps, double step) {
        return Arrays.stream(jumps).filter(jump -> Math.abs(jump - step) < NOISE).count();
    }

    int count() {
        return count;
    }
}
