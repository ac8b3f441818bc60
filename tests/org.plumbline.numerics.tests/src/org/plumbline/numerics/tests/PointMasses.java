package org.plumbline.numerics.tests;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;

/**
 * A central mass and small buried ones, each expanded to a degree. By the addition theorem their field needs only
 * Legendre polynomials of the angle to each mass: no orders, no scaling and nothing special at the poles.
 */
record PointMasses(int degree, List<double[]> places) {
    static final double GM = 3.986004415e14;
    static final double RADIUS = 6_378_136.3;
    static final double OMEGA2 = 7.292115e-5 * 7.292115e-5;
    /** Of the central mass: some hundreds of mGal just above each. */
    private static final double SHARE = 2e-10;

    static double[] cartesian(double lat, double lon, double h) {
        double e2 = 0.00669437999014132;
        double phi = Math.toRadians(lat);
        double n = 6_378_137 / Math.sqrt(1 - e2 * Math.pow(Math.sin(phi), 2));
        return new double[] {(n + h) * Math.cos(phi) * Math.cos(Math.toRadians(lon)),
                (n + h) * Math.cos(phi) * Math.sin(Math.toRadians(lon)), (n * (1 - e2) + h) * Math.sin(phi)};
    }

    static Table table(int degree, double[] c, double[] s) {
        double[] degrees = new double[c.length];
        double[] orders = new double[c.length];
        for (int n = 0, row = 0; row < c.length; n++) {
            for (int m = 0; m <= n; m++, row++) {
                degrees[row] = n;
                orders[row] = m;
            }
        }
        return Table.EMPTY.with("degree", Unit.CODE, degrees).with("order", Unit.CODE, orders).with("c", Unit.NONE, c)
                .with("s", Unit.NONE, s).withConstant("gm", GM).withConstant("radius", RADIUS)
                .withConstant("max_degree", degree);
    }

    Table table() {
        double[] c = new double[(degree + 1) * (degree + 2) / 2];
        double[] s = new double[c.length];
        c[0] = 1;
        places.forEach(place -> expand(place, c, s));
        return table(degree, c, s);
    }

    /** The textbook recursion of Pₙₘ itself, with a binary exponent carried beside it. */
    private void expand(double[] place, double[] c, double[] s) {
        double d = length(place);
        double[] weights = IntStream.rangeClosed(0, degree)
                .mapToDouble(n -> SHARE * Math.pow(d / RADIUS, n) / (2 * n + 1)).toArray();
        double sectoral = 1;
        int sectoralExponent = 0;
        for (int m = 0; m <= degree; m++) {
            if (m > 0) {
                sectoral *= Math.hypot(place[0], place[1]) / d * Math.sqrt(m == 1 ? 3 : (2 * m + 1.0) / (2 * m));
                sectoralExponent += Math.getExponent(sectoral);
                sectoral = Math.scalb(sectoral, -Math.getExponent(sectoral));
            }
            double cos = Math.cos(m * Math.atan2(place[1], place[0]));
            double sin = Math.sin(m * Math.atan2(place[1], place[0]));
            double p = sectoral;
            double before = 0;
            int exponent = sectoralExponent;
            for (int n = m; n <= degree; n++) {
                double value = exponent < -400 ? 0 : weights[n] * Math.scalb(p, exponent);
                c[n * (n + 1) / 2 + m] += value * cos;
                s[n * (n + 1) / 2 + m] += value * sin;
                double next = Math.sqrt((2 * n + 3.0) / ((n + 1.0 - m) * (n + 1 + m))) * (Math.sqrt(2 * n + 1)
                        * place[2] / d * p - Math.sqrt((n + m) * (n - m) / Math.abs(2 * n - 1.0)) * before);
                boolean large = Math.abs(next) > 0x1p100;
                before = large ? p * 0x1p-100 : p;
                p = large ? next * 0x1p-100 : next;
                exponent += large ? 100 : 0;
            }
        }
    }

    /** Gravity in mGal and the potential. */
    double[] at(double lat, double lon, double h) {
        double[] x = cartesian(lat, lon, h);
        double r = length(x);
        double potential = GM / r + OMEGA2 * (x[0] * x[0] + x[1] * x[1]) / 2;
        double[] g = {OMEGA2 * x[0], OMEGA2 * x[1], 0};
        Arrays.setAll(g, i -> g[i] - GM * x[i] / (r * r * r));
        for (double[] place : places) {
            double d = length(place);
            double cos = (x[0] * place[0] + x[1] * place[1] + x[2] * place[2]) / (r * d);
            double p = 1;
            double before = 0;
            double slope = 0;
            double weight = GM * SHARE / r;
            for (int n = 0; n <= degree; n++, weight *= d / r) {
                potential += weight * p;
                for (int i = 0; i < 3; i++) {
                    g[i] += weight / r * (slope * (place[i] / d - cos * x[i] / r) - (n + 1) * p * x[i] / r);
                }
                slope = cos * slope + (n + 1) * p;
                double next = ((2 * n + 1) * cos * p - n * before) / (n + 1);
                before = p;
                p = next;
            }
        }
        return new double[] {1e5 * length(g), potential};
    }

    private static double length(double[] v) {
        return Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
    }
}
