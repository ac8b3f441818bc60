package org.plumbline.io.lines;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.records.HeadedTable;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.geodesy.CoordinateSystems;
import org.plumbline.io.input.ColumnMappings;

/**
 * The HDF5 files in which Geoscience Australia's galileoQC keeps lines, which it calls geoWhizz.
 *
 * <p>The attributes of the coordinate frame name the channels of position, height and time. A height is {@code h} on
 * the datum GRS80 or WGS84, and {@code h_ortho} on AHD or MSL. Times are UTC unless their datum is GPS.
 */
public final class WhizzReader implements TableReader {
    private static final Declaration DECLARATION = Declaration.of("geowhizz", "galileoQC geoWhizz",
            "Lines in HDF5, with the channels of position, height and time that its coordinate frame names.");
    private static final String HDF5 = "\u0089HDF\r\n\u001a\n";
    private static final Pattern DAY_HEADING = Pattern.compile("(?i).*date.*|doy|day(?:_of_year)?");
    /** A zone, and its hemisphere. */
    private static final Pattern ZONE = Pattern.compile("(?i)(\\d\\d?) ?(?:([NS])(?:orth|outh)?)?");
    /** No count of a day's or a week's seconds is as large. */
    private static final double LONG_COUNT = 2 * GpsTime.WEEK;

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Role role() {
        return Role.TABLE;
    }

    @Override
    public boolean appliesColumns() {
        return true;
    }

    @Override
    public int bid(Source source) {
        String head = new String(source.head(), StandardCharsets.ISO_8859_1);
        return head.startsWith(HDF5) && head.contains(WhizzFile.GROUP) ? CERTAIN : NO;
    }

    @Override
    public Table read(Source source, ReadOptions options, Problems problems) throws IOException {
        WhizzFile file = WhizzFile.read(source, problems);
        List<WhizzFile.Line> lines = file.lines().stream().filter(line -> line.channels().size() > 0).toList();
        if (lines.isEmpty()) {
            throw new BadInputException(source.place(), "It has no lines with values.", "Check that it is whole.");
        }
        requireOneUnit(lines, source.place());
        Map<String, String> frame = file.frame();
        Table written = withLongCount(Table.concatenate(lines.stream().map(WhizzReader::rowsOf).toList()), frame);
        HeadedTable headed = new HeadedTable(written);
        headed.keepAsText("planned_line");
        String datum = bracketed(frame.getOrDefault("GeoDatum", ""));
        Map.of("LatitudeChannel", "latitude" + datum, "LongitudeChannel", "longitude" + datum,
                "AltitudeChannel", heightHeading(frame.getOrDefault("HeightDatum", "")),
                "XChannel", Names.EASTING, "YChannel", Names.NORTHING, "TimeChannel", timeHeading(written, frame))
                .forEach((key, alias) -> headed.alias(frame.getOrDefault(key, ""), alias));
        Table table = headed.interpret(source, options, problems);
        if (!table.has(Names.FLIGHT) && table.has("line_flight")) {
            table = table.with(TextChannel.of(Names.FLIGHT, written.text("line_flight").toList()));
        }
        return withFacts(table.without(List.of("line_flight")), file);
    }

    /** Lines are joined channel by channel. */
    private static void requireOneUnit(List<WhizzFile.Line> lines, Place place) {
        Map<String, String> units = new HashMap<>();
        for (WhizzFile.Line line : lines) {
            for (Channel channel : line.channels().channels()) {
                String unit = channel instanceof NumberChannel numbers ? numbers.unit().symbol() : "text";
                String first = units.computeIfAbsent(channel.name(), _ -> unit);
                if (!first.equals(unit)) {
                    throw new BadInputException(place, "The unit of " + channel.name() + " is " + Spelling.quote(unit)
                            + " in line " + line.name() + ", and " + Spelling.quote(first) + " in an earlier one.",
                            "Give all lines the same with galileoQC's updateChannelAttributes.");
                }
            }
        }
    }

    /** A line's rows, with its name and attributes as columns. */
    private static Table rowsOf(WhizzFile.Line line) {
        Map<String, String> said = line.attributes();
        Table own = line.channels();
        Map<String, String> constants = new LinkedHashMap<>();
        constants.put(Names.LINE, line.name());
        constants.put(Names.LINE_KIND, "Control".equals(said.get("LineVariety")) ? "tie" : "");
        constants.put("line_flight", said.getOrDefault("Flight", said.getOrDefault("FlightNumber", "")));
        constants.put("planned_line", said.getOrDefault("PlannedLine", ""));
        constants.put("segment", said.getOrDefault("Segment", ""));
        constants.put("reflight", said.getOrDefault("ReflightNumber", ""));
        // The attribute is a copy of the first value of any channel, and a day only in this form.
        if (said.getOrDefault("Date", "").matches("\\d{8}") && own.names().stream()
                .noneMatch(DAY_HEADING.asMatchPredicate())) {
            constants.put("date", said.getOrDefault("Date", ""));
        }
        constants.values().removeIf(String::isEmpty);
        List<Channel> channels = new ArrayList<>();
        constants.forEach((name, value) -> channels.add(TextChannel.of(name, Collections.nCopies(own.size(), value))));
        own.channels().stream().filter(channel -> !repeatsName(channel, line))
                .map(channel -> constants.containsKey(channel.name())
                        ? channel.named(ColumnMappings.displaced(channel.name(), own.names())) : channel)
                .forEach(channels::add);
        return Table.of(channels);
    }

