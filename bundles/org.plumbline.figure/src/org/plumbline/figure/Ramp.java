package org.plumbline.figure;

import java.util.Arrays;

/**
 * A colour scale from violet through teal to yellow, like viridis. It is laid out in Ottosson's OKLab with lightness
 * rising evenly, so equal steps in value look equal, also in grey or to a colour-blind reader.
 */
public final class Ramp {
    private static final double DARKEST = 0.29;
    private static final double LIGHTEST = 0.91;
    private static final double[] HUES = {316, 264, 195, 145, 102};
    private static final double[] CHROMAS = {0.135, 0.11, 0.098, 0.165, 0.18};

    private Ramp() {
    }

    /** The colour, as 0xRRGGBB, at a place from 0 to 1. */
    public static int rgb(double place) {
        double along = Math.clamp(place, 0, 1) * (HUES.length - 1);
        int knot = Math.min((int) along, HUES.length - 2);
        double lightness = DARKEST + (LIGHTEST - DARKEST) * along / (HUES.length - 1);
        double hue = Math.toRadians(HUES[knot] + (along - knot) * (HUES[knot + 1] - HUES[knot]));
        double chroma = CHROMAS[knot] + (along - knot) * (CHROMAS[knot + 1] - CHROMAS[knot]);
        return rgb(lightness, chroma, hue);
    }

    /** From blue at −1 through grey to red at 1. The further from zero, the more it stands out from the ground. */
    public static int diverging(double place, boolean darkGround) {
        double size = Math.min(1, Math.abs(place));
        return rgb(darkGround ? 0.42 + 0.32 * size : 0.92 - 0.42 * size, 0.19 * size,
                Math.toRadians(place < 0 ? 255 : 30));
    }

    /** From green lowland at 0 through tan to pale summits at 1. */
    public static int land(double place) {
        return rgb(0.68 + 0.28 * place, 0.09 - 0.08 * place * place, Math.toRadians(150 - 110 * Math.sqrt(place)));
    }

    /** From pale shallows at 0 to the deepest blue at 1. */
    public static int sea(double place) {
        return rgb(0.86 - 0.3 * place, 0.04 + 0.06 * place, Math.toRadians(240));
    }

    private static int rgb(double lightness, double wanted, double hue) {
        double chroma = wanted;
        double[] linear;
        // Clipping a colour that the screen lacks would change its lightness, so it gives up chroma.
        do {
            linear = linearRgb(lightness, chroma * Math.cos(hue), chroma * Math.sin(hue));
            chroma *= 0.99;
        } while (Arrays.stream(linear).anyMatch(part -> part < 0 || part > 1));
        int rgb = 0;
        for (double part : linear) {
            double encoded = part <= 0.0031308 ? 12.92 * part : 1.055 * Math.pow(part, 1 / 2.4) - 0.055;
            rgb = rgb << 8 | (int) Math.round(255 * encoded);
        }
        return rgb;
    }

    private static double[] linearRgb(double lightness, double a, double b) {
        double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
        return new double[] {4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
            -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
            -0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s};
    }
}
