package org.plumbline.io.ashtech;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.extension.Source;
import org.plumbline.core.gnss.Site;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.io.text.TextLines;

/**
 * What an S file says of a session.
 *
 * <p>The antenna's height is the one entered before the session, or else the one after. It is taken as vertical,
 * although it may be a slant height. In one real session the two differ by 0.06 m, which is 0.02 mGal.
 *
 * @param week perhaps counted modulo 1024; 0 if the receiver knew none
 * @param end the second of the week at which recording ended
 * @param before the antenna's height in metres as the operator entered it, which may be a slant height; 0 if none
 * @param after the same, at the session's end
 * @param site the name, the operator and the serial numbers
 */
record SiteFile(int week, double end, double before, double after, Site site) {
    static final String TITLE = "SITE INFORMATION";
    private static final int MOST_LINES = 40;
    private static final Pattern SESSION = Pattern.compile("\\s*(\\S.{0,3}?)\\s+\\d+\\s+(\\d{1,4})\\s+(\\d{1,7})"
            + "(?:\\s+\\S\\s+(\\S+)\\s+(\\S+)\\s+\\S+\\s+(\\S+))?(?:\\s.*)?");
    private static final Pattern HEIGHT = Pattern.compile("\\s*(BEFORE|AFTER)\\s+(\\S+)\\s.*");

    static SiteFile read(Source source, Problems problems) throws IOException {
        Optional<Matcher> session = Optional.empty();
        double[] heights = new double[2];
        try (TextLines lines = TextLines.open(source, problems)) {
            String previous = "";
            for (int i = 0; i < MOST_LINES && lines.next(); i++) {
                String line = lines.text();
                Matcher height = HEIGHT.matcher(line);
                if (previous.stripLeading().startsWith("NAME") && session.isEmpty() && lines.isTerminated()) {
                    session = Optional.of(SESSION.matcher(line)).filter(Matcher::matches);
                } else if (height.matches()) {
                    double metres = Decimals.parse(height.group(2).replace(',', '.'));
                    if (!(Math.abs(metres) < 100) && !text(height.group(2)).isEmpty()) {
                        throw new BadInputException(lines.place(), Spelling.quote(height.group(2))
                                + " is no antenna height.", "Write it in metres.");
                    }
                    heights[height.group(1).equals("BEFORE") ? 0 : 1] = Double.isNaN(metres) ? 0 : metres;
                }
                previous = line;
            }
        }
        Matcher found = session.orElseThrow(() -> new BadInputException(source.place(),
                "No line under NAME gives the site, week and time.", "Mend the file, or copy it again. If the "
                        + "antenna's height does not matter, move the file away."));
        return new SiteFile(Integer.parseInt(found.group(2)), Integer.parseInt(found.group(3)), heights[0], heights[1],
                Site.UNKNOWN.with(Site.Text.MARKER, text(found.group(1)))
                        .with(Site.Text.RECEIVER_NUMBER, text(found.group(4)))
                        .with(Site.Text.ANTENNA_NUMBER, text(found.group(5)))
                        .with(Site.Text.OBSERVER, text(found.group(6))));
    }

    /** Underscores fill a field. */
    private static String text(@Nullable String field) {
        return field == null ? "" : field.replaceAll("^_+|_+$", "");
    }

    /** The site with its antenna's height. */
    Site withHeight(Place place, Problems problems) {
        double height = before != 0 ? before : after;
        if (after != 0 && Math.abs(after - height) > 0.01) {
            throw new BadInputException(place, "The antenna's height is " + Decimals.plain(before) + " m before the "
                    + "session and " + Decimals.plain(after) + " m after it.",
                    "Look it up in the field notes, and write it in both lines.");
        }
        if (height != 0) {
            problems.note(place, "The antenna's height of " + Decimals.plain(height) + " m is taken as vertical. If it "
                    + "is a slant height, it is some centimetres too great.");
        }
        return site.with(Site.Length.UP, height);
    }
}
