package org.plumbline.gnss.reduce;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.gnss.Signal;

/**
 * The order in which signals are preferred. The one that most satellites have comes first, since ambiguities are fixed
 * only among satellites that are on the same signals.
 *
 * @param receivers all whose observations are used together
 * @param dual whether to use a second frequency
 * @param precise whether to prefer GPS's P code, which precise clocks refer to
 */
public record SignalRanking(List<Recording> receivers, boolean dual, boolean precise) {
    /** One satellite leaves a preferred signal only if that has less than this share of another's measurements. */
    static final double ENOUGH_FOR_SATELLITE = 0.5;
    /** The same for a whole system. */
    private static final double ENOUGH_FOR_SYSTEM = 0.85;
    /** RINEX's attributes and second bands, the most widely tracked first. */
    private static final String ATTRIBUTES = "CWPYXLQSIDBNMZA";
    private static final List<Integer> GPS_BANDS = List.of(2, 5);
    private static final List<Integer> GALILEO_BANDS = List.of(5, 7, 8, 6);

    /** The first choice whose count is at least a share of the highest. Empty if all are 0. */
    static <T> Optional<T> firstGood(List<T> choices, ToIntFunction<T> count, double share) {
        int most = choices.stream().mapToInt(count).max().orElse(0);
        return choices.stream().filter(choice -> most > 0 && count.applyAsInt(choice) >= share * most).findFirst();
    }

    private static <T> List<T> bestFirst(List<T> choices, ToIntFunction<T> count, double share) {
        return Stream.concat(firstGood(choices, count, share).stream(), choices.stream()).distinct().toList();
    }

    private static Stream<Signal> signalsOn(int band, String attributes) {
        return attributes.chars().mapToObj(letter -> new Signal(band, (char) letter));
    }

    private static List<Integer> secondBandsOf(Constellation system) {
        return system == Constellation.GPS ? GPS_BANDS : GALILEO_BANDS;
    }

    /** Whether a second frequency is wanted, and every receiver has one for some satellite of the system. */
    public boolean isDual(Constellation system) {
        return dual && receivers.stream().allMatch(receiver -> secondBandsOf(system).stream()
                .anyMatch(band -> !phases(receiver, system, band).isEmpty()));
    }

    /** A receiver's phases for a satellite's second frequency. Those on a band that all receivers have come first. */
    List<Signal> secondPhases(Recording receiver, Satellite satellite) {
        Constellation system = satellite.system();
        List<Integer> ofSystem = bestFirst(secondBandsOf(system),
                band -> fewest(one -> signalsOn(band, ATTRIBUTES).mapToInt(signal -> one.count(system, signal, true))
                        .max().orElseThrow()), ENOUGH_FOR_SYSTEM);
        List<Integer> ofSatellite = bestFirst(ofSystem,
                band -> fewest(one -> signalsOn(band, ATTRIBUTES).mapToInt(signal -> one.count(satellite, signal, true))
                        .max().orElseThrow()), ENOUGH_FOR_SATELLITE);
        return ofSatellite.stream().flatMap(band -> phases(receiver, system, band).stream()).toList();
    }

    private int fewest(ToIntFunction<Recording> count) {
        return receivers.stream().mapToInt(count).min().orElse(0);
    }

    /** The signals on a band whose phase a receiver has. */
    List<Signal> phases(Recording receiver, Constellation system, int band) {
        return ranked(signalsOn(band, ATTRIBUTES), signal -> receiver.count(system, signal, true));
    }

    /** The same for the code. */
    List<Signal> codes(Recording receiver, Constellation system, int band) {
        String attributes = precise && system == Constellation.GPS ? "W" + ATTRIBUTES : ATTRIBUTES;
        return ranked(signalsOn(band, attributes), signal -> receiver.count(system, signal, false));
    }

    private static List<Signal> ranked(Stream<Signal> signals, ToIntFunction<Signal> count) {
        return bestFirst(signals.filter(signal -> count.applyAsInt(signal) > 0).toList(), count, ENOUGH_FOR_SYSTEM);
    }
}
