package org.plumbline.io.headings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.ColumnMapping;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.words.Spelling;
import org.plumbline.io.input.ColumnMappings;
import org.plumbline.io.text.StatedDatum;
import org.plumbline.io.text.StatedUnit;
import org.plumbline.io.values.Typography;
import org.plumbline.io.values.Units;

/**
 * Decides which channel each heading is: the user's word first, then the channel's own name, then its synonyms.
 *
 * <p>Letter case does not matter, nor do the blanks, dots or dashes between words. A height with a word such as MSL,
 * orthometric or the name of a geoid or levelling datum is {@code h_ortho}. One that is ellipsoidal, or is a plain
 * height or Z in a frame such as WGS 84, is {@code h}. A height that states no datum, or is above the ground, keeps its
 * heading.
 */
public final class Headings {
    static final String YEAR = "year";
    static final String DAY_OF_YEAR = "doy";
    static final String DATE = "date";
    /** The day of the {@code time} column beside it, whatever a plain {@code date} column says. */
    public static final String UTC_DATE = "utc_date";
    static final String WEEK = "week";
    static final String SECONDS_OF_WEEK = "sow";
    /** A clock or count of seconds on the GPS scale. */
    static final String GPS_CLOCK = "gps_time";

    private static final Pattern WITH_UNIT = Pattern.compile("(.+?)\\s*[(\\[（](.+)[)\\]）]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\\p{Z}._()\\[\\]-]+");
    private static final Pattern LEADING_SIDE = Pattern.compile("(?i)(north|south|east|west)[\\s._-]+(.+)");
    /** Where a word of a heading ends. */
    private static final Pattern WORD_END = Pattern.compile("(?<=[\\p{L}\\d])(?=[^\\p{L}\\d])");
    /** No heading's name and no unit has more words, and the search for the border between them must stay short. */
    private static final int MOST_WORDS = 12;
    /** The words for a height that do not tell its datum. Only the small letter h does. */
    private static final List<String> HEIGHTS =
            List.of("h", "z", "ht", "hgt", "height", "alt", "altitude", "elev", "elevation");
    private static final Map<String, String> SYNONYMS = new HashMap<>();
    /** The synonyms that yield to any other heading for their channel, and that all yield if there are several. */
    private static final Set<String> WEAK = new HashSet<>();

    static {
        know(Names.LAT, "latitude");
        know(Names.LON, "long", "longitude", "lng");
        know(Names.H, "h_ell", "ell_ht", "ell_height", "ellipsoidal_height", "ellipsoid_height", "hae");
        know(Names.H_ORTHO, "ortho_ht", "ortho_height", "orthometric_height", "h_msl");
        know(Names.LINE, "line_name", "line_number", "line_no", "line_id");
        know(Names.LINE_KIND);
        know(Names.FLIGHT, "flight_number", "flight_no", "flt");
        know(Names.TIME, "utc", "utc_time", "utctime", "time_utc", "datetime", "date_time", "timestamp");
        know(GPS_CLOCK, "gpstime", "time_gps");
        know(DATE, "gps_date", "gpsdate");
        know(UTC_DATE, "utcdate", "date_utc");
        know(YEAR);
        know(DAY_OF_YEAR, "day_of_year");
        know(WEEK, "gps_week", "gpsweek");
        know(SECONDS_OF_WEEK, "tow", "gps_sow", "gps_tow", "seconds_of_week", "gps_seconds", "gps_second", "gps_sec");
        know(Names.STATION);
        know(Names.GRAVITY_DATUM);
        suggest(Names.STATION, "station_no", "stationno", "station_number", "station_id", "stn", "ga_station");
        suggest(Names.STATION, "station_name");
        suggest(Names.LAT, "lat_decimal", "decimal_latitude", "geodetic_latitude");
        suggest(Names.LON, "lon_decimal", "long_decimal", "decimal_longitude", "geodetic_longitude");
        suggest(Names.H, "height_above_ellipsoid", "ellip_height", "ellips_height", "height_ellipsoidal");
        suggest(Names.H_ORTHO, "height_above_geoid", "height_above_sea_level", "height_msl", "elevation_msl");
        suggest(Names.LINE, "fltline");
        know(Names.SATELLITES);
        suggest(Names.SATELLITES, "nsats", "nsat", "n_sats", "n_sat", "sats", "num_sats", "numsats", "num_sat", "nsv",
                "n_sv", "num_sv", "numsv", "svs", "num_svs", "sat_count", "sats_used", "satellites_used",
                "num_satellites", "number_of_satellites");
        know(Names.PDOP);
        suggest(Names.PDOP, "p_dop", "gps_pdop");
        suggest(Names.H, "ell_hgt");
        suggest(Names.H_ORTHO, "ortho_hgt");
        suggest(Names.GEOID_HEIGHT, "n_val", "n_value", "nvalue", "geoid_undulation", "geoid_separation");
        suggest(Names.GRAVITY, "obs_grav", "obsgrav", "obs_gravity", "observed_gravity", "g_obs", "gobs", "grav_obs",
                "grav_aagd07");
        suggest(Names.GRAVITY_DATUM, "gravdatum", "grav_datum");
        // These datums agree to 2 m. The older ones, such as AGD66, are 200 m away.
        for (String datum : List.of("gda", "gda94", "gda2020", "wgs84")) {
            Map.of("lat", Names.LAT, "latitude", Names.LAT, "lon", Names.LON, "long", Names.LON, "longitude", Names.LON)
                    .forEach((word, name) -> suggest(name, word + "_" + datum, datum + "_" + word, datum + word));
        }
    }

