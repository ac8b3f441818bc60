package org.plumbline.io.tests;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** B, E and S files of a made-up receiver, whose true ranges are known. */
final class AshtechFiles {
    static final double LIGHT = 299_792_458;
    static final double[] HERTZ = {1575.42e6, 1575.42e6, 1227.6e6};
    static final int HEADER = 90;
    static final int EPOCH = 67 + 5 * 97;

    private AshtechFiles() {
    }

    /** Metres to a satellite, some seconds after the start. */
    static double range(int prn, double seconds) {
        return 2.1e7 + 1e5 * prn + (150 * prn - 400) * seconds;
    }

    /** Where a satellite's block is in the file. */
    static int block(int epoch, int prn, int signal) {
        return HEADER + epoch * EPOCH + 67 + (prn - 1) * 97 + 4 + 31 * signal;
    }

    /**
     * Satellites 1 to 5, once a second, from the equator at 90 degrees east and 100 m up.
     *
     * @param clock how many seconds the receiver's clock is ahead at each epoch
     */
    static ByteBuffer observations(double first, double... clock) {
        ByteBuffer bytes = ByteBuffer.allocate(HEADER + clock.length * EPOCH).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("Version:\0\0\3Z-XII3\0jun1C63\0\0\0\0\0\0002J00".getBytes(StandardCharsets.US_ASCII))
                .put(47, (byte) 3).position(HEADER);
        for (int epoch = 0; epoch < clock.length; epoch++) {
            bytes.put("SITE".getBytes(StandardCharsets.US_ASCII)).putDouble((first + epoch) % 604_800).putDouble(0)
                    .putDouble(6_378_237).putDouble(0).putFloat(1).putFloat(2).putFloat(3).putDouble(12_345)
                    .putDouble(0).putShort((short) 250).put((byte) 5);
            for (int prn = 1; prn <= 5; prn++) {
                bytes.put(new byte[] {(byte) prn, 45, 90, (byte) prn});
                double range = range(prn, epoch - clock[epoch]);
                for (double hertz : HERTZ) {
                    bytes.putDouble(range / LIGHT + clock[epoch]).putFloat(0.5f).putShort((short) 100)
                            .put(new byte[] {0, 2, 24, (byte) 230, 0})
                            .putInt((int) Math.round(1e4 * (150 * prn - 400) * hertz / LIGHT))
                            .putDouble(range * hertz / LIGHT - 1_000_003 * prn);
                }
            }
        }
        return bytes;
    }

    /** One record for each of satellites 1 to 3. */
    static byte[] ephemerides(int week, int received, int toe) {
        ByteBuffer bytes = ByteBuffer.allocate(3 * 129).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < bytes.limit(); at += 129) {
            bytes.put(at, (byte) (1 + at / 129)).putShort(at + 1, (short) week).putInt(at + 3, received)
                    .putFloat(at + 7, 0x1p-28f).putInt(at + 11, 300).putInt(at + 15, toe).putInt(at + 31, 44)
                    .putDouble(at + 39, -0.5).putDouble(at + 47, 0.01).putDouble(at + 55, 5153.6).putInt(at + 63, toe)
                    .putDouble(at + 107, 0.3).putShort(at + 123, (short) 2);
        }
        return bytes.array();
    }

    static String site(int week, int end, String before, String after) {
        return String.format(Locale.ROOT, """
                ************ SITE INFORMATION *********************************
                NAME  WORDS   WEEK   TIME    SES RCR ANT MMDD OPR CODE             TYPE
                SITE  1000 %s   %s    A  017 042 ____ KB_ _____________  GEODETIC

                          HI   T-DRY T-WET  HUMIDITY  PRESSURE
                BEFORE  %s    0     0      0        0.0
                AFTER   %s    0     0      0        0.0
                """, week, end, before, after).replace("\n", "\r\n");
    }
}
