package org.plumbline.core.words;

import static java.util.Map.entry;

import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that headings and labels show for columns, parameters and choices. Files keep the names. */
public final class Labels {
    private static final Map<String, String> COLUMNS = Map.ofEntries(
            entry("h", "Ellipsoidal height"), entry("h_ortho", "Orthometric height"),
            entry("ground_h", "Ground, ellipsoidal"), entry("ground_h_ortho", "Ground, orthometric"),
            entry("v_east", "East velocity"), entry("v_north", "North velocity"), entry("v_up", "Vertical velocity"),
            entry("sigma_east", "East σ"), entry("sigma_north", "North σ"), entry("sigma_up", "Vertical σ"),
            entry("separation_up", "Vertical separation"), entry("fixed_ways", "Solutions fixed"),
            entry("force", "Specific force"), entry("long_acceleration", "Along-track acceleration"),
            entry("cross_acceleration", "Cross-track acceleration"), entry("cross_coupling", "Cross-coupling"),
            entry("off_level", "Off-level"), entry("self_calibration", "Self-calibration"),
            entry("free_air", "Free-air anomaly"), entry("bouguer", "Bouguer anomaly"),
            entry("free_air_residual", "Free-air residual"), entry("geoidal_free_air", "Geoidal free-air anomaly"),
            entry("topo_effect", "Topographic effect"), entry("resolution_km", "Resolution"),
            entry("disturbance_field", "Disturbance of the field"), entry("filter_id", "Filter"),
            entry("line_a", "Line A"), entry("line_b", "Line B"), entry("file_line", "Line of the file"),
            entry("count_predicted", "Count, cross-validated"), entry("sigma_count", "Count with errors"),
            entry("rms_predicted", "RMS, cross-validated"), entry("rms_levelled", "RMS, levelled"),
            entry("predicted", "Cross-validated"), entry("std", "Standard deviation"),
            entry("robust_std", "Robust deviation"), entry("sigma", "Standard error"),
            entry("sigma_rms", "RMS of the errors"), entry("doy", "Day of the year"),
            entry("sow", "Seconds of the week"), entry("covered", "Coverage"), entry("hours", "Duration"),
            entry("line_hours", "On lines"), entry("turn_hours", "In turns"), entry("ferry_hours", "Ferry"),
            entry("at end", "Tension at the end"));
    private static final Map<String, String> PARAMETERS = Map.ofEntries(
            entry("dem", "Elevation models"), entry("dems", "Elevation models"), entry("dry", "Dry land"),
            entry("self", "Self-crossings"), entry("run_in", "Run-in"), entry("fixed", "Fixed lines"),
            entry("under", "Underground"), entry("ellipsoidal", "Ellipsoidal heights"),
            entry("refly_lost", "Refly if lost"), entry("refly_sigma", "Refly if noise"),
            entry("refly_turbulence", "Refly if turbulence"), entry("refly_repeats", "Refly if repeats differ"),
            entry("calibration_0", "Calibration, constant"), entry("calibration_2", "Calibration, square"),
            entry("calibration_3", "Calibration, cube"), entry("free_air", "Free-air correction"),
            entry("free_air_residual", "Free-air residual"), entry("crs", "Coordinate system"));
    /** The values of a parameter that is a choice: under {@code parameter=value}, or else for any parameter. */
    private static final Map<String, String> CHOICES = Map.ofEntries(
            entry("auto", "Automatic"), entry("refuse", "Fail the flight"), entry("doubt", "Mark in doubt"),
            entry("level=bias", "Bias per line"), entry("level=tilt", "Bias and tilt per line"),
            entry("level=flight", "Offset per flight"), entry("bias=line", "Per line"),
            entry("bias=flight", "Per flight"), entry("harlan", "Harlan's series"),
            entry("derivative=central", "Central difference"), entry("derivative=lagrange", "Lagrange polynomial"),
            entry("igf-1930", "International 1930"), entry("igf-1967", "International 1967"),
            entry("free_air=closed", "Closed form"), entry("heiskanen-moritz", "Heiskanen and Moritz"),
            entry("keep=both", "Both heights"), entry("keep=h", "Ellipsoidal height"),
            entry("keep=h-ortho", "Orthometric height"), entry("keep=grid", "Grid without stripes"),
            entry("keep=corrugation", "Stripes"), entry("unstated", "Not stated"), entry("itrf", "ITRF or WGS 84"),
            entry("frame=grid", "The geoid's frame"), entry("from=column", "As the rows say"),
            entry("from=status", "Status bits"), entry("from=geometry", "Track"),
            entry("blackman-harris", "Blackman-Harris"), entry("under=empty", "Leave empty"),
            entry("under=drape", "Drape"), entry("free-air", "Free-air anomaly"),
            entry("deflection-north", "North deflection"), entry("deflection-east", "East deflection"),
            entry("north=true", "True north"), entry("north=grid", "Grid north"),
            entry("positive=down", "Downwards"), entry("positive=up", "Upwards"), entry("ppp", "Precise point"),
            entry("gps, galileo", "GPS and Galileo"), entry("dmy", "Day, month, year"),
            entry("mdy", "Month, day, year"), entry("ymd", "Year, month, day"), entry("gravd", "GRAV-D"),
            entry("aagd07", "AAGD07"));
    /** Articles, conjunctions and short prepositions, which keep their small letter inside a title. */
    private static final String MINOR_WORDS = "a|an|the|and|or|as|at|by|for|from|in|of|on|to|with|than";
    /** Single words of any name. */
    private static final Map<String, String> WORDS = Map.ofEntries(
            entry("lat", "latitude"), entry("lon", "longitude"), entry("h", "height"), entry("sigma", "σ"),
            entry("topo", "topographic"), entry("eotvos", "Eötvös"), entry("bouguer", "Bouguer"),
            entry("max", "maximum"), entry("min", "minimum"), entry("mgal", "mGal"), entry("percent", "%"),
            entry("a", "A"), entry("b", "B"));
    private static final String ACRONYMS = "rms|rmse|pdop|gnss|gps|imu|crs|utc|vcc|al|ax|ax2|ve|x|y|z";