    private Headings() {
    }

    private static void know(String name, String... synonyms) {
        SYNONYMS.put(name, name);
        Stream.of(synonyms).forEach(synonym -> SYNONYMS.put(synonym, name));
    }

    private static void suggest(String name, String... synonyms) {
        Stream.of(synonyms).forEach(synonym -> SYNONYMS.put(synonym, name));
        WEAK.addAll(List.of(synonyms));
    }

    static boolean isDate(String name) {
        return name.equals(DATE) || name.equals(UTC_DATE);
    }

    public static boolean isCalendarNumber(String name) {
        return List.of(YEAR, DAY_OF_YEAR, WEEK, SECONDS_OF_WEEK).contains(name);
    }

    /**
     * A column for each heading, in order, no two with one name.
     *
     * @param headings as {@link #unique} gives them
     * @param units what the file states apart from each heading; empty where it states nothing
     * @param hints the channel that the format or the other headings show a heading to be
     */
    static List<ColumnMeaning> interpret(List<String> headings, List<String> units, Map<String, String> hints,
            List<ColumnMapping> mappings, Place place) {
        Map<String, String> stated = new HashMap<>();
        IntStream.range(0, units.size()).forEach(i -> stated.put(headings.get(i), units.get(i)));
        UnaryOperator<String> unitOf = heading -> stated.getOrDefault(heading, "");
        Map<String, String> shown = new HashMap<>(meterAndGround(headings));
        shown.putAll(hints);
        Map<String, ColumnMeaning> chosen = new HashMap<>();
        for (ColumnMapping mapping : mappings) {
            headingOf(mapping, headings, place).ifPresent(heading -> chosen.put(heading,
                    mapped(heading, mapping).withStated(unitOf.apply(heading))));
        }
        Set<String> mapped = chosen.values().stream().map(ColumnMeaning::name).collect(Collectors.toSet());
        Map<String, List<ColumnMeaning>> rivals = headings.stream().filter(heading -> !chosen.containsKey(heading))
                .map(heading -> guess(heading, unitOf.apply(heading)))
                .map(column -> column.named(shown.getOrDefault(column.heading(), column.name())))
                .filter(column -> !mapped.contains(column.name()))
                .collect(Collectors.groupingBy(ColumnMeaning::name));
        rivals.values().stream().flatMap(columns -> winner(columns, shown, place).stream())
                .forEach(column -> chosen.put(column.heading(), column));
        List<String> used = Stream.concat(headings.stream(), mapped.stream()).toList();
        return headings.stream().map(heading -> {
            boolean taken = mapped.contains(heading) || Units.of(heading).isPresent();
            return chosen.getOrDefault(heading, new ColumnMeaning(heading,
                    taken ? ColumnMappings.displaced(heading, used) : heading, unitOf.apply(heading)));
        }).toList();
    }

    private static Optional<String> headingOf(ColumnMapping mapping, List<String> headings, Place place) {
        Optional<String> whole = Stream.concat(headings.stream().filter(mapping.source()::equals),
                headings.stream().filter(mapping.source()::equalsIgnoreCase)).findFirst();
        List<String> bracketed = headings.stream().filter(heading -> ColumnMappings.names(mapping, heading)).toList();
        if (whole.isEmpty() && bracketed.size() > 1) {
            throw new BadInputException(place, mapping + " could mean " + bracketed.stream()
                    .map(Spelling::quote).collect(Collectors.joining(" or ")) + ".", "Give the whole heading.");
        }
        return whole.or(() -> bracketed.stream().findFirst());
    }

