package org.plumbline.io.rinex;

import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.core.extension.Source;
import org.plumbline.core.problem.BadInputException;

/**
 * The first line of a RINEX header.
 *
 * @param hundredths 304 for version 3.04
 * @param type O for observations, C for clocks, and for navigation N or RINEX 2's letter for another system
 * @param system its letter, M for several, or a blank
 */
record Version(int hundredths, char type, char system) {
    private static final Pattern START = Pattern.compile("\\s*(\\d)(?:\\.(\\d\\d?)0*)?\\s+([A-Za-z]).*");
    /** A transfer by mail or a script can leave some lines before the header. */
    static final int LINES_BEFORE = 20;

    static Optional<Version> of(HeaderLine line) {
        Matcher found = START.matcher(line.text());
        if (!line.is(HeaderLine.VERSION) || !found.matches()) {
            return Optional.empty();
        }
        String decimals = (Objects.requireNonNullElse(found.group(2), "") + "00").substring(0, 2);
        return Optional.of(new Version(Integer.parseInt(found.group(1) + decimals),
                Character.toUpperCase(found.group(3).charAt(0)), Line.of(line.text()).at(40)));
    }

    /** The bid on a file that must be of one of these types. */
    static int bid(Source source, String types) {
        return Lines.bid(source, LINES_BEFORE,
                line -> of(line).filter(version -> types.indexOf(version.type) >= 0).isPresent());
    }

    /** Reads on to this line, which must be of one of these types and of a version that is known. */
    static Version read(Lines lines, String types) throws IOException {
        for (int i = 0; i < LINES_BEFORE && lines.next(); i++) {
            Optional<Version> found = of(lines.header()).filter(version -> types.indexOf(version.type) >= 0);
            if (found.isPresent() && found.get().hundredths >= 500) {
                throw new BadInputException(lines.place(), "RINEX " + found.get().hundredths / 100 + " is not known.",
                        "Export the file as RINEX 2, 3 or 4.");
            }
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw lines.notOfThisFormat(HeaderLine.VERSION);
    }
}
