package org.plumbline.io.tests;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Trimble's packets, written from their layout. */
final class TrimbleBytes {
    static final int CONCISE = 1;
    static final int ENHANCED = 2;
    /** L1 and L2 are there and valid. */
    static final int BOTH = 0x71;

    /** One satellite of an RT17 record. Its measurements follow from its number. */
    record Tracked(int prn, int state, int codes, int slips) {
        Tracked(int prn) {
            this(prn, BOTH, 6, 0);
        }
    }

    private TrimbleBytes() {
    }

    /** Big-endian: a Byte, Short, Integer, Float or Double by its size, or an array of bytes. */
    static byte[] pack(Object... values) {
        return pack(ByteOrder.BIG_ENDIAN, values);
    }

    static byte[] pack(ByteOrder order, Object[] values) {
        ByteBuffer out = ByteBuffer.allocate(Stream.of(values).mapToInt(v -> v instanceof byte[] b ? b.length : 8)
                .sum())
                .order(order);
        for (Object value : values) {
            switch (value) {
                case Byte one -> out.put(one);
                case Short two -> out.putShort(two);
                case Integer four -> out.putInt(four);
                case Float single -> out.putFloat(single);
                case Double number -> out.putDouble(number);
                default -> out.put((byte[]) value);
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    static byte[] bytes(int... values) {
        return pack(IntStream.of(values).mapToObj(value -> (byte) value).toArray());
    }

    static byte[] packet(int type, byte[] data) {
        byte[] packet = pack(bytes(2, 0x28, type, data.length), data, bytes(0, 3));
        reseal(packet);
        return packet;
    }

    static void reseal(byte[] stream) {
        for (int at = 0; at + 3 < stream.length && at + (stream[at + 3] & 0xff) + 5 < stream.length;
                at += (stream[at + 3] & 0xff) + 6) {
            int end = at + (stream[at + 3] & 0xff) + 4;
            stream[end] = (byte) IntStream.range(at + 1, end).map(i -> stream[i]).sum();
        }
    }

    private static List<byte[]> pages(int type, byte[] message, int size, BiFunction<Integer, Integer, byte[]> head) {
        int count = Math.ceilDiv(message.length, size);
        return IntStream.range(0, count).mapToObj(page -> packet(type, pack(head.apply(page, count),
                Arrays.copyOfRange(message, page * size, Math.min(message.length, (page + 1) * size))))).toList();
    }

    static List<byte[]> gsofPages(int number, int size, byte[]... records) {
        return pages(0x40, pack((Object[]) records), size, (page, count) -> bytes(number, page, count - 1));
    }

    static byte[] gsof(byte[]... records) {
        return pack(gsofPages(0, 246, records).toArray());
    }

    static byte[] record(int type, Object... values) {
        return pack(bytes(type, pack(values).length), pack(values));
    }

    static byte[] time(int week, int seconds, int flags1, int flags2) {
        return record(1, seconds * 1000, (short) week, bytes(9, flags1, flags2, 0));
    }

    static byte[] position(double height) {
        return record(2, Math.PI / 6, -Math.PI / 2, height);
    }

    static byte[] fix(int week, int seconds, double height) {
        return gsof(time(week, seconds, 0xbf, 7), position(height));
    }

    static List<byte[]> rt17Pages(double seconds, int layout, Tracked... satellites) {
        boolean concise = (layout & CONCISE) != 0;
        List<Object> values = new ArrayList<>(List.of(seconds * 1000, 0.25, (byte) satellites.length));
        for (Tracked one : satellites) {
            values.add(concise ? pack(bytes(one.prn, one.state, one.codes, 45), (short) 270)
                    : pack(bytes(one.prn, one.state, one.codes, 1), (short) 45, (short) 270));
            if ((one.state & 64) != 0) {
                values.add(concise ? pack((byte) 181, 2e7 + one.prn, -1e8 - one.prn, -1234.5f)
                        : pack(45.25, 2e7 + one.prn, -1e8 - one.prn, -1234.5, 0.0));
            }
            if ((one.state & 1) != 0) {
                values.add(concise ? pack((byte) 122, -8e7 - one.prn, 3.5f) : pack(30.5, -8e7 - one.prn, 3.5));
            }
            if ((layout & ENHANCED) != 0) {
                values.add(concise ? bytes(77, one.slips, 0) : pack(bytes(77, one.slips, 0, 0), -962.0));
            }
        }
        return pages(0x57, pack(values.toArray()), 244,
                (page, count) -> bytes(0, page + 1 << 4 | count, (int) seconds, layout));
    }

    static byte[] rt17(double seconds, int layout, Tracked... satellites) {
        return pack(rt17Pages(seconds, layout, satellites).toArray());
    }

    static byte[] rt17(double seconds) {
        return rt17(seconds, CONCISE, new Tracked(5), new Tracked(32));
    }

    static byte[] rt27() {
        return packet(0x57, pack(bytes(6, 0x11, 0, 0), new byte[60]));
    }

    /** Healthy but for bit 0, with URA index 2, P code on L2 and the usual fit. */
    static byte[] ephemeris(int prn, int week, int sent, int toe) {
        return packet(0x55, pack(bytes(1, prn), (short) week, (short) 0x18a, bytes(0, 0x8a), sent, toe, toe, -1e-8,
                1e-19, 2e-12, 3e-4, 40.0, 1.5e-9, 0.5, 1e-6, 0.01, 2e-6, 5153.6, 3e-8, -0.25, 4e-8, 0.3, 250.0, 0.75,
                -2.5e-9, 1e-10, 1 << 1 | 1 << 4 | 2 << 11));
    }

    static byte[] ionosphere() {
        return packet(0x55, pack(bytes(3, 0), 1e-8, 2e-8, -6e-8, -1e-7, 9e4, 8e4, -2e5, -6e5, new byte[57]));
    }
}
