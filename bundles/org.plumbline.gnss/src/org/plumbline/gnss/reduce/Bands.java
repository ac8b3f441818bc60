package org.plumbline.gnss.reduce;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Signal;
import org.plumbline.gnss.orbit.Products;

/**
 * The two frequencies of one system that are used. Each receiver keeps to one signal on each, so that its biases and
 * quarter cycles are the same for all satellites, and go into the clocks.
 *
 * @param second RINEX's digit; 0 for none
 */
public record Bands(Constellation system, int second) {
    /** Attributes, the most widely tracked first. */
    private static final String ORDER = "CWPYXLQSIDBNMZA";
    /** A signal is passed over for a later one only if it has less than this share of that one's measurements. */
    private static final double ENOUGH = 0.85;

    /** For each of {@link Products#SYSTEMS}, with the second band that all the receivers have most of. */
    public static List<Bands> common(List<Recording> receivers, boolean dual) {
        return Products.SYSTEMS.stream().map(system -> new Bands(system, !dual ? 0
                : firstGood(system == Constellation.GPS ? List.of(2, 5) : List.of(5, 7), band -> receivers.stream()
                        .mapToInt(one -> signal(one, system, band, ORDER, true).map(signal -> one.count(
                                Products.SYSTEMS.indexOf(system), signal, true)).orElse(0)).min().orElse(0))
                        .orElse(0))).toList();
    }

    private static <T> Optional<T> firstGood(List<T> choices, ToIntFunction<T> count) {
        int most = choices.stream().mapToInt(count).max().orElse(0);
        return choices.stream().filter(choice -> most > 0 && count.applyAsInt(choice) >= ENOUGH * most).findFirst();
    }

    private static Optional<Signal> signal(Recording receiver, Constellation system, int band, String order,
            boolean phase) {
        return band == 0 ? Optional.empty() : firstGood(order.chars().mapToObj(letter -> new Signal(band,
                (char) letter)).toList(), signal -> receiver.count(Products.SYSTEMS.indexOf(system), signal, phase));
    }

    /**
     * The indices of a receiver's signals for the four values of a {@link Sighting}; -1 where it has none.
     *
     * @param precise whether to prefer GPS's P code, which precise clocks refer to
     */
    int[] signalsOf(Recording receiver, boolean precise) {
        String codes = precise && system == Constellation.GPS ? "W" + ORDER : ORDER;
        return IntStream.range(0, Sighting.VALUES).map(value -> signal(receiver, system, band(value % 2),
                value < Sighting.PHASE ? codes : ORDER, value >= Sighting.PHASE).map(Signal::index).orElse(-1))
                .toArray();
    }

    /** RINEX's digit of frequency 0 or 1. */
    int band(int frequency) {
        return frequency == 0 ? 1 : second;
    }

    /** In metres, of frequency 0 or 1. A second that is not used has the first's. */
    public double wavelength(int frequency) {
        return Signal.LIGHT / system.frequency(Math.max(1, band(frequency)), 0);
    }

    /** The ionosphere's delay on frequency 0 or 1, for each metre on the first. */
    public double dispersion(int frequency) {
        double ratio = wavelength(frequency) / wavelength(0);
        return ratio * ratio;
    }

    /** The ionosphere-free combination of a value on each frequency. */
    public double combine(double first, double other) {
        return first + (first - other) / (dispersion(1) - 1);
    }

    /** How many times noisier that is than either value. */
    public double amplification() {
        return Math.hypot(combine(1, 0), combine(0, 1));
    }

    @Override
    public String toString() {
        String letter = system == Constellation.GPS ? "L" : "E";
        return (system == Constellation.GPS ? "GPS " : "Galileo ") + letter + 1 + (second == 0 ? ""
                : "/" + letter + (system == Constellation.GPS ? String.valueOf(second) : second == 5 ? "5a" : "5b"));
    }
}
