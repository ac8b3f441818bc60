package org.plumbline.io.novatel;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.gnss.Signal;

/** The satellite and signal of a tracking status. Source: the RANGE log's table of channel tracking status. */
final class Signals {
    /** The system of the L-band channels, which carry corrections and no ranges. */
    static final int OTHER = 7;

    private static final Constellation[] SYSTEMS = {Constellation.GPS, Constellation.GLONASS, Constellation.SBAS,
        Constellation.GALILEO, Constellation.BEIDOU, Constellation.QZSS, Constellation.NAVIC};
    /** Each system's signal types, with their names in RINEX. */
    private static final List<String> TYPES = List.of("0=1C 5=2P 9=2W 14=5Q 16=1L 17=2S", "0=1C 1=2C 5=2P 6=3Q",
            "0=1C 6=5I", "2=1C 6=6B 7=6C 12=5Q 17=7Q 20=8Q", "0=2I 1=7I 2=6I 4=2I 5=7I 6=6I 7=1P 9=5P 11=7D",
            "0=1C 14=5Q 16=1L 17=2S 24=1E 27=6L 28=6S", "0=5A");
    /** Each system's first and last PRN, and what is taken off it for RINEX. */
    private static final int[][] PRNS = {{1, 32, 0}, {38, 69, 37}, {120, 158, 100}, {1, 36, 0}, {1, 63, 0},
        {193, 202, 192}, {1, 14, 0}};
    private static final int SBAS = 2;
    /** QZSS's L1S is tracked as SBAS, with ten PRNs from this one. */
    private static final int FIRST_L1S = 183;
    private static final Signal L1S = Signal.of("1Z");

    private Signals() {
    }

    /** What one channel tracks. */
    record Tracked(Satellite satellite, Signal signal) {
    }

    static int systemOf(int status) {
        return status >> 16 & 7;
    }

    static int typeOf(int status) {
        return status >> 21 & 31;
    }

    /** Empty if either is unknown, as is a GLONASS satellite's slot until it has been decoded. */
    static Optional<Tracked> identify(int status, int prn) {
        int system = systemOf(status);
        if (system == SBAS && typeOf(status) == 0 && prn >= FIRST_L1S && prn < FIRST_L1S + 10) {
            return Optional.of(new Tracked(new Satellite(Constellation.QZSS, prn - FIRST_L1S + 1), L1S));
        }
        if (system == OTHER || prn < PRNS[system][0] || prn > PRNS[system][1]) {
            return Optional.empty();
        }
        String key = typeOf(status) + "=";
        return Stream.of(TYPES.get(system).split(" ")).filter(entry -> entry.startsWith(key)).findFirst()
                .map(entry -> new Tracked(new Satellite(SYSTEMS[system], prn - PRNS[system][2]),
                        Signal.of(entry.substring(key.length()))));
    }
}