    /** A channel LINE has the line's name as a number, which has lost its last zeros. */
    private static boolean repeatsName(Channel channel, WhizzFile.Line line) {
        double number = Decimals.parse(line.name());
        return channel.name().equalsIgnoreCase(Names.LINE) && channel instanceof NumberChannel numbers
                && Arrays.stream(numbers.toArray()).allMatch(value -> Math.abs(value - number) < 1e-3);
    }

    private static String bracketed(String datum) {
        return datum.isEmpty() ? "" : " (" + datum + ")";
    }

    /** A height whose datum is not stated stays under its own heading, since "height" tells none. */
    private static String heightHeading(String datum) {
        return "height" + bracketed(datum);
    }

    private static Optional<NumberChannel> clockOf(Table written, Map<String, String> frame) {
        return written.channels().stream().filter(channel -> channel.name().equals(frame.get("TimeChannel")))
                .filter(NumberChannel.class::isInstance).map(NumberChannel.class::cast).findFirst();
    }

    private static boolean isLongCount(NumberChannel clock) {
        return Arrays.stream(clock.toArray()).filter(Double::isFinite).allMatch(seconds -> seconds > LONG_COUNT);
    }

    /** Seconds since the start of GPS time need no date, if the datum or the channel's name says that they are such. */
    private static Table withLongCount(Table written, Map<String, String> frame) {
        return clockOf(written, frame).filter(WhizzReader::isLongCount)
                .filter(clock -> "GPS".equalsIgnoreCase(frame.get("TimeDatum")) || clock.name().contains("1980"))
                .map(clock -> written.with(clock.labelled(Unit.GPS_TIME))).orElse(written);
    }

    /** Empty for a clock that cannot give the time: a local one, or a count from an unknown start. */
    private static String timeHeading(Table written, Map<String, String> frame) {
        String datum = frame.getOrDefault("TimeDatum", "UTC");
        boolean usable = clockOf(written, frame).filter(clock -> clock.unit().equals(Unit.GPS_TIME)
                || !isLongCount(clock) && datum.matches("(?i)UTC|GMT|GPS")).isPresent();
        return usable ? "timestamp" + bracketed(datum) : "";
    }

    private static Table withFacts(Table table, WhizzFile file) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(Names.PLATFORM, "airborne");
        facts.put("title", file.survey().getOrDefault("ProjectName", ""));
        facts.put("block", file.survey().getOrDefault("BlockID", ""));
        facts.put("acquirer", file.survey().getOrDefault("Acquirer", ""));
        facts.put(Names.CRS, table.has(Names.EASTING, Names.NORTHING) ? systemOf(file.frame(), table) : "");
        facts.values().removeIf(String::isEmpty);
        Table result = table;
        for (Map.Entry<String, String> fact : facts.entrySet()) {
            result = result.withFact(fact.getKey(), fact.getValue());
        }
        return result;
    }

    /** The system of the eastings, if the frame and the latitudes tell one that EPSG has. */
    private static String systemOf(Map<String, String> frame, Table table) {
        String projection = frame.getOrDefault("Projection", "");
        String datum = frame.getOrDefault("GeoDatum", "");
        Matcher zone = ZONE.matcher(frame.getOrDefault("UTMZone", ""));
        List<String> names = new ArrayList<>(List.of(projection, datum + " / " + projection));
        if (zone.matches()) {
            String zoned = datum + " / " + projection + " zone " + Integer.parseInt(zone.group(1));
            String side = zone.group(2) == null ? hemisphereOf(table) : zone.group(2);
            names.addAll(List.of(zoned, zoned + side));
            // MGA is UTM south of the equator, on a Geocentric Datum of Australia.
            names.add(zoned.replaceFirst("(?i)^(GDA.*)UTM", "$1MGA"));
        }
        return names.stream().map(CoordinateSystems::codeIn).filter(OptionalInt::isPresent).findFirst()
                .map(code -> "EPSG:" + code.getAsInt()).orElse("");
    }

    /** A zone's northings start at the equator in the north, and end at 10,000 km there in the south. */
    private static String hemisphereOf(Table table) {
        if (!table.has(Names.LAT)) {
            return "";
        }
        return IntStream.range(0, table.size()).filter(row -> Double.isFinite(table.numbers(Names.LAT).get(row)
                + table.numbers(Names.NORTHING).get(row))).mapToObj(row -> {
                    double fromEquator = 111_000 * table.numbers(Names.LAT).get(row);
                    return table.numbers(Names.NORTHING).get(row) - fromEquator > 5e6 ? "S" : "N";
                }).findFirst().orElse("");
    }
}
