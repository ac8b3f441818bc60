package org.plumbline.core.gnss;

import java.util.Optional;
import java.util.stream.Stream;

/** A satellite system. Later releases may add some. */
public enum Constellation {
    /** The system of the United States. */
    GPS('G'),
    /** Russia's. */
    GLONASS('R'),
    /** The European Union's. */
    GALILEO('E'),
    /** China's. */
    BEIDOU('C'),
    /** Japan's regional system. */
    QZSS('J'),
    /** India's regional system, also called IRNSS. */
    NAVIC('I'),
    /** The geostationary satellites of any augmentation system. */
    SBAS('S');

    private final char letter;

    Constellation(char letter) {
        this.letter = letter;
    }

    /** Its letter in RINEX. */
    public char letter() {
        return letter;
    }

    /** The system with that letter, if there is one. */
    public static Optional<Constellation> of(char letter) {
        return Stream.of(values()).filter(system -> system.letter == letter).findFirst();
    }

    /**
     * The carrier's frequency in Hz, or NaN if the system has no such band. Source: RINEX 4.02, tables 10 to 16.
     *
     * @param band RINEX's digit; BeiDou's B1I is 2
     * @param channel the frequency number of a GLONASS satellite, from -7 to 6. Other systems ignore it
     */
    public double frequency(int band, int channel) {
        if (this == GLONASS) {
            return switch (band) {
                case 1 -> 1602e6 + 562_500.0 * channel;
                case 2 -> 1246e6 + 437_500.0 * channel;
                case 3 -> 1202.025e6;
                case 4 -> 1600.995e6;
                case 6 -> 1248.06e6;
                default -> Double.NaN;
            };
        }
        return switch (band) {
            case 1 -> 1575.42e6;
            case 2 -> this == BEIDOU ? 1561.098e6 : this == GPS || this == QZSS ? 1227.6e6 : Double.NaN;
            case 5 -> 1176.45e6;
            case 6 -> this == BEIDOU ? 1268.52e6 : this == GALILEO || this == QZSS ? 1278.75e6 : Double.NaN;
            case 7 -> this == BEIDOU || this == GALILEO ? 1207.14e6 : Double.NaN;
            case 8 -> this == BEIDOU || this == GALILEO ? 1191.795e6 : Double.NaN;
            case 9 -> this == NAVIC ? 2492.028e6 : Double.NaN;
            default -> Double.NaN;
        };
    }
}
