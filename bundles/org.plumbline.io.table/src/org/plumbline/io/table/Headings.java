package org.plumbline.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.extension.ColumnMapping;
import org.plumbline.core.files.ColumnMappings;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Angles;
import org.plumbline.core.text.Spelling;
import org.plumbline.core.text.Units;

/** Decides which channel each heading is: the user's word first, then the channel's own name, then its synonyms. */
final class Headings {
    static final String YEAR = "year";
    static final String DAY_OF_YEAR = "doy";
    static final String DATE = "date";
    /** The day of the {@code time} column beside it, whatever a plain {@code date} column says. */
    static final String UTC_DATE = "utc_date";
    static final String WEEK = "week";
    static final String SECONDS_OF_WEEK = "sow";
    /** A clock or count of seconds on the GPS scale. */
    static final String GPS_CLOCK = "gps_time";

    private static final Pattern WITH_UNIT = Pattern.compile("(.+?)\\s*[(\\[（](.+)[)\\]）]");
    /** "h, m", "h / m", "h in m" and "gravity um s-2". */
    private static final Pattern WORDED_UNIT = Pattern.compile("(?i)(.+?)(?:\\s*[,/]\\s*|\\s+in\\s+|\\s+(?=\\S+ "
            + "s))(.+)");
    private static final Map<String, String> SYNONYMS = new HashMap<>();
    /** The synonyms that yield to any other heading for their channel, and that all yield if there are several. */
    private static final Set<String> WEAK = new HashSet<>();

