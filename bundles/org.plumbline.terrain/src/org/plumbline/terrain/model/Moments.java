package org.plumbline.terrain.model;

import java.util.function.IntFunction;

/**
 * What the heights over a square come to. Each is a mean over it, with u and v from −½ to ½. A void, and what a finer
 * model covers, has the height 0 and so no mass.
 */
public record Moments(double mean, double u, double v, double uv, double square, double min, double max) {
    /** No mass. */
    public static final Moments NONE = flat(0);

    /** A square of one height. */
    public static Moments flat(double height) {
        return new Moments(height, 0, 0, 0, height * height, height, height);
    }

    /** Of its quarters: south-west, south-east, north-west, north-east. */
    static Moments of(IntFunction<Moments> quarters) {
        Sum sum = new Sum();
        for (int k = 0; k < 4; k++) {
            Moments part = quarters.apply(k);
            double du = k % 2 / 2.0 - 0.25;
            double dv = k / 2 / 2.0 - 0.25;
            sum.add(du, dv, part.mean);
            sum.u += part.u / 2;
            sum.v += part.v / 2;
            sum.uv += (du * part.v + dv * part.u) / 2 + part.uv / 4;
            sum.square += part.square - part.mean * part.mean;
            sum.min = Math.min(sum.min, part.min);
            sum.max = Math.max(sum.max, part.max);
        }
        return sum.moments();
    }

    /** Gathers equal parts of a square. */
    static final class Sum {
        private int count;
        private double mean;
        private double u;
        private double v;
        private double uv;
        private double square;
        private double min = Double.POSITIVE_INFINITY;
        private double max = Double.NEGATIVE_INFINITY;

        void add(double atU, double atV, double height) {
            count++;
            mean += height;
            u += atU * height;
            v += atV * height;
            uv += atU * atV * height;
            square += height * height;
            min = height < min ? height : min;
            max = height > max ? height : max;
        }

        Moments moments() {
            return min == 0 && max == 0 ? NONE : min == max ? flat(min)
                    : new Moments(mean / count, u / count, v / count, uv / count, square / count, min, max);
        }
    }

    /** Whether there is no mass. */
    public boolean isEmpty() {
        return min == 0 && max == 0;
    }

    /** Of heights that are so many times these. */
    Moments times(double factor) {
        return new Moments(factor * mean, factor * u, factor * v, factor * uv, factor * factor * square,
                Math.min(factor * min, factor * max), Math.max(factor * min, factor * max));
    }

    /** The heights' variance. */
    public double variance() {
        return Math.max(0, square - mean * mean);
    }

    /** Their standard deviation about the plane that fits them best. */
    public double roughness() {
        return Math.sqrt(Math.max(0, variance() - 12 * (u * u + v * v)));
    }
}
