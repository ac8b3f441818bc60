package org.plumbline.registry.tests;

import java.util.Arrays;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Filter;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Settings;

/** A third party's filter, with a parameter that no built-in has. */
public final class Halving implements Filter {
    static final Parameter<Integer> TIMES = Parameter.integer("times", 1, 1, 4, "How often.");

    @Override
    public Declaration declaration() {
        return Declaration.of("halving", "Halving", "For tests.").taking(TIMES);
    }

    @Override
    public double[] apply(double[] values, double interval, Settings settings) {
        return Arrays.stream(values).map(value -> Math.scalb(value, -settings.get(TIMES))).toArray();
    }
}
