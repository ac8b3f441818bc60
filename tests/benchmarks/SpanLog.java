import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.zip.CRC32;

/**
 * A made-up SPAN log that runs over a week's end: RANGECMP and INSPVAS at 10 Hz and RAWIMUS at 100 Hz. GPS, GLONASS and
 * Galileo satellites rise, set and slip, with about 28 in view on two frequencies each.
 */
final class SpanLog {
    private static final double LIGHT = 299_792_458;
    private static final long WEEK = 604_800_000;
    /** Milliseconds of GPS time. */
    private static final long START = 2301 * WEEK - 600_000;
    /** Of each system: its code, its first PRN, how many satellites it has, and the type of each of two signals. */
    private static final int[][] SYSTEMS = {{0, 1, 32, 0, 9}, {1, 38, 24, 0, 5}, {3, 1, 24, 2, 12}};
    /** Hz. GLONASS's are those of its channel 0, followed by the steps between channels. */
    private static final double[][] CARRIERS = {{1575.42e6, 1227.6e6, 0, 0}, {1602e6, 1246e6, 562_500, 437_500},
        {1575.42e6, 1176.45e6, 0, 0}};
    private static final double ORBIT = 43_080;
    private static final double IN_VIEW = 0.35 * ORBIT;

    private final Random random = new Random(1);
    private final ByteBuffer record = ByteBuffer.allocate(1 << 13).order(ByteOrder.LITTLE_ENDIAN);
    private final CRC32 crc = new CRC32();
    private final OutputStream out;
    private long size;

    private SpanLog(OutputStream out) {
        this.out = out;
    }

    /** Writes at least so many bytes, and says how many epochs that is. */
    static long write(Path file, long bytes) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 20)) {
            SpanLog log = new SpanLog(out);
            for (int slot = 0; slot < 24; slot++) {
                log.glonassEphemeris(slot);
            }
            long epochs = 0;
            while (log.size < bytes) {
                log.epoch(START + 100 * epochs++);
            }
            return epochs;
        }
    }

    /** The peer takes the frequency numbers from these. */
    private void glonassEphemeris(int slot) throws IOException {
        begin(723, START).putShort((short) (38 + slot)).putShort((short) (slot % 14)).putShort((short) 1)
                .putShort((short) (START / WEEK)).putInt((int) (START % WEEK) - 282_000).putInt(10_782)
                .put(new byte[12]).putDouble(2.55e7).put(new byte[108]);
        end(false);
    }

    private void epoch(long millis) throws IOException {
        begin(140, millis).putInt(0);
        double time = (millis - START) / 1000.0;
        for (int system = 0; system < SYSTEMS.length; system++) {
            for (int number = 0; number < SYSTEMS[system][2]; number++) {
                double risen = (time + ORBIT * (number + 0.3 * system) / SYSTEMS[system][2]) % ORBIT;
                for (int band = 0; band < 2 && risen < IN_VIEW; band++) {
                    signal(system, number, band, risen);
                }
            }
        }
        record.putInt(28, (record.position() - 32) / 24);
        end(false);
        beginShort(508, millis).putDouble(40 + 1e-5 * time).putDouble(-100).putDouble(6000).put(new byte[48]).putInt(3);
        end(true);
        for (int sample = 0; sample < 10; sample++) {
            beginShort(325, millis + 10 * sample).putInt(0x77);
            random.ints(6, -50_000, 50_000).forEach(record::putInt);
            end(true);
        }
    }

    private void signal(int system, int number, int band, double risen) {
        int channel = system == 1 ? number % 14 : 0;
        double wavelength = LIGHT / (CARRIERS[system][band] + (channel - 7) * CARRIERS[system][2 + band]);
        double angle = Math.PI * risen / IN_VIEW;
        double range = 25.5e6 - 5e6 * Math.sin(angle);
        double doppler = 5e6 * Math.cos(angle) * Math.PI / IN_VIEW / wavelength + 0.05 * random.nextGaussian();
        // Lock is lost, and the ambiguity changes, every 1000 s or so.
        double arc = 1000 + 10 * number + band;
        double cycles = range / wavelength + 17 * Math.floor(risen / arc) + 0.01 * random.nextGaussian();
        long strength = Math.round(15 + 15 * Math.sin(angle) - 5 * band);
        record.putInt(0x1c04 | SYSTEMS[system][0] << 16 | SYSTEMS[system][3 + band] << 21)
                .putLong(Math.round(128 * (range + 0.3 * random.nextGaussian())) << 28
                        | Math.round(256 * doppler) & 0xfff_ffff)
                .putInt((int) (Math.round(-256 * cycles) % (1L << 31)))
                .putLong((long) channel << 42 | strength << 37 | (long) (32 * (risen % arc)) << 16
                        | SYSTEMS[system][1] + number << 8 | 0x22);
    }

    private ByteBuffer begin(int id, long millis) {
        return record.clear().putInt(0x1c1244aa).putShort((short) id).put(new byte[7]).put((byte) 180)
                .putShort((short) (millis / WEEK)).putInt((int) (millis % WEEK)).putLong(0);
    }

    /** With the time again at the body's start. */
    private ByteBuffer beginShort(int id, long millis) {
        return record.clear().putInt(0x1344aa).putShort((short) id).putShort((short) (millis / WEEK))
                .putInt((int) (millis % WEEK)).putInt((int) (millis / WEEK)).putDouble(millis % WEEK / 1000.0);
    }

    private void end(boolean brief) throws IOException {
        if (brief) {
            record.put(3, (byte) (record.position() - 12));
        } else {
            record.putShort(8, (short) (record.position() - 28));
        }
        crc.reset();
        crc.update(new byte[] {-1, -1, -1, -1});
        crc.update(record.array(), 0, record.position());
        record.putInt(~(int) crc.getValue());
        out.write(record.array(), 0, record.position());
        size += record.position();
    }
}
