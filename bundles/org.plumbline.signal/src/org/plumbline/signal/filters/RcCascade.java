package org.plumbline.signal.filters;

import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Filter;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Settings;

/** Klingelé and others (1995), section 4: yₙ = (T yₙ₋₁ + Δt xₙ) / (T + Δt), in stages forward and then backward. */
public final class RcCascade implements Filter {
    private static final Parameter<Double> LENGTH = Lengths.parameter(30, "The time constant of one stage.");
    private static final Parameter<Integer> FORWARD =
            Parameter.integer("forward", 3, 0, 20, "Stages run forward in time. Each delays by its time constant.");
    private static final Parameter<Integer> BACKWARD =
            Parameter.integer("backward", 3, 0, 20, "Stages run backward. As many as forward undo the delay.");
    private static final Declaration DECLARATION = Declaration.of("rc", "RC cascade",
            "The Swiss survey's filter: its 3.1.30 and 3.-1.30 are three stages of 30 s each way.")
            .taking(LENGTH, FORWARD, BACKWARD);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public double[] apply(double[] values, double interval, Settings settings) {
        double gain = interval / (settings.get(LENGTH) + interval);
        double[] result = values.clone();
        for (int stages : new int[] {settings.get(FORWARD), settings.get(BACKWARD)}) {
            for (int stage = 0; stage < stages; stage++) {
                for (int i = 1; i < result.length; i++) {
                    result[i] = result[i - 1] + gain * (result[i] - result[i - 1]);
                }
            }
            Lengths.reverse(result);
        }
        return result;
    }
}
