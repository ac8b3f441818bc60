package org.plumbline.signal.collocation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;

/**
 * The spectra of gravity and of noise along a line. Both are two-sided, in mGal² s, at ω radians a second.
 *
 * <p>Gravity's is exp(−ω τ) / √(ω² + ω₀²): a field that is rough at its sources, seen from a distance. τ is twice that
 * distance over the speed. The noise's is a₀ + a₂ ω² + a₄ ω⁴, from white errors of force, of velocity and of height.
 *
 * @param period seconds; there the two spectra cross, so the smoother halves that period. It sets gravity's amplitude
 * @param decay τ in seconds
 * @param force √a₀ in mGal √s
 * @param velocity √a₂ in mGal s √s
 * @param height √a₄ in mGal s² √s
 */
public record Model(double period, double decay, double force, double velocity, double height) {
    /** ω₀. No survey line is long enough to show what the spectrum does below it. */
    private static final double CORNER = 2 * Math.PI / 3000;
    /** The names of the components among a flight's figures, and their units. A mGal s² is 0.01 mm. */
    private static final List<String> FIGURES = List.of("smooth_period_s", "smooth_decay_s", "noise_force",
            "noise_velocity", "noise_height");
    private static final List<Unit> UNITS = List.of(Unit.SECOND, Unit.SECOND, new Unit("mGal s^0.5"),
            new Unit("mm/s s^0.5"), new Unit("mm s^0.5"));
    private static final double MILLIMETRE = 100;

    /** The model in one row of flights' figures; empty if that flight was not smoothed. */
    public static Optional<Model> of(Table figures, int row) {
        double[] x = FIGURES.stream().mapToDouble(name -> figures.has(name) ? figures.numbers(name).get(row)
                : Double.NaN).toArray();
        return Arrays.stream(x).anyMatch(Double::isNaN) ? Optional.empty() : Optional.of(new Model(x[0], x[1], x[2],
                x[3] * MILLIMETRE, x[4] * MILLIMETRE));
    }

    /** One row of figures. */
    public List<NumberChannel> figures() {
        double[] x = {period, decay, force, velocity / MILLIMETRE, height / MILLIMETRE};
        return IntStream.range(0, x.length).mapToObj(i -> NumberChannel.of(FIGURES.get(i), UNITS.get(i), 1, _ -> x[i]))
                .toList();
    }

    /** The same shapes, with gravity's amplitude such that they cross at another period. */
    public Model crossingAt(double seconds) {
        return new Model(seconds, decay, force, velocity, height);
    }

    /** The noise's spectrum. */
    public double noise(double omega) {
        double square = omega * omega;
        return force * force + square * (velocity * velocity + square * height * height);
    }

    /** Gravity's spectrum. */
    public double signal(double omega) {
        double crossing = 2 * Math.PI / period;
        return noise(crossing) * Math.exp((crossing - omega) * decay)
                * Math.sqrt((crossing * crossing + CORNER * CORNER) / (omega * omega + CORNER * CORNER));
    }

    /** The smoother's gain far from any end or gap, where the noise is as usual: Wiener's filter. */
    public double gain(double omega) {
        double signal = signal(omega);
        return signal / (signal + noise(omega));
    }
}
