package org.plumbline.io.trimble;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GnssReader;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.gnss.GnssSink;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problems;

/** Trimble's own files, whose layouts are not public. They are read through the user's converter. */
public final class ClosedReader implements GnssReader {
    private static final Pattern PACKED = Pattern.compile("(?s).*\\.(t0[0124]|r00)");
    private static final Pattern T04 = Pattern.compile("(?s)\\x00{3}\\x0d.{13}(\\x05...BZh|\\x08...\\(\\xb5/\\xfd)");
    private static final int CHAIN = 4;
    private static final Declaration DECLARATION = Declaration.of("trimble-closed", "Trimble T00 to T04 and DAT",
            "Closed formats, read through the converter that " + Converter.COMMAND + " names.");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Role role() {
        return Role.RECEIVER;
    }

    @Override
    public int bid(Source source) {
        String head = new String(source.head(), StandardCharsets.ISO_8859_1);
        boolean binary = head.chars().anyMatch(c -> c < '\t');
        if (T04.matcher(head).lookingAt()) {
            return CERTAIN;
        }
        if (PACKED.matcher(source.name()).matches() && !head.isEmpty()) {
            return binary ? LIKELY + 10 : POSSIBLE / 2;
        }
        return binary && isChain(head) ? LIKELY + 10 : NO;
    }

    /** A DAT file is records that each start with "t" and a length, which takes two bytes in types 17 and 27. */
    private static boolean isChain(String head) {
        int records = 0;
        for (int at = 0; at + 4 <= head.length() && records < 2 * CHAIN; records++) {
            int type = head.charAt(at + 3);
            int length = head.charAt(at + 1) + (type == 17 || type == 27 ? head.charAt(at + 2) << 8 : 0);
            if (head.charAt(at) != 't' || length < 4) {
                break;
            }
            at += length;
        }
        return records >= CHAIN;
    }

    @Override
    public void stream(Source source, ReadOptions options, GnssSink sink, Handover handover, Problems problems)
            throws IOException {
        Converter converter = Converter.configured().orElseThrow(() -> new BadInputException(source.place(),
                "This is one of Trimble's closed formats, which only a converter can read.",
                "Convert it with Trimble's Convert to RINEX, and use the RINEX files in its place. Or set "
                        + Converter.COMMAND + " to the converter's command, such as: " + Converter.EXAMPLE));
        try (Conversion conversion = new Conversion(source)) {
            List<Path> written = conversion.run(converter, problems);
            List<String> read = new ArrayList<>();
            for (Path file : written) {
                String name = String.valueOf(file.getFileName());
                if (handover.stream(source.derive(name, Source.of(file)::open), options.withReader(""))) {
                    read.add(name);
                }
            }
            if (read.isEmpty()) {
                throw new BadInputException(source.place(), "The converter wrote nothing that a reader knows"
                        + written.stream().map(file -> ", only " + file.getFileName()).findFirst().orElse("") + "."
                        + conversion.lastWords(), "Make " + Converter.COMMAND + " write RINEX into {output}. A DAT "
                                + "or TGD file is closed too, and needs a second step.");
            }
            problems.note(source.place(), "Converted with " + converter.words().getFirst() + ", and read as "
                    + String.join(" and ", read) + ".");
        }
    }
}
