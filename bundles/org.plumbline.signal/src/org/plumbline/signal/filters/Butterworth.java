package org.plumbline.signal.filters;

import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Filter;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Settings;

/**
 * A Butterworth low-pass by the bilinear transform, run forward and backward. Its gain is then
 * 1 / (1 + (tan(πfΔt) / tan(πΔt/T))²ⁿ), with no phase shift.
 */
public final class Butterworth implements Filter {
    private static final Parameter<Double> LENGTH = Lengths.parameter(150, "The period whose amplitude is halved.");
    private static final Parameter<Integer> ORDER =
            Parameter.integer("order", 3, 1, 10, "The order of each of the two passes. Higher ones ring longer.");
    private static final Declaration DECLARATION = Declaration.of("butterworth", "Zero-phase Butterworth",
            "Flat in its pass band, and run both ways so that nothing is delayed.").taking(LENGTH, ORDER);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public double[] apply(double[] values, double interval, Settings settings) {
        double k = Math.tan(Math.PI / Lengths.period(settings.get(LENGTH), interval));
        int order = settings.get(ORDER);
        double[] result = values.clone();
        for (int direction = 0; direction < 2; direction++) {
            for (int pair = 0; pair < order / 2; pair++) {
                double damping = 2 * Math.sin(Math.PI * (2 * pair + 1) / (2 * order));
                double norm = 1 + damping * k + k * k;
                double b = k * k / norm;
                section(result, b, 2 * b, b, 2 * (k * k - 1) / norm, (1 - damping * k + k * k) / norm);
            }
            if (order % 2 == 1) {
                section(result, k / (1 + k), k / (1 + k), 0, (k - 1) / (1 + k), 0);
            }
            Lengths.reverse(result);
        }
        return result;
    }

    /** One second-order section, in place. It starts as if the first value had always been there. */
    private static void section(double[] values, double b0, double b1, double b2, double a1, double a2) {
        double level = values[0];
        double first = 0;
        double second = 0;
        for (int i = 0; i < values.length; i++) {
            double x = values[i] - level;
            double y = b0 * x + first;
            first = b1 * x - a1 * y + second;
            second = b2 * x - a2 * y;
            values[i] = y + level;
        }
    }
}
