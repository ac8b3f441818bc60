package org.plumbline.io.trajectory;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.geodesy.Vector;
import org.plumbline.io.text.Fields;
import org.plumbline.io.text.TextLines;

/**
 * What GrafNav or Inertial Explorer wrote above the rows. The user's profile decides which parts there are.
 *
 * <p>A solution is coupled if its Source names INS, IMU, TC or LC, or if it has no Source but has roll and pitch. It is
 * then the IMU's path if the header gives the antenna's lever arm, and the antenna's if the output was moved along that
 * arm.
 *
 * @param lines those before the columns' names
 * @param headings none if the file has neither names nor a list of its columns
 * @param hasRows whether a line follows, which is then the current one
 */
record WaypointHeader(List<String> lines, List<Heading> headings, boolean hasRows) {
    private static final int MOST_LINES = 400;
    private static final double SAME_ARM = 0.002;
    private static final Pattern PROGRAM = Pattern.compile("(?i)GrafNav|GrafMov|Inertial Explorer|POSGNSS");
    private static final Pattern STATED = Pattern.compile("(?i)\\W*+Program:");
    private static final Pattern OWN_NAME = Pattern.compile("(?<![\\w-])(H-Ell|H-MSL|X-ECEF)(?![\\w-])");
    private static final Pattern NAME = Pattern.compile(
            "(?i)(?<![\\w-])(H-Ell|H-MSL|[XYZ]-ECEF|Latitude|Longitude|GPSTime|UTCTime|CorrTime)(?![\\w-])");
    private static final Pattern LISTED = Pattern.compile("\\s*\\d{2,3}: (\\S+)(?: {1,14}(\\S+(?: \\S+)*))?.*");
    private static final Pattern UNITS = Pattern.compile("\\([^\\d)][^)]*\\)");

    /** Whether the file's first lines are such a header: with the program's name, or with its headings and units. */
    static int bid(TextLines text) throws IOException {
        boolean named = false;
        for (int i = 0; i < MOST_LINES && text.nextRow(); i++) {
            String line = text.text();
            if (STATED.matcher(line).lookingAt() && PROGRAM.matcher(line).find()) {
                return TableReader.CERTAIN;
            }
            if (named) {
                return isUnits(line) ? TableReader.LIKELY : TableReader.NO;
            }
            named = (line.contains("H-") || line.contains("-ECEF")) && isNames(line) && OWN_NAME.matcher(line).find();
        }
        return TableReader.NO;
    }

    private static boolean isNames(String line) {
        return !line.contains(":") && NAME.matcher(line).results().count() >= 2;
    }

    private static boolean isUnits(String line) {
        return UNITS.matcher(line).find() && !line.matches(".*\\d[.,]\\d.*");
    }

    static WaypointHeader read(TextLines text) throws IOException {
        List<String> lines = new ArrayList<>();
        List<Heading> listed = new ArrayList<>();
        Fields fields = new Fields(text);
        while (lines.size() < MOST_LINES && text.nextRow()) {
            String line = text.text();
            Matcher entry = LISTED.matcher(line);
            if (entry.matches()) {
                listed.add(new Heading(entry.group(1), Objects.toString(entry.group(2), ""), 0));
            } else if (isNames(line)) {
                boolean more = text.nextRow();
                String units = more && isUnits(text.text()) ? text.text() : "";
                List<Heading> headings = Heading.of(uncommented(line), uncommented(units), text.place());
                return new WaypointHeader(lines, units.isEmpty() && listed.size() == headings.size() ? listed
                        : headings, units.isEmpty() ? more : text.nextRow());
            } else if (!listed.isEmpty() && fields.isMostlyNumbers()) {
                return new WaypointHeader(lines, listed, true);
            }
            // A comma ends the name of a datum or an antenna's height, unless a spreadsheet has put it after a label.
            lines.add(line.replaceAll("[\\s\u00a0;|\"]+", " ").replaceAll("^\\W+|[ ,]+$", "").replaceFirst(": ?,[ ,]*",
                    ": "));
        }
        return new WaypointHeader(lines, List.of(), false);
    }

