package org.plumbline.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** Brings text to a form in which every ASCII character is one byte. */
public final class Encodings {
    private static final int PROBE = 8;

    private Encodings() {
    }

    /** The stream without its byte-order mark, and turned into UTF-8 if it is UTF-16. */
    public static InputStream asBytes(InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, PROBE);
        byte[] head = in.readNBytes(PROBE);
        boolean utf8 = head.length >= 3 && head[0] == (byte) 0xef && head[1] == (byte) 0xbb && head[2] == (byte) 0xbf;
        int mark = utf8 ? 3 : isMarked(head, 0) || isMarked(head, 1) ? 2 : 0;
        in.unread(head, mark, head.length - mark);
        if (isWide(head, 0) || isWide(head, 1)) {
            return new Recoded(new InputStreamReader(in,
                    isWide(head, 0) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE));
        }
        return in;
    }

    /** Whether many of the first bytes are control characters that no text has. */
    static boolean isBinary(byte[] head) {
        int looked = Math.min(head.length, 256);
        int controls = 0;
        for (int i = 0; i < looked; i++) {
            controls += head[i] >= 0 && head[i] < '\t' ? 1 : 0;
        }
        return controls > looked / 32 && !isWide(head, 0) && !isWide(head, 1);
    }

    /** Whether it starts with UTF-16's mark, with each character's low byte at an offset of 0 or 1. */
    private static boolean isMarked(byte[] head, int low) {
        return head.length >= 2 && head[low] == (byte) 0xff && head[1 - low] == (byte) 0xfe;
    }

    /** Whether it is UTF-16, by its mark or by the zeros between ASCII characters. */
    private static boolean isWide(byte[] head, int low) {
        boolean zeros = head.length >= PROBE;
        for (int i = 0; zeros && i < PROBE; i += 2) {
            zeros = head[i + low] != 0 && head[i + 1 - low] == 0;
        }
        return zeros || isMarked(head, low);
    }

    private static final class Recoded extends InputStream {
        private final Reader reader;
        private final char[] chars = new char[8192];
        private byte[] bytes = {};
        private int position;

        Recoded(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            if (position == bytes.length) {
                int count = reader.read(chars, 0, chars.length - 1);
                if (count < 0) {
                    return -1;
                }
                if (Character.isHighSurrogate(chars[count - 1])) {
                    count += Math.max(0, reader.read(chars, count, 1));
                }
                bytes = new String(chars, 0, count).getBytes(StandardCharsets.UTF_8);
                position = 0;
            }
            return bytes[position++] & 0xff;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }
}
