package org.plumbline.simulator;

import java.util.Random;
import org.plumbline.simulator.Aircraft.Attitude;
import org.plumbline.simulator.basics.Grs80;
import org.plumbline.simulator.basics.Horizon;
import org.plumbline.simulator.basics.RandomStreams;
import org.plumbline.simulator.basics.Vector;

/** What post-processing reports for the antenna or the IMU: its true motion, with the errors of positioning. */
final class Navigation {
    /**
     * The slow error of a GNSS solution, from the troposphere and multipath, as a Gauss-Markov process: metres in
     * height, and seconds. It is this, not the white noise, that is left after a gravity filter.
     */
    private static final double SLOW_ERROR = 0.012;
    private static final double CORRELATION_TIME = 400;
    /** White noise of each GNSS epoch, in m and m/s. An inertial solution smooths it away. */
    private static final double POSITION_NOISE = 0.003;
    private static final double VELOCITY_NOISE = 0.002;
    /** Satellites surround the antenna but are never below it, so level errors are the smaller. */
    private static final double LEVEL_SHARE = 0.5;
    /** Seconds either side for derivatives. */
    private static final double SPAN = 0.02;

    private final Flight flight;
    private final Vector leverArm;
    private final Random random;
    private final double white;
    private final Curve errorX;
    private final Curve errorY;
    private final Curve errorUp;

    /** Velocity is Earth-fixed; acceleration and rotation are relative to the Earth, along the body's axes. SI. */
    record Solution(Horizon horizon, double h, Vector velocity, Attitude attitude, Vector acceleration,
            Vector rotation) {
    }

    private record Pose(Vector position, Vector up, Attitude attitude) {
    }

    private Navigation(Flight flight, Vector leverArm, boolean inertial) {
        this.flight = flight;
        this.leverArm = leverArm;
        double noise = flight.scenario().noise();
        int knots = Curve.knotsIn(flight.plan().duration());
        white = inertial ? 0 : noise;
        random = flight.random(RandomStreams.POSITIONING);
        errorX = gaussMarkov(knots, noise * SLOW_ERROR * LEVEL_SHARE, random);
        errorY = gaussMarkov(knots, noise * SLOW_ERROR * LEVEL_SHARE, random);
        errorUp = gaussMarkov(knots, noise * SLOW_ERROR, random);
    }

    /** That of the scenario's trajectory file. */
    static Navigation ofTrajectory(Flight flight) {
        Scenario scenario = flight.scenario();
        boolean inertial = scenario.trajectory() == Scenario.Trajectory.SBET;
        return new Navigation(flight, inertial ? scenario.imuArm() : scenario.antenna().vector(), inertial);
    }

    /** A GNSS solution that has been moved to the gravimeter. */
    static Navigation ofGravimeter(Flight flight) {
        return new Navigation(flight, Vector.ZERO, false);
    }

    /** Each call draws new white noise. */
    Solution solve(double time) {
        Pose before = pose(time - SPAN);
        Pose now = pose(time);
        Pose after = pose(time + SPAN);
        Vector behind = before.position().minus(now.position());
        Vector ahead = after.position().minus(now.position());
        Vector position = now.position();
        Vector velocity = ahead.minus(behind).times(1 / (2 * SPAN));
        if (white > 0) {
            position = position.plus(white * POSITION_NOISE, scatter(now.up()));
            velocity = velocity.plus(white * VELOCITY_NOISE, scatter(now.up()));
        }
        Attitude attitude = now.attitude();
        Vector noseChange = after.attitude().nose().minus(before.attitude().nose());
        Vector wingChange = after.attitude().wing().minus(before.attitude().wing());
        Vector turned = new Vector(wingChange.dot(attitude.belly()), -noseChange.dot(attitude.belly()),
                noseChange.dot(attitude.wing()));
        Vector up = Grs80.up(position);
        return new Solution(Horizon.under(up), Grs80.height(position, up), velocity, attitude,
                attitude.toBody(ahead.plus(behind).times(1 / (SPAN * SPAN))), turned.times(1 / (2 * SPAN)));
    }

    private Pose pose(double time) {
        Aircraft.Fix fix = flight.aircraft().fix(time);
        Attitude attitude = flight.aircraft().attitude(time, fix.up());
        Vector error = local(fix.up(), errorX.at(time), errorY.at(time), errorUp.at(time));
        return new Pose(fix.position().plus(attitude.toEarth(leverArm).plus(error)), fix.up(), attitude);
    }

    private Vector scatter(Vector up) {
        return local(up, LEVEL_SHARE * random.nextGaussian(), LEVEL_SHARE * random.nextGaussian(),
                random.nextGaussian());
    }

    private Vector local(Vector up, double x, double y, double z) {
        Vector xAxis = flight.survey().plane().xAxis(up);
        return xAxis.times(x).plus(y, up.cross(xAxis)).plus(z, up);
    }

    private static Curve gaussMarkov(int count, double sigma, Random random) {
        double memory = StrictMath.exp(-Curve.STEP / CORRELATION_TIME);
        double kick = sigma * Math.sqrt(1 - memory * memory);
        double[] knots = new double[count];
        knots[0] = sigma * random.nextGaussian();
        for (int i = 1; i < count; i++) {
            knots[i] = memory * knots[i - 1] + kick * random.nextGaussian();
        }
        return new Curve(knots);
    }
}