    private static String uncommented(String line) {
        return line.replaceFirst("^[#%]", " ");
    }

    /** What follows a label such as {@code Datum:}; empty if there is no such line. */
    private String value(String label) {
        return lines.stream().filter(line -> line.regionMatches(true, 0, label, 0, label.length())).findFirst()
                .map(line -> line.substring(label.length()).strip()).orElse("");
    }

    /** The lines after the one that has this title. */
    private Stream<String> under(String title) {
        return lines.stream().dropWhile(line -> !line.toUpperCase(Locale.ROOT)
                .contains(title.toUpperCase(Locale.ROOT))).skip(1);
    }

    boolean isPpp() {
        return value("Source:").toUpperCase(Locale.ROOT).contains("PPP");
    }

    /** The seconds that the program took off GPS time to make UTC; NaN if it does not say. */
    double utcOffset() {
        return Math.abs(Decimals.parse(value("UTC Offset:").replaceFirst("(?i)\\s*s.*", "")));
    }

    /** What the program did to the standard deviations of Position or Attitude; empty if it does not say. */
    String scaling(String kind) {
        return under("Scaling Settings").limit(3).filter(line -> line.matches("(?i)" + kind + ":.*")).findFirst()
                .map(line -> line.substring(kind.length() + 1).strip()).orElse("");
    }

    /** The table with the facts that this header shows. */
    Table describe(Table table, Place place, Problems problems) {
        Table result = Positions.inDatum(table.withFact(Names.PROCESSING, "post-processed"),
                value("Datum:").replaceFirst("(,| \\().*", ""), place, problems);
        String geoid = value("Geoid:").replaceFirst(" [\\[(].*", "");
        result = geoid.isEmpty() || !table.has(Names.H_ORTHO) ? result : result.withFact(Names.GEOID, geoid);
        String source = value("Source:");
        if (source.matches("(?i).*\\b(INS|IMU|TC|LC)\\b.*") || source.isEmpty() && table.has(Names.ROLL, Names.PITCH)) {
            return atItsPoint(result.withFact(Names.COUPLING, "coupled"), place, problems);
        }
        if (source.isEmpty() && !value("Program:").matches("(?i)GrafNav.*")) {
            return result;
        }
        return Positions.ofAntenna(result, Arrays.stream(Positions.numbers(value("Remote:").replaceFirst(",(?!\\d).*",
                "")))
                .map(Math::abs).findFirst().orElse(0), place, problems);
    }

    /** The export can move the IMU's positions along a lever arm, and then names it. */
    private Table atItsPoint(Table table, Place place, Problems problems) {
        Optional<Vector> antenna = arm("IMU to GNSS Antenna Lever Arm");
        Optional<Vector> sensor = arm("Secondary Sensor Lever Arm").filter(arm -> arm.norm() > SAME_ARM);
        if (sensor.isEmpty()) {
            return antenna.isEmpty() ? table : table.withFact(Names.TRAJECTORY_AT, "imu");
        }
        if (antenna.isPresent() && antenna.get().minus(sensor.get()).norm() <= SAME_ARM) {
            return table.withFact(Names.TRAJECTORY_AT, "antenna");
        }
        problems.note(place, "Its positions are those of a sensor " + Decimals.fixed(sensor.get().norm(), 3)
                + " m from the IMU.", Cure.of("If that is the gravimeter, give ",
                Setting.TRAJECTORY_AT.to("gravimeter"), "."));
        return table;
    }

    private Optional<Vector> arm(String title) {
        return under(title).findFirst().map(Positions::numbers).filter(parts -> parts.length >= 3)
                .map(parts -> new Vector(parts[0], parts[1], parts[2]));
    }
}