    /** A column that the user has named. Unless its unit is given too, the end of its heading can state that. */
    private static ColumnMeaning mapped(String heading, ColumnMapping mapping) {
        if (!mapping.unit().isEmpty()) {
            return new ColumnMeaning(heading, mapping.name(), mapping.unit(), true);
        }
        String channel = isSeconds(mapping.name()) ? Names.TIME : mapping.name();
        ColumnMeaning column = new ColumnMeaning(heading, mapping.name(), wordEnds(heading).stream()
                .map(end -> tail(heading, end))
                .filter(tail -> StatedUnit.describes(channel, tail)).findFirst().orElse(bracketsOf(heading)));
        // "West Longitude" has its hemisphere in front.
        Matcher side = LEADING_SIDE.matcher(heading);
        boolean sided = side.matches() && column.stated().sign() == 0 && column.isDescribedBy(side.group(1))
                && guess(side.group(2)).name().equals(channel);
        return sided ? column.withStated(side.group(1)) : column;
    }

    /** The headings among the words of a line that blanks separate, where a unit in brackets follows its name. */
    public static List<String> withUnitsJoined(List<String> words) {
        List<String> joined = new ArrayList<>();
        for (String word : words) {
            String last = joined.isEmpty() ? "" : joined.getLast();
            boolean open = last.matches(".*[(\\[][^)\\]]*");
            boolean unit = word.matches("[(\\[].*") && last.matches(".*[\\p{L}\\d]");
            if (open || unit) {
                joined.set(joined.size() - 1, last + " " + word);
            } else {
                joined.add(word);
            }
        }
        return countKnown(joined) < 2 ? words : joined;
    }

    /** A meter's elevation does not tell its datum, nor AHD whose height it is. Side by side they do. */
    private static Map<String, String> meterAndGround(List<String> headings) {
        Map<String, String> pair = Map.of("ahd", Names.GROUND_H_ORTHO, "meter_elev", Names.H_ORTHO);
        Map<String, String> found = headings.stream().filter(heading -> pair.containsKey(stemOf(heading)))
                .collect(Collectors.toMap(heading -> heading, heading -> pair.getOrDefault(stemOf(heading), "")));
        return found.values().containsAll(pair.values()) ? found : Map.of();
    }

    private static Optional<ColumnMeaning> winner(List<ColumnMeaning> rivals, Map<String, String> hints, Place place) {
        List<ColumnMeaning> modern = rivals.stream().filter(column -> !StatedDatum.CLASSICAL.isIn(column.unit()))
                .toList();
        List<ColumnMeaning> columns = modern.isEmpty() ? rivals : modern;
        List<ColumnMeaning> firm = columns.stream().filter(column -> guess(column.heading()).name()
                .equals(column.name())
                && !isWeak(column.heading())).toList();
        if (!firm.isEmpty()) {
            return Optional.of(winner(firm, place));
        }
        List<ColumnMeaning> hinted = columns.stream().filter(column -> hints.containsKey(column.heading())).toList();
        return Stream.of(hinted, columns).filter(some -> some.size() == 1).findFirst().map(List::getFirst);
    }

    /** A heading that is known by its datum is weak too, since a table may have the same on several datums. */
    private static boolean isWeak(String heading) {
        String stem = stemOf(heading);
        return WEAK.contains(stem) || WEAK.contains(stem.replaceFirst("_[^_]*$", ""))
                || StatedDatum.in(guess(heading).unit()).isPresent();
    }

    private static ColumnMeaning winner(List<ColumnMeaning> columns, Place place) {
        String name = columns.getFirst().name();
        return columns.stream().filter(column -> columns.size() == 1 || column.heading().equals(name)).findFirst()
                .orElseThrow(() -> new BadInputException(place, columns.stream().map(c -> Spelling.quote(c.heading()))
                        .collect(Collectors.joining(" and ")) + " could each be " + name + ".",
                        Cure.of("Say which with ", Setting.column(name), ".")));
    }