    private Labels() {
    }

    /** A column in words. A name that is not all in lower case is the user's or the contractor's own, and stays. */
    public static String column(String name) {
        return COLUMNS.getOrDefault(name, spelled(name));
    }

    /** A column in words with its unit, which may be empty: {@code Bouguer anomaly (mGal)}. */
    public static String column(String name, String unit) {
        return column(name) + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    /** A declared parameter in words. */
    public static String parameter(String name) {
        return PARAMETERS.getOrDefault(name, spelled(name));
    }

    /** One of a parameter's choices in words. One that is not listed here, such as a plug-in's, is spelled out. */
    public static String choice(String parameter, String value) {
        String spelled = value.matches("[a-z][a-z0-9-]*") ? spelled(value.replace('-', '_')) : value;
        return CHOICES.getOrDefault(parameter + "=" + value, CHOICES.getOrDefault(value, spelled));
    }

    /** The same for each choice of one parameter. */
    public static UnaryOperator<String> choicesOf(String parameter) {
        return value -> choice(parameter, value);
    }

    /**
     * Words in Title Case, which every item of a menu has. A word with a capital of its own, such as netCDF, stays. It
     * is not for the names of a user's lines and files.
     */
    public static String title(String words) {
        String[] parts = words.split(" ");
        for (int i = 0; i < parts.length; i++) {
            boolean minor = i > 0 && i < parts.length - 1 && parts[i].matches(MINOR_WORDS);
            if (!minor && parts[i].matches("\\p{Ll}\\P{Lu}*")) {
                parts[i] = Character.toUpperCase(parts[i].charAt(0)) + parts[i].substring(1);
            }
        }
        return String.join(" ", parts);
    }

    private static String spelled(String name) {
        if (name.matches("[a-z]+ \\P{Lu}+")) {
            return Character.toUpperCase(name.charAt(0)) + name.substring(1);
        }
        if (!name.matches("[a-z][a-z0-9_]*")) {
            return name;
        }
        String words = Stream.of(name.split("_")).map(Labels::word).collect(Collectors.joining(" "));
        return words.startsWith("σ") || words.startsWith("mGal") ? words
                : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private static String word(String part) {
        return part.matches(ACRONYMS) ? part.toUpperCase(Locale.ROOT) : WORDS.getOrDefault(part, part);
    }
}
