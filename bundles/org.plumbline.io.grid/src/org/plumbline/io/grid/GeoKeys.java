package org.plumbline.io.grid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;

/**
 * What a GeoTIFF says of its coordinate system.
 *
 * @param citations the text of all keys that have text
 */
record GeoKeys(Place place, Map<Integer, double[]> values, String citations) {
    static final int USER_DEFINED = 32_767;
    static final double FOOT = 0.3048;
    static final double US_FOOT = 1200 / 3937.0;
    static final String CURE = "Convert the grid with gdalwarp -t_srs EPSG:4326 -r bilinear IN OUT.tif.";
    static final String PRJ_CURE = "Put its true system in a file of the same name that ends in .prj, as "
            + "gdalsrsinfo -o wkt1 EPSG:CODE prints it.";
    private static final Pattern ESRI_TEXT = Pattern.compile("ESRI PE String = ([^|]*+)");
    private static final Pattern DATUM = Pattern.compile("\\bDatum = ([^|]*+)");
    private static final int ENTRY = 4;
    private static final int MOST_VALUES = 16;

    static GeoKeys of(Directory image) {
        double[] keys = image.numbers(Tag.GEO_KEYS);
        double[] doubles = image.numbers(Tag.GEO_DOUBLES);
        if (keys.length > 0 && (keys.length < ENTRY || keys.length < ENTRY * (keys[3] + 1))) {
            throw image.content().damaged("its list of GeoTIFF keys is cut short");
        }
        Map<Integer, double[]> values = new HashMap<>();
        for (int at = ENTRY; at < keys.length && at <= ENTRY * keys[3] && at + ENTRY <= keys.length; at += ENTRY) {
            int key = (int) keys[at];
            double home = keys[at + 1];
            double count = keys[at + 2];
            double value = keys[at + 3];
            double[] store = home == Tag.GEO_DOUBLES.number() ? doubles : keys;
            if (home == 0) {
                values.put(key, new double[] {value});
            } else if (home != Tag.GEO_TEXT.number()) {
                if (!(count >= 1 && count <= MOST_VALUES && value >= 0 && value + count <= store.length)) {
                    throw image.content().damaged("GeoTIFF key " + key + " points to no value");
                }
                values.put(key, Arrays.copyOfRange(store, (int) value, (int) (value + count)));
            }
        }
        return new GeoKeys(image.content().place(), values, image.text(Tag.GEO_TEXT));
    }

    /** The system in well-known text, which ArcGIS cites where it has no code for it. */
    Optional<String> esriText() {
        return ESRI_TEXT.matcher(citations).results().map(found -> found.group(1)).findFirst();
    }

    /** The datum as it is cited, or else the geographic system, which is the last citation; empty if neither is. */
    String datumName() {
        return DATUM.matcher(citations).results().map(found -> found.group(1)).findFirst()
                .orElse(code(GeoKey.GEODETIC_CRS) == 0 ? "" : citations.replaceFirst("(?s)^(.*\\|)?([^|]+)\\|$", "$2"));
    }

    double[] numbers(GeoKey key) {
        return values.getOrDefault(key.number(), new double[0]);
    }

    /** The first of these keys that is there. Writers differ on which they use for a projection's origin. */
    OptionalDouble number(GeoKey... keys) {
        return Stream.of(keys).flatMapToDouble(key -> Arrays.stream(numbers(key))).findFirst();
    }

    /** 0 if the key is absent or user-defined. */
    int code(GeoKey key) {
        int code = (int) number(key).orElse(0);
        return code == USER_DEFINED ? 0 : code;
    }

    /** The size of a unit of length, by its EPSG code. */
    OptionalDouble metres(GeoKey key) {
        return switch (code(key)) {
            case 0 -> key == GeoKey.LINEAR_UNITS ? number(GeoKey.LINEAR_UNIT_SIZE) : OptionalDouble.empty();
            case 9001 -> OptionalDouble.of(1);
            case 9002 -> OptionalDouble.of(FOOT);
            case 9003 -> OptionalDouble.of(US_FOOT);
            default -> OptionalDouble.of(Epsg.metres(code(key))
                    .orElseThrow(() -> unsupported("Its unit of length, EPSG:" + code(key) + ",")));
        };
    }

    /** The size of the unit of angle, if it is given. */
    OptionalDouble degrees() {
        return switch (code(GeoKey.ANGULAR_UNITS)) {
            // The size is given in radians, and rounded.
            case 0 -> number(GeoKey.ANGULAR_UNIT_SIZE).stream().map(Math::toDegrees)
                    .map(size -> Math.abs(size - 1) < 1e-6 ? 1 : size).findFirst();
            case 9101 -> OptionalDouble.of(180 / Math.PI);
            case 9102, 9122 -> OptionalDouble.of(1);
            case 9103 -> OptionalDouble.of(1 / 60.0);
            case 9104 -> OptionalDouble.of(1 / 3600.0);
            case 9105, 9106 -> OptionalDouble.of(0.9);
            default -> throw unsupported("Its unit of angle, EPSG:" + code(GeoKey.ANGULAR_UNITS) + ",");
        };
    }

    BadInputException unsupported(String what) {
        return new BadInputException(place, what + " is not supported.", CURE);
    }
}
