package org.plumbline.io.novatel;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The IMUs of SPAN, by the names and numbers that its logs use, each with the size of a count.
 *
 * <p>Source: the table "Raw IMU Scale Factors" of NovAtel's OEM7 manual, as novatel/novatel_oem7_driver has it. That
 * driver's foot of 1/3.2808 m is 12 mGal off at 1 g, and is not taken over. The Epsons' rates are from the
 * manual's page RAWIMUSX.
 *
 * <p>The manual's table itself was not at hand. A second reader's copy of it agrees for 16 of the 23 types, and lacks
 * the others.
 */
enum ImuType {
    HG1700_AG11(1, 0x1p-33, feet(0x1p-27)),
    HG1700_AG17(4, 0x1p-33, feet(0x1p-26)),
    HG1900_CA29(5, 0x1p-33, feet(0x1p-27)),
    LN200(8, 0x1p-19, 0x1p-14),
    HG1700_AG58(11, 0x1p-33, feet(0x1p-27)),
    HG1700_AG62(12, 0x1p-33, feet(0x1p-26)),
    IMAR_FSAS(13, Math.toRadians(0.1 * 0x1p-8 / 3600), 0.05 * 0x1p-15),
    /** The IMU-CPT. Its gyros' number is that of the FSAS in degrees, but is radians. */
    KVH_COTS(16, 0.1 * 0x1p-8 / 3600, 0.05 * 0x1p-15),
    HG1930_AA99(20, 0x1p-33, feet(0x1p-27)),
    ISA100C(26, 1e-9, 2e-8),
    HG1900_CA50(27, 0x1p-33, feet(0x1p-27)),
    HG1930_CA50(28, 0x1p-33, feet(0x1p-27)),
    ADIS16488(31, Math.toRadians(720 * 0x1p-31), 200 * 0x1p-31),
    STIM300(32, Math.toRadians(0x1p-21), 0x1p-22),
    KVH_1750(33, 0.1 * 0x1p-8 / 3600, 0.05 * 0x1p-15),
    /** Epson's count rates, in degrees a second and thousandths of g, so each is divided by its samples a second. */
    EPSON_G320(41, Math.toRadians(0.008 * 0x1p-16) / 125, milliG(0.2 * 0x1p-16) / 125),
    LITEF_MICROIMU(52, 1e-9, 2e-8),
    STIM300D(56, Math.toRadians(0x1p-21), 0x1p-22),
    HG4930_AN01(58, 0x1p-33, 0x1p-29),
    EPSON_G370(61, Math.toRadians(0.0151515 * 0x1p-16) / 200, milliG(0.4 * 0x1p-16) / 200),
    EPSON_G320_200HZ(62, Math.toRadians(0.008 * 0x1p-16) / 200, milliG(0.2 * 0x1p-16) / 200),
    HG4930_AN04(68, 0x1p-33, 0x1p-29),
    HG4930_AN04_400HZ(69, 0x1p-33, 0x1p-29);

    final int code;
    /** Radians in a count. */
    final double angle;
    /** Metres a second in a count. */
    final double velocity;

    ImuType(int code, double angle, double velocity) {
        this.code = code;
        this.angle = angle;
        this.velocity = velocity;
    }

    private static double feet(double feet) {
        return 0.3048 * feet;
    }

    private static double milliG(double thousandths) {
        return 9.80665e-3 * thousandths;
    }

    static Optional<ImuType> of(int code) {
        return Stream.of(values()).filter(type -> type.code == code).findFirst();
    }

    /** By its number, or its name in any case and with any punctuation. */
    static Optional<ImuType> of(String name) {
        String key = keyOf(name);
        return Stream.of(values()).filter(type -> key.equals(keyOf(type.name())) || key.equals(String.valueOf(
                type.code))).findFirst();
    }

    private static String keyOf(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("^IMU|[^A-Z0-9]", "");
    }

    /**
     * The temperature in °C that a status word holds; NaN where its layout is not known. The HG1700 has whole degrees
     * in its second byte. The G320 has 16 bits at the top, to be scaled as Epson's data sheet says.
     */
    double temperature(int status) {
        return switch (this) {
            case HG1700_AG11, HG1700_AG17, HG1700_AG58, HG1700_AG62 -> (byte) (status >> 8);
            case EPSON_G320, EPSON_G320_200HZ -> 25 - 0.0037918 * ((status >> 16) - 2634);
            default -> Double.NaN;
        };
    }
}
