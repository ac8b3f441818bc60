package org.plumbline.io.trajectory;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.core.table.Names;
import org.plumbline.core.words.Decimals;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;
import org.plumbline.io.text.Fields;
import org.plumbline.io.text.TextLines;

/**
 * The comments at the top of an RTKLIB solution, any of which may be absent.
 *
 * <p>Without a header, times are taken as GPS time. A solution counts as post-processed if it lists its input files,
 * and as real-time if it is RTKNAVI's or RTKRCV's.
 */
record RtklibHeader(List<String> comments) {
    /** How a row gives its position, and in how many fields. */
    enum Form {
        DEGREES(3), SEXAGESIMAL(7), ECEF(3), BASELINE(3);

        private final int fields;

        Form(int fields) {
            this.fields = fields;
        }

        int fields() {
            return fields;
        }
    }

    private static final int MOST_COMMENTS = 1000;
    private static final int MOST_TITLES = 10;
    private static final Pattern HEADINGS =
            Pattern.compile("(?i)^%\\s*(GPST|UTC|JST)\\W+(latitude\\(deg|latitude\\(d|x-ecef\\(|e-baseline\\()");
    private static final Pattern LEGEND = Pattern.compile("(?i)lat/lon/height=(\\w+)/(ellipsoidal|geodetic)");
    private static final Pattern REFERENCE = Pattern.compile("(?i)^%\\s*ref pos\\s*:(.*)");
    private static final Pattern PROGRAM = Pattern.compile("(?i)^%\\s*program\\s*:(.*)");
    private static final Pattern INPUT = Pattern.compile("(?i)^%\\s*(inp file)");
    private static final Pattern ROVER = Pattern.compile("(?i)^%\\s*antenna1\\s*:.*\\((.*)\\)");

    /** Reads up to the first row. An empty file has no header. */
    static Optional<RtklibHeader> read(TextLines lines) throws IOException {
        List<String> comments = new ArrayList<>();
        Fields fields = new Fields(lines);
        for (int titles = 0; comments.size() < MOST_COMMENTS && lines.nextRow();) {
            String words = lines.words();
            if (words.startsWith("%")) {
                comments.add(words);
            } else if (Character.isDigit(words.isEmpty() ? ' ' : words.charAt(0)) && fields.isMostlyNumbers()
                    || ++titles > MOST_TITLES) {
                return Optional.of(new RtklibHeader(comments));
            }
        }
        return comments.isEmpty() ? Optional.empty() : Optional.of(new RtklibHeader(comments));
    }

    private Optional<String> find(Pattern pattern, int group) {
        return comments.stream().map(pattern::matcher).filter(Matcher::find).map(match -> match.group(group))
                .findFirst();
    }

    /** Whether a later comment, where files were joined, gives the rows another meaning. */
    boolean isContradictedBy(String comment) {
        RtklibHeader later = new RtklibHeader(List.of(comment.strip()));
        return Stream.of(HEADINGS, LEGEND, REFERENCE).filter(kind -> kind != REFERENCE
                || form().equals(Optional.of(Form.BASELINE))).anyMatch(kind -> later.find(kind, 0).isPresent()
                        && !later.find(kind, 0).equals(find(kind, 0)));
    }

    Optional<Form> form() {
        return find(HEADINGS, 2).map(first -> first.toLowerCase(Locale.ROOT)).map(first -> first.startsWith("x")
                ? Form.ECEF : first.startsWith("e")
                ? Form.BASELINE : first.endsWith("deg") ? Form.DEGREES : Form.SEXAGESIMAL);
    }

    /** GPST, UTC or JST. */
    Optional<String> timeScale() {
        return find(HEADINGS, 1).map(scale -> scale.toUpperCase(Locale.ROOT));
    }

    String datum() {
        return find(LEGEND, 1).orElse("");
    }

    /** The channel of the height beside a latitude. RTKLIB's "geodetic" height is the one above the geoid. */
    Optional<String> height() {
        return find(LEGEND, 2).map(word -> word.equalsIgnoreCase("geodetic") ? Names.H_ORTHO : Names.H);
    }

    /** The base's Earth-fixed position. Its height is ellipsoidal, whatever the rows' is. */
    Optional<Vector> reference() {
        return find(REFERENCE, 1).map(text -> List.of((text.contains(".") ? text : text.replace(',', '.')).strip()
                .split("[ ,]+")))
                .filter(parts -> parts.size() == 3 || parts.size() == 7).map(parts -> {
                    int each = parts.size() / 2;
                    return LocalFrame.at(Positions.sexagesimal(parts.subList(0, each)),
                            Positions.sexagesimal(parts.subList(each, 2 * each)))
                            .position(Decimals.parse(parts.getLast()));
                }).filter(position -> Double.isFinite(position.norm()));
    }

    /** Metres from the rover's marker to its antenna. */
    double antennaOffset() {
        return find(ROVER, 1).map(Positions::length).orElse(0.0);
    }

    Optional<String> processing() {
        return find(PROGRAM, 1).filter(name -> name.matches("(?i).*RTK(NAVI|RCV).*")).map(_ -> "real-time")
                .or(() -> find(INPUT, 1).map(_ -> "post-processed"));
    }
}
