package org.plumbline.io.text;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.input.ReaderInputStream;
import org.plumbline.core.extension.Source;

/** The encoding of some text, as ICU's detector finds it. An instance serves one thread. */
public final class TextEncoding {
    /** That of text which is not Unicode. */
    static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final List<Charset> UTF_16 = List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);
    /** ICU knows UTF-16 by this many bytes at its start. */
    private static final int START = 30;
    /** Of 100. ICU gives UTF-8 at least 80 if it is valid, and UTF-16 this for four Latin characters. */
    private static final int CONFIDENT = 50;

    private final CharsetDetector detector = new CharsetDetector();

    /**
     * ICU tells code pages apart by the letters of prose, which tables lack, so it is asked about Unicode alone. The
     * library juniversalchardet 2.5.2 is no better: it takes a column of {@code 44°30'N} in Windows-1252 for Chinese,
     * and misses UTF-16 that has no byte-order mark.
     */
    @SuppressWarnings("deprecation")
    public TextEncoding() {
        for (String name : CharsetDetector.getAllDetectableCharsets()) {
            detector.setDetectableCharset(name, name.equals("UTF-8") || name.startsWith("UTF-16"));
        }
    }

    /** The encoding of these bytes. */
    public Charset of(byte[] bytes) {
        CharsetMatch match = detector.setText(bytes).detect();
        return match != null && match.getConfidence() >= CONFIDENT ? Charset.forName(match.getName()) : WINDOWS;
    }

    /** The same text with one byte for each ASCII character: UTF-16 becomes UTF-8, and any other stays as it is. */
    public static Source narrow(Source source) throws IOException {
        byte[] head = source.head();
        Charset charset = new TextEncoding().of(Arrays.copyOf(head, Math.min(head.length, START)));
        if (!UTF_16.contains(charset)) {
            return source;
        }
        return source.derive("", problems -> ReaderInputStream.builder().setCharset(StandardCharsets.UTF_8)
                .setReader(new InputStreamReader(source.open(problems), charset)).get());
    }
}
