package org.plumbline.simulator;

import org.plumbline.simulator.basics.Vector;

/**
 * The rock under one cell, from a sphere up to a flat top. Lengths are in metres.
 *
 * @param width from west to east, at half the height
 * @param depth from south to north, likewise
 */
record RockColumn(Vector east, Vector north, Vector up, double width, double depth, double height) {
    /** Of the sphere on which the terrain stands: the mean of GRS80's three semi-axes. */
    static final double RADIUS = 6371008.7714;

    /** The constant of gravitation times the density of 2670 kg/m³. */
    private static final double G_RHO = 6.6743e-11 * 2670;
    /** A piece is taken as a lump from this many times its longest side away. */
    private static final double FAR = 3;

    DistantBody lump() {
        return DistantBody.box(G_RHO * width * depth * height, up.times(RADIUS + height / 2), east.times(width),
                north.times(depth), up.times(height));
    }

    /** In m/s², at a point that is not inside: as a prism if it is near, and else as a stack of lumps. */
    Vector attraction(Vector point) {
        double x = -point.dot(east);
        double y = -point.dot(north);
        double base = RADIUS - point.dot(up);
        double gap = Math.clamp(0, base, base + height);
        double longest = Math.sqrt(x * x + y * y + gap * gap) / FAR;
        Vector local = longest < Math.max(width, depth) ? prism(x, y, base)
                : stack(x, y, base, (int) Math.ceil(height / longest));
        return east.times(local.x()).plus(local.y(), north).plus(local.z(), up);
    }

    /**
     * In m²/s², at any point, inside too. It is the closed form for a right prism, whose gradient is {@link #prism},
     * and so is meant for near columns.
     */
    double potential(Vector point) {
        double sum = 0;
        for (int corner = 0; corner < 8; corner++) {
            double x = -point.dot(east) + ((corner & 1) - 0.5) * width;
            double y = -point.dot(north) + ((corner >> 1 & 1) - 0.5) * depth;
            double z = RADIUS - point.dot(up) + (corner >> 2) * height;
            double r = Math.sqrt(x * x + y * y + z * z);
            double logs = x * y * log(z + r) + y * z * log(x + r) + z * x * log(y + r);
            double arcs = x * arc(x, y * z, r) + y * arc(y, z * x, r) + z * arc(z, x * y, r);
            sum += (Integer.bitCount(corner) % 2 == 0 ? -G_RHO : G_RHO) * (logs - arcs / 2);
        }
        return sum;
    }

    private Vector stack(double x, double y, double base, int pieces) {
        double thickness = height / pieces;
        double gm = G_RHO * width * depth * thickness;
        Vector sum = Vector.ZERO;
        for (int piece = 0; piece < pieces; piece++) {
            sum = sum.plus(new DistantBody(gm, new Vector(x, y, base + (piece + 0.5) * thickness), width * width / 12,
                    depth * depth / 12, thickness * thickness / 12, 0, 0, 0).attraction(Vector.ZERO));
        }
        return sum;
    }

    /** The closed form for a right prism: a signed sum over its corners. */
    private Vector prism(double middleX, double middleY, double base) {
        Vector sum = Vector.ZERO;
        for (int corner = 0; corner < 8; corner++) {
            double x = middleX + ((corner & 1) - 0.5) * width;
            double y = middleY + ((corner >> 1 & 1) - 0.5) * depth;
            double z = base + (corner >> 2) * height;
            double r = Math.sqrt(x * x + y * y + z * z);
            double logX = log(x + r);
            double logY = log(y + r);
            double logZ = log(z + r);
            sum = sum.plus(Integer.bitCount(corner) % 2 == 0 ? G_RHO : -G_RHO,
                    new Vector(y * logZ + z * logY - arc(x, y * z, r), z * logX + x * logZ - arc(y, z * x, r),
                            x * logY + y * logX - arc(z, x * y, r)));
        }
        return sum;
    }

    /** In line with an edge the argument is 0, and so is the factor that the logarithm gets. */
    private static double log(double value) {
        return value > 0 ? StrictMath.log(value) : 0;
    }

    private static double arc(double along, double product, double r) {
        return along == 0 ? 0 : along * StrictMath.atan(product / (along * r));
    }
}