    static {
        // "Height", "altitude" and "elevation" are absent on purpose: they do not tell their datum.
        know(Names.LAT, "latitude");
        know(Names.LON, "long", "longitude", "lng");
        know(Names.H, "h_ell", "ell_ht", "ell_height", "ellipsoidal_height", "ellipsoid_height", "hae");
        know(Names.H_ORTHO, "ortho_ht", "ortho_height", "orthometric_height", "h_msl");
        know(Names.LINE, "line_name", "line_number", "line_no", "line_id");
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

    static boolean isCalendarNumber(String name) {
        return List.of(YEAR, DAY_OF_YEAR, WEEK, SECONDS_OF_WEEK).contains(name);
    }

    /**
     * A column for each heading, in order, no two with one name.
     *
     * @param headings as {@link #unique} gives them
     * @param hints the channel that the format or the other headings show a heading to be
     */
    static List<Column> interpret(List<String> headings, Map<String, String> hints, List<ColumnMapping> mappings,
            Place place) {
        Map<String, String> shown = new HashMap<>(meterAndGround(headings));
        shown.putAll(hints);
        Map<String, Column> chosen = new HashMap<>();
        for (ColumnMapping mapping : mappings) {
            Stream.concat(headings.stream().filter(mapping.source()::equals),
                    headings.stream().filter(mapping.source()::equalsIgnoreCase)).findFirst()
                    .ifPresent(heading -> chosen.put(heading, new Column(heading, mapping.name(),
                            mapping.unit().isEmpty() ? guess(heading).unit() : mapping.unit())));
        }
        Set<String> mapped = chosen.values().stream().map(Column::name).collect(Collectors.toSet());
        Map<String, List<Column>> rivals = headings.stream().filter(heading -> !chosen.containsKey(heading))
                .map(Headings::guess).map(c -> new Column(c.heading(), shown.getOrDefault(c.heading(), c.name()),
                        c.unit()))
                .filter(column -> !mapped.contains(column.name()))
                .collect(Collectors.groupingBy(Column::name));
        rivals.values().stream().flatMap(columns -> winner(columns, shown, place).stream())
                .forEach(column -> chosen.put(column.heading(), column));
        List<String> used = Stream.concat(headings.stream(), mapped.stream()).toList();
        return headings.stream().map(heading -> chosen.getOrDefault(heading, new Column(heading,
                mapped.contains(heading) ? ColumnMappings.displaced(heading, used) : heading, ""))).toList();
    }

    /** A meter's elevation does not tell its datum, nor AHD whose height it is. Side by side they do. */
    private static Map<String, String> meterAndGround(List<String> headings) {
        Map<String, String> pair = Map.of("ahd", Names.GROUND_H_ORTHO, "meter_elev", Names.H_ORTHO);
        Map<String, String> found = headings.stream().filter(heading -> pair.containsKey(stemOf(heading)))
                .collect(Collectors.toMap(heading -> heading, heading -> pair.getOrDefault(stemOf(heading), "")));
        return found.values().containsAll(pair.values()) ? found : Map.of();
    }

    private static Optional<Column> winner(List<Column> columns, Map<String, String> hints, Place place) {
        List<Column> firm = columns.stream().filter(column -> guess(column.heading()).name().equals(column.name())
                && !isWeak(column.heading())).toList();
        if (!firm.isEmpty()) {
            return Optional.of(winner(firm, place));
        }
        List<Column> hinted = columns.stream().filter(column -> hints.containsKey(column.heading())).toList();
        return Stream.of(hinted, columns).filter(some -> some.size() == 1).findFirst().map(List::getFirst);
    }

    private static boolean isWeak(String heading) {
        String stem = stemOf(heading);
        return WEAK.contains(stem) || WEAK.contains(stem.replaceFirst("_[^_]*$", ""));
    }

    private static Column winner(List<Column> columns, Place place) {
        String name = columns.getFirst().name();
        return columns.stream().filter(column -> columns.size() == 1 || column.heading().equals(name)).findFirst()
                .orElseThrow(() -> new BadInputException(place, columns.stream().map(c -> Spelling.quote(c.heading()))
                        .collect(Collectors.joining(" and ")) + " could each be " + name + ".",
                        "Say which with --column " + name + "=SOURCE."));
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

    /** What a heading is by itself: {@code Gravity [mGal]}, {@code h (m)}, {@code lat_deg}. */
    static Column guess(String heading) {
        Matcher parts = WITH_UNIT.matcher(heading);
        boolean bracketed = parts.matches();
        String unit = bracketed ? parts.group(2) : "";
        String key = keyOf(bracketed ? parts.group(1) : heading);
        if (isKnown(keyOf(heading))) {
            return new Column(heading, SYNONYMS.getOrDefault(keyOf(heading), keyOf(heading)), "");
        }
        int last = key.lastIndexOf('_');
        if (!bracketed && last > 0 && isUnitOf(key.substring(0, last), key.substring(last + 1))) {
            unit = key.substring(last + 1);
            key = key.substring(0, last);
        }
        Matcher worded = WORDED_UNIT.matcher(heading);
        if (!isKnown(key) && worded.matches() && isUnitOf(keyOf(worded.group(1)), worded.group(2))) {
            unit = worded.group(2);
            key = keyOf(worded.group(1));
        }
        return isKnown(key) ? new Column(heading, SYNONYMS.getOrDefault(key, key), unit)
                : new Column(heading, heading, bracketed ? unit : "");
    }

    /** Whether a heading's last word is its unit, as it is not in {@code line_km} or {@code gravity_min}. */
    private static boolean isUnitOf(String key, String word) {
        String name = SYNONYMS.getOrDefault(key, key);
        Optional<Unit> held = Units.of(isSeconds(name) ? Names.TIME : name);
        return Units.parse(word).filter(scale -> held.equals(Optional.of(scale.unit()))).isPresent()
                || Angles.of(name).isPresent() && Column.HEMISPHERE.matcher(word).matches();
    }

    /** Whether a channel can hold the seconds from which {@code time} is made. */
    static boolean isSeconds(String name) {
        return List.of(Names.TIME, SECONDS_OF_WEEK, GPS_CLOCK).contains(name);
    }

    static boolean isKnownHeading(String heading) {
        return isKnown(guess(heading).name());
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
        return heading.toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Z}._()\\[\\]-]+", "_").replaceAll("^_|_$", "");
    }
}
