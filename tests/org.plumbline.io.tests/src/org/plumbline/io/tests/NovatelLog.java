package org.plumbline.io.tests;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.Problems;
import org.plumbline.tests.support.Recorded;

/** Writes a NovAtel log from the layouts, with a checksum that is computed bit by bit. */
final class NovatelLog {
    static final int WEEK = 2100;
    /** Phase lock, parity known and code lock. */
    static final int LOCKED = 0x1c04;
    static final double L1 = 299_792_458 / 1575.42e6;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final List<Integer> ends = new ArrayList<>();
    private int week = WEEK;
    private int type = 2;
    private int timeStatus = 180;

    /** One signal. Its accumulated Doppler range is the phase with the other sign. */
    record Tracked(int status, int prn, int frequency, double range, double adr, double doppler, double lock) {
        static Tracked gps(double lock) {
            return gps(LOCKED, lock);
        }

        static Tracked gps(int status, double lock) {
            return new Tracked(status, 7, 0, 21_000_000.5, -110_355_000.25, -1140.25, lock);
        }
    }

    /** The header's week, message type and time status from here on. */
    NovatelLog header(int newWeek, int newType, int newTimeStatus) {
        week = newWeek;
        type = newType;
        timeStatus = newTimeStatus;
        return this;
    }

    /** Packs each value at the width of its type. */
    static byte[] pack(Object... values) {
        ByteBuffer out = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
        for (Object value : values) {
            switch (value) {
                case Byte one -> out.put(one);
                case Short one -> out.putShort(one);
                case Integer one -> out.putInt(one);
                case Float one -> out.putFloat(one);
                case Double one -> out.putDouble(one);
                case double[] several -> DoubleStream.of(several).forEach(out::putDouble);
                case String text -> out.put(Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), 16));
                default -> out.put((byte[]) value);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    NovatelLog add(int id, double seconds, Object... values) {
        byte[] body = pack(values);
        return sealed(pack(0x1c1244aa, (short) id, (byte) type, (byte) 32, (short) body.length, (short) 0, (byte) 99,
                (byte) timeStatus, (short) week, (int) Math.round(1000 * seconds), 0, 0, body));
    }

    NovatelLog addShort(int id, double seconds, Object... values) {
        byte[] body = pack(values);
        return sealed(pack(body.length << 24 | 0x1344aa, (short) id, (short) week, (int) Math.round(1000 * seconds),
                body));
    }

    /** An ASCII record, from its # or % up to the star. */
    NovatelLog line(String text) {
        byte[] plain = text.getBytes(StandardCharsets.US_ASCII);
        raw(text + "*" + HexFormat.of().toHexDigits(crc(plain, 1, plain.length)));
        ends.add(bytes.size());
        return raw("\r\n");
    }

    /** An ASCII record with the long header. */
    NovatelLog line(String name, double seconds, String body) {
        return line("#" + name + ",COM1,0,50.0,FINESTEERING," + week + "," + seconds + ",02000020,5103,16248;" + body);
    }

    NovatelLog raw(String text) {
        bytes.writeBytes(text.getBytes(StandardCharsets.ISO_8859_1));
        return this;
    }

    NovatelLog range(double seconds, Tracked... channels) {
        return add(43, seconds, channels.length, pack(Stream.of(channels).map(one -> pack((short) one.prn,
                (short) one.frequency, one.range, 0.05f, one.adr, 0.005f, (float) one.doppler, 45f, (float) one.lock,
                one.status)).toArray()));
    }

    NovatelLog rangeCmp(double seconds, Tracked... channels) {
        return add(140, seconds, channels.length, pack(Stream.of(channels).map(NovatelLog::compressed).toArray()));
    }

    static byte[] compressed(Tracked one) {
        long[][] fields = {{one.status, 32}, {Math.round(256 * one.doppler), 28}, {Math.round(128 * one.range), 36},
            {Math.round(256 * one.adr) % (256 * 8_388_608L), 32}, {3, 4}, {5, 4}, {one.prn, 8},
            {Math.min((long) (32 * one.lock), 0x1f_ffff), 21}, {45 - 20, 5}, {one.frequency, 6}};
        BitSet bits = new BitSet();
        int at = 0;
        for (long[] field : fields) {
            for (int bit = 0; bit < field[1]; bit++) {
                bits.set(at++, (field[0] >> bit & 1) == 1);
            }
        }
        return Arrays.copyOf(bits.toByteArray(), 24);
    }

    /** At 1000 m above sea level, where that is 17 m below the ellipsoid. */
    NovatelLog bestpos(double seconds, int status, int positionType, int datum) {
        return add(42, seconds, status, positionType, 51.25, -114.5, 1000.0, -17f, datum, 0.5f, 0.25f, 1.5f, 0, 0f, 0f,
                (byte) 14, (byte) 12, new byte[6]);
    }

    static byte[] inspva(double seconds, int status) {
        return pack(WEEK, seconds, new double[] {51.25, -114.5, 983, 1, 2, 3, 4, 5, 6}, status);
    }

    private NovatelLog sealed(byte[] record) {
        bytes.writeBytes(pack(record, crc(record, 0, record.length)));
        ends.add(bytes.size());
        return this;
    }

    static int crc(byte[] bytes, int from, int to) {
        int crc = 0;
        for (int i = from; i < to; i++) {
            crc ^= bytes[i] & 0xff;
            for (int bit = 0; bit < 8; bit++) {
                crc = crc >>> 1 ^ (crc & 1) * 0xedb88320;
            }
        }
        return crc;
    }

    /** Mends the checksums of a damaged copy, where this log has them. */
    void reseal(byte[] copy) {
        byte[] whole = bytes();
        int start = 0;
        for (int end : ends) {
            boolean binary = whole[start] == (byte) 0xaa;
            byte[] seal = binary ? pack(crc(copy, start, end - 4))
                    : HexFormat.of().toHexDigits(crc(copy, start + 1, end - 9)).getBytes(StandardCharsets.US_ASCII);
            System.arraycopy(seal, 0, copy, end - seal.length, seal.length);
            start = binary ? end : end + 2;
        }
    }

    /** How many whole records lie in the first bytes. */
    long recordsWithin(int length) {
        return ends.stream().filter(end -> end <= length).count();
    }

    byte[] bytes() {
        return bytes.toByteArray();
    }

    Path in(Path folder) {
        return Samples.write(folder, "SPAN_1.LOG", bytes());
    }

    Recorded read(Path folder, Problems problems) {
        return Recorded.of(in(folder), ReadOptions.NONE, problems);
    }
}
