package org.plumbline.signal.filters;

import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Filter;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Settings;
import org.plumbline.core.table.Unit;
import org.plumbline.signal.Kernel;
import org.plumbline.signal.Window;

/** A finite impulse response: the ideal low-pass, cut to length under a window. */
public final class WindowedSinc implements Filter {
    private static final Parameter<Double> LENGTH = Lengths.parameter(150,
            "The cut-off period. Amplitude is halved there, or up to 2 % sooner at a span of 2.");
    private static final Parameter<Double> SPAN = Parameter.number("span", Unit.NONE, 2, 1, 20,
            "The kernel's whole width, in such periods. Wider cuts more sharply and costs more of each line's ends.");
    private static final Parameter<Window> WINDOW = Parameter.choice("window", Window.BLACKMAN,
            "The taper. Hamming's does not fall to zero, and lets through GNSS noise.");
    private static final Declaration DECLARATION = Declaration.of("fir", "Windowed FIR",
            "A sinc under a cosine window.").taking(LENGTH, SPAN, WINDOW);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public double[] apply(double[] values, double interval, Settings settings) {
        double period = Lengths.period(settings.get(LENGTH), interval);
        return Kernel.lowPass(period, settings.get(SPAN) * period, settings.get(WINDOW)).apply(values);
    }
}
