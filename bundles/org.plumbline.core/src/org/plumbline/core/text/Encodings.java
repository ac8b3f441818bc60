package org.plumbline.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Brings text to a form in which every ASCII character is one byte. */
final class Encodings {
    private static final int PROBE = 8;

    private Encodings() {
    }

    /** The stream without its byte-order mark, and turned into UTF-8 if it is UTF-16. */
    static InputStream asBytes(InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, PROBE);
        byte[] head = in.readNBytes(PROBE);
        String start = HexFormat.of().formatHex(head);
        int mark = start.startsWith("efbbbf") ? 3 : start.startsWith("fffe") || start.startsWith("feff") ? 2 : 0;
        in.unread(head, mark, head.length - mark);
        if (start.matches("fffe.*|((?!00)..00){4}")) {
            return new Recoded(new InputStreamReader(in, StandardCharsets.UTF_16LE));
        }
        if (start.matches("feff.*|(00(?!00)..){4}")) {
            return new Recoded(new InputStreamReader(in, StandardCharsets.UTF_16BE));
        }
        return in;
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
