package org.plumbline.io.rinex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Signal;

/**
 * Which measurement of which signal each of a system's columns holds.
 *
 * <p>For GPS, RINEX 2's C1 becomes 1C, P1 1W, C2 2X and P2 2W. For GLONASS they become 1C, 1P, 2C and 2P. Phase,
 * Doppler and strength go with C1 and P2, or with P1 and C2 if the file has only those. Bands 5 to 8 and Galileo get
 * the attribute X.
 */
final class ObservationTypes {
    /** The letters of code, phase, Doppler and strength, in the order of {@link #slot}. */
    static final String KINDS = "CLDS";
    /** The slot of a column that holds nothing of those. */
    static final int NONE = -1;

    private final List<String> names;
    private final List<Signal> signals = new ArrayList<>();
    private final int[] slots;
    private final double[] divisors;

    ObservationTypes(Constellation system, List<String> names, int version, ToIntFunction<String> scale) {
        this.names = List.copyOf(names);
        this.slots = names.stream().mapToInt(name -> slotOf(system, name, version)).toArray();
        this.divisors = names.stream().mapToDouble(name -> 1000.0 * scale.applyAsInt(name)).toArray();
    }

    private int slotOf(Constellation system, String name, int version) {
        int kind = KINDS.indexOf(name.charAt(0) == 'P' ? 'C' : name.charAt(0));
        String code = name.length() == 2 ? ofVersion2(system, name) : name.substring(1);
        // B1I is band 1 in RINEX 3.02 alone. From 3.04 that band is B1C, which has X but no I or Q.
        if (system == Constellation.BEIDOU && code.matches(version < 304 ? "1[IQX]" : "1[IQ]")) {
            code = "2" + code.charAt(1);
        }
        if (kind < 0 || !code.matches("[1-9][A-Z]") || Double.isNaN(system.frequency(code.charAt(0) - '0', 0))) {
            return NONE;
        }
        Signal signal = Signal.of(code);
        if (!signals.contains(signal)) {
            signals.add(signal);
        }
        return KINDS.length() * signals.indexOf(signal) + kind;
    }

    /** RINEX 2 does not say which code a phase was tracked on. It is joined to the one that receivers use. */
    private String ofVersion2(Constellation system, String name) {
        char band = name.charAt(1);
        boolean glonass = system == Constellation.GLONASS;
        if (system == Constellation.BEIDOU) {
            // RINEX 2 has no BeiDou, and converters differ on which frequencies its bands 1 and 2 are.
            return band == '6' || band == '7' ? band + "I" : "";
        }
        if (band >= 'A' && band <= 'D') {
            // RINEX 2.12's letters for the civil signals.
            return List.of("1C", "1X", "2X", "2C").get(band - 'A');
        }
        if (band > '2' || system == Constellation.GALILEO) {
            return band + "X";
        }
        boolean precise = switch (name.charAt(0)) {
            case 'P' -> true;
            case 'C' -> false;
            default -> band == '1' ? names.contains("LA") || names.contains("P1") && !names.contains("C1")
                    : names.contains("P2") || !names.contains("C2");
        };
        if (precise && (glonass || system == Constellation.GPS)) {
            return band + (glonass ? "P" : "W");
        }
        return band + (band == '1' || glonass ? "C" : "X");
    }

    int columns() {
        return slots.length;
    }

    String name(int column) {
        return names.get(column);
    }

    List<Signal> signals() {
        return signals;
    }

    /** Four times the signal's place in {@link #signals}, plus the kind's in {@link #KINDS}; or {@link #NONE}. */
    int slot(int column) {
        return slots[column];
    }

    /** What the column's digits, without their point, are to be divided by. */
    double divisor(int column) {
        return divisors[column];
    }
}
