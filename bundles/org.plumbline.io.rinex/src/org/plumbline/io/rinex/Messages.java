package org.plumbline.io.rinex;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Ephemeris;
import org.plumbline.core.gnss.Satellite;

/** The kinds of navigation message, as RINEX 4 names them. */
final class Messages {
    private Messages() {
    }

    /** Whether the system's older message gives a position and velocity, not Kepler's elements. */
    static boolean isStateVector(Constellation system) {
        return system == Constellation.GLONASS || system == Constellation.SBAS;
    }

    /** The message of a record in RINEX 2 or 3, which do not name it. */
    static String of(Satellite satellite, double[] values) {
        return switch (satellite.system()) {
            case GPS, QZSS, NAVIC -> "LNAV";
            case GLONASS -> "FDMA";
            case SBAS -> "SBAS";
            // The geostationary satellites send D2.
            case BEIDOU -> satellite.number() <= 5 || satellite.number() >= 59 ? "D2" : "D1";
            case GALILEO -> {
                // Bit 1 of the data sources is F/NAV, and bit 8 its clock; bits 0 and 2 are I/NAV.
                int sources = (int) values[Ephemeris.Term.CODES.ordinal()];
                yield (sources & 0b010) != 0 || (sources & 0b101) == 0 && (sources & 1 << 8) != 0 ? "FNAV" : "INAV";
            }
        };
    }

    /** Whether RINEX 3 has a record for it. */
    static boolean isLegacy(String message) {
        return List.of("LNAV", "INAV", "FNAV", "D1", "D2", "FDMA", "SBAS").contains(message);
    }

    /** How many lines its record has at the least; 0 if it is not known. */
    static int lines(String message) {
        return switch (message) {
            case "FDMA", "SBAS" -> 4;
            case "CNAV", "CNV3", "L1NV", "L1OC", "L3OC" -> 9;
            case "CNV1", "CNV2" -> 10;
            default -> isLegacy(message) ? 8 : 0;
        };
    }

    /** Whether the numbers that give the orbit and the clock are all there. */
    static boolean isComplete(Constellation system, double[] values) {
        IntStream needed = isStateVector(system) ? IntStream.of(0, 1, 3, 4, 5, 7, 8, 9, 11, 12, 13)
                : IntStream.rangeClosed(0, Ephemeris.Term.IDOT.ordinal());
        return needed.allMatch(i -> i < values.length && Double.isFinite(values[i]));
    }
}
