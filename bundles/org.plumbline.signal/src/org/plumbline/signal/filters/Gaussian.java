package org.plumbline.signal.filters;

import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Filter;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Settings;
import org.plumbline.signal.Kernel;

/** GRAV-D's filter (manual 1, section 2.2.3). Three passes of 120 s make one Gaussian of σ = 34.6 s. */
public final class Gaussian implements Filter {
    private static final Parameter<Double> LENGTH = Lengths.parameter(120, "Six standard deviations of one pass.");
    private static final Parameter<Integer> PASSES = Parameter.integer("passes", 3, 1, 20, "How often it is applied.");
    private static final Declaration DECLARATION = Declaration.of("gaussian", "Repeated Gaussian",
            "GRAV-D's filter. It never overshoots.").taking(LENGTH, PASSES);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public double[] apply(double[] values, double interval, Settings settings) {
        // Gaussians in turn are one Gaussian whose variance is the sum of theirs.
        return Kernel.gaussian(settings.get(LENGTH) / 6 * Math.sqrt(settings.get(PASSES)) / interval).apply(values);
    }
}