    /** The headings, no two alike. A column without one is called by its number, in the way that the user does. */
    static List<String> unique(List<String> written, List<ColumnMapping> mappings, Place place) {
        List<String> headings = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String text : written) {
            String number = Integer.toString(headings.size() + 1);
            String heading = !text.isEmpty() ? text
                    : mappings.stream().anyMatch(mapping -> mapping.source().equals(number)) ? number
                    : "column_" + number;
            if (seen.contains(heading) && isKnown(guess(heading).name())) {
                throw new BadInputException(place, "Two columns are headed " + Spelling.quote(heading) + ".",
                        "Rename one of them.");
            }
            while (!seen.add(heading)) {
                heading += "_" + (headings.size() + 1);
            }
            headings.add(heading);
        }
        return headings;
    }

    /** What a heading is by itself: {@code Gravity [mGal]}, {@code h in feet}, {@code lat_deg}, {@code Z (masl)}. */
    public static ColumnMeaning guess(String heading) {
        return guess(heading, "");
    }

    /** What a heading is, with the unit that the file states apart from it. */
    public static ColumnMeaning guess(String heading, String unit) {
        if (isName(keyOf(heading))) {
            return column(heading, heading, "", unit);
        }
        for (int end : wordEnds(heading).reversed()) {
            String key = keyOf(heading.substring(0, end));
            if (!isName(key)) {
                continue;
            }
            String tail = tail(heading, end);
            // A table with lat_agd66 mostly has its positions on a modern datum too, under any heading.
            if (StatedUnit.describes(heldAs(key), tail) && !StatedDatum.CLASSICAL.isIn(tail)) {
                return column(heading, heading.substring(0, end), tail, unit);
            }
        }
        Matcher parts = WITH_UNIT.matcher(heading);
        if (parts.matches() && isName(keyOf(parts.group(1)))) {
            return column(heading, parts.group(1), parts.group(2), unit);
        }
        return new ColumnMeaning(heading, heading, bracketsOf(heading)).withStated(unit);
    }

    private static ColumnMeaning column(String heading, String stem, String tail, String unit) {
        String key = keyOf(stem);
        if (!HEIGHTS.contains(key)) {
            return new ColumnMeaning(heading, SYNONYMS.getOrDefault(key, key), tail).withStated(unit);
        }
        ColumnMeaning height = new ColumnMeaning(heading, Names.H, tail).withStated(unit);
        String unnamed = heading.equals(Names.H) ? ColumnMappings.displaced(heading) : heading;
        Optional<StatedDatum> datum = height.stated().datum();
        if (datum.isEmpty()) {
            return stem.strip().equals(Names.H) ? height : height.named(unnamed);
        }
        return height.named(switch (datum.get()) {
            case SEA_LEVEL -> Names.H_ORTHO;
            case ELLIPSOID -> Names.H;
            // Receivers and maps give an "elevation" above sea level, whatever the frame of the position.
            case GEOCENTRIC -> key.startsWith("elev") || key.startsWith("alt") ? unnamed : Names.H;
            default -> unnamed;
        });
    }

    /** Whether a heading has a word for a height, as {@code GPS_Alt} and {@code Elevation (m)} have. */
    public static boolean speaksOfHeight(String heading) {
        return BETWEEN_WORDS.splitAsStream(keyOf(heading)).anyMatch(HEIGHTS::contains);
    }

    static boolean isHeight(String key) {
        return HEIGHTS.contains(key);
    }

    private static boolean isName(String key) {
        return isKnown(key) || HEIGHTS.contains(key);
    }

    /** The channel whose units a heading's first words can have. */
    private static String heldAs(String key) {
        String name = HEIGHTS.contains(key) ? Names.H : SYNONYMS.getOrDefault(key, key);
        return isSeconds(name) ? Names.TIME : name;
    }

    private static List<Integer> wordEnds(String heading) {
        return WORD_END.matcher(heading).results().map(MatchResult::start).limit(MOST_WORDS).toList();
    }

    /** What follows a word of a heading, without the separators or the pair of brackets around it. */
    private static String tail(String heading, int end) {
        String tail = Typography.plain(heading.substring(end)).replaceAll("^[\\s._,/-]+(?:in )?|_+$", "");
        return tail.replaceFirst("^[(\\[（]([^(\\[]*)[)\\]）]$", "$1");
    }

    private static String bracketsOf(String heading) {
        Matcher parts = WITH_UNIT.matcher(heading);
        return parts.matches() ? parts.group(2) : "";
    }

    /** Whether a channel can hold the seconds from which {@code time} is made. */
    static boolean isSeconds(String name) {
        return List.of(Names.TIME, SECONDS_OF_WEEK, GPS_CLOCK).contains(name);
    }

    public static boolean isKnownHeading(String heading) {
        return isKnown(guess(heading).name());
    }

    static boolean isSynonym(String text, String channel) {
        return channel.equals(SYNONYMS.get(keyOf(text)));
    }

    public static long countKnown(List<String> headings) {
        return headings.stream().filter(Headings::isKnownHeading).count();
    }

    private static boolean isKnown(String key) {
        return SYNONYMS.containsKey(key) || Units.of(key).isPresent() || Names.MONITORS.contains(key);
    }

    /** A heading in the form in which it is looked up, without any unit in brackets. */
    static String stemOf(String heading) {
        Matcher parts = WITH_UNIT.matcher(heading);
        return keyOf(parts.matches() ? parts.group(1) : heading);
    }

    static String keyOf(String heading) {
        return BETWEEN_WORDS.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll(" ").strip().replace(' ', '_');
    }
}
