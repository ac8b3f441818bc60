package org.plumbline.simulator;

import java.util.function.DoubleUnaryOperator;
import org.plumbline.simulator.Aircraft.Fix;
import org.plumbline.simulator.basics.Grs80;
import org.plumbline.simulator.basics.Vector;

/** Steps along a flight and finds the specific force on the gravimeter from Newton's law in the rotating Earth. */
final class Kinematics {
    private final Flight flight;
    private final DoubleUnaryOperator timeOfStamp;
    private final double stampStep;
    private final double step;
    private final Attraction attraction;
    /** Five positions, centred on the present one. */
    private final Fix[] window = new Fix[5];
    private long index;

    /**
     * The gravimeter at one instant, in SI units and Earth-fixed axes.
     *
     * @param lightening how much less the meter weighs for moving over the turning Earth, its climbing aside
     */
    record State(double time, Vector up, Vector velocity, Vector specificForce, double normalGravity,
            double lightening) {
    }

    /** The first state is at the stamp {@code first / rate}, and there are {@code rate} to a second of the meter's. */
    Kinematics(Flight flight, long first, int rate) {
        this(flight, first, rate, flight::timeOf, flight.clockPace());
    }

    private Kinematics(Flight flight, long first, int rate, DoubleUnaryOperator timeOfStamp, double clockPace) {
        this.flight = flight;
        this.timeOfStamp = timeOfStamp;
        stampStep = 1.0 / rate;
        step = stampStep / clockPace;
        index = first;
        for (int k = 1; k < window.length; k++) {
            window[k] = fix(first + k - 3);
        }
        attraction = new Attraction(flight);
    }

    /** The same from the flight's start, by a clock that is right. */
    static Kinematics inTrueTime(Flight flight, int rate) {
        return new Kinematics(flight, 0, rate, stamp -> stamp, 1);
    }

    State next() {
        System.arraycopy(window, 1, window, 0, window.length - 1);
        window[4] = fix(index + 2);
        double time = timeOfStamp.applyAsDouble(index * stampStep);
        index++;

        // Five-point differences: at 20 Hz they are right to a few millionths for the fastest turbulence.
        Fix here = window[2];
        Vector farBehind = window[0].position().minus(here.position());
        Vector behind = window[1].position().minus(here.position());
        Vector ahead = window[3].position().minus(here.position());
        Vector farAhead = window[4].position().minus(here.position());
        Vector velocity = farBehind.minus(farAhead).plus(8, ahead.minus(behind)).times(1 / (12 * step));
        Vector acceleration = ahead.plus(behind).times(16).minus(farAhead.plus(farBehind))
                .times(1 / (12 * step * step));
        double climbing = (16 * (window[1].h() + window[3].h()) - window[0].h() - window[4].h() - 30 * here.h())
                / (12 * step * step);

        // Gravity holds the centrifugal term, which leaves only Coriolis's to add.
        Vector motion = acceleration.plus(2, Grs80.ROTATION.cross(velocity));
        Vector normal = Grs80.gravity(here.position());
        Vector gravity = normal.plus(attraction.at(time));
        return new State(time, here.up(), velocity, motion.minus(gravity), normal.length(),
                climbing - motion.dot(here.up()));
    }

    private Fix fix(long sample) {
        return flight.aircraft().fix(timeOfStamp.applyAsDouble(sample * stampStep));
    }
}
