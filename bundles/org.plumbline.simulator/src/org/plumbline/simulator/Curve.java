package org.plumbline.simulator;

import java.util.function.IntToDoubleFunction;

/**
 * A smooth function of time: a uniform quintic B-spline, constant beyond its ends. The meter and the receiver sample
 * the same curves by their own clocks, so neither is an interpolation of the other. With four continuous
 * derivatives, the accelerations have no corners that would alias.
 */
final class Curve {
    /** Seconds between knots; the first knot is at time 0. */
    static final double STEP = 0.5;

    private final double[] knots;

    Curve(double[] knots) {
        this.knots = knots;
    }

    static Curve of(int count, IntToDoubleFunction knot) {
        double[] knots = new double[count];
        for (int i = 0; i < count; i++) {
            knots[i] = knot.applyAsDouble(i);
        }
        return new Curve(knots);
    }

    /** The number of knots that cover a duration in seconds. */
    static int knotsIn(double duration) {
        return (int) Math.ceil(duration / STEP) + 1;
    }

    double knot(int index) {
        return knots[Math.clamp(index, 0, knots.length - 1)];
    }

    /** The first derivative at a knot, by central differences. */
    double rate(int index) {
        return (knot(index + 1) - knot(index - 1)) / (2 * STEP);
    }

    /** The second derivative at a knot, by central differences. */
    double acceleration(int index) {
        return (knot(index + 1) - 2 * knot(index) + knot(index - 1)) / (STEP * STEP);
    }

    /** This curve after a Gaussian whose σ is in seconds. */
    Curve smoothed(double sigma) {
        return new Curve(Gaussian.smooth(knots, sigma / STEP));
    }

    double at(double time) {
        double place = time / STEP;
        int i = (int) Math.floor(place);
        double u = place - i;
        // Differences from one knot keep the rounding small where the curve is large, and nil where it is level.
        double base = knot(i);
        double a = knot(i - 2) - base;
        double b = knot(i - 1) - base;
        double d = knot(i + 1) - base;
        double e = knot(i + 2) - base;
        double f = knot(i + 3) - base;
        double sum = -a + 5 * b + 10 * d - 5 * e + f;
        sum = sum * u + 5 * (a - 4 * b - 4 * d + e);
        sum = sum * u + 10 * (-a + 2 * b - 2 * d + e);
        sum = sum * u + 10 * (a + 2 * b + 2 * d + e);
        sum = sum * u + 5 * (-a - 10 * b + 10 * d + e);
        sum = sum * u + (a + 26 * b + 26 * d + e);
        return base + sum / 120;
    }
}
