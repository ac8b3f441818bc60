package org.plumbline.io.tags;

import java.util.Arrays;
import org.plumbline.core.extension.Source;
import org.plumbline.core.records.TextFormat;

/** The two forms of a record: that of TAGS, and that of the same maker's Air-Sea II, which lacks the last field. */
record MeterFormats(TextFormat tags, TextFormat airSea) {
    /** Of the records that start with an id, in files with that ending. The widths are those of TAGS. */
    static MeterFormats of(String id, String ending, int... widths) {
        return new MeterFormats(format("TAGS " + ending, id, widths),
                format("Air-Sea II " + ending, id, Arrays.copyOf(widths, widths.length - 1)));
    }

    private static TextFormat format(String name, String id, int[] widths) {
        return TextFormat.fixedWidth(name, widths, record -> RecordStamps.looksRight(record, id));
    }

    boolean recognises(Source source) {
        return tags.recognises(source) || airSea.recognises(source);
    }

    /** The one that a file has. All its records must have the same. */
    TextFormat in(Source source) {
        return !tags.recognises(source) && airSea.recognises(source) && hasWholeLine(source) ? airSea : tags;
    }

    /** A lone record without a line ending may be one of TAGS that is cut off. */
    private static boolean hasWholeLine(Source source) {
        return !TextFormat.firstLines(source).isEmpty();
    }
}
