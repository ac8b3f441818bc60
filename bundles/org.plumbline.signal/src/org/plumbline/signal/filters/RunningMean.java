package org.plumbline.signal.filters;

import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Filter;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Settings;
import org.plumbline.signal.Kernel;

/** A boxcar. Its end samples count in part, so that its length is exact at any rate. */
public final class RunningMean implements Filter {
    private static final Parameter<Double> LENGTH = Lengths.parameter(70, "The window of one pass.");
    private static final Parameter<Integer> PASSES = Parameter.integer("passes", 3, 1, 20,
            "How often it is applied. One pass lets through several mGal of GNSS noise.");
    private static final Declaration DECLARATION = Declaration.of("mean", "Running mean",
            "The mean of a moving window.").taking(LENGTH, PASSES);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public double[] apply(double[] values, double interval, Settings settings) {
        Kernel boxcar = boxcar(settings.get(LENGTH) / interval);
        double[] result = values;
        for (int pass = 0; pass < settings.get(PASSES); pass++) {
            result = boxcar.apply(result);
        }
        return result;
    }

    static Kernel boxcar(double samples) {
        return new Kernel((int) Math.ceil(samples / 2 - 0.5), k -> Math.min(1, samples / 2 + 0.5 - k));
    }
}
