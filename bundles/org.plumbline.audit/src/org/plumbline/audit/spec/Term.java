package org.plumbline.audit.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;

/**
 * A number of the specification, with its unit and default. A default of NaN is found from the survey, or is no limit.
 *
 * <p>A default fails only what no survey would accept. A contract's tighter limit belongs in its specification. These
 * defaults are from Geoscience Australia's galileoQC: 30 m off the planned height, 20 m off the nominal clearance, and
 * the dilutions of precision. Its navigation tutorial gives 40 m off track over 1 km, 20 % off speed, and five
 * satellites. It allows 10° of heading; the 20° here is the angle beyond which a line is no longer parallel to its
 * block. The noise of repeats is twice the 1 mGal of the GRAV-D manual, version 2.1. The other defaults are our own.
 */
public enum Term {
    TRACK_TOLERANCE(Check.TRACK, "tolerance", "m", Double.NaN),
    TRACK_OVER(Check.TRACK, "over", "m", 1000),
    TRACK_LIMIT(Check.TRACK, "limit", "m", Double.NaN),
    HEIGHT_TOLERANCE(Check.HEIGHT, "tolerance", "m", Double.NaN),
    HEIGHT_OVER(Check.HEIGHT, "over", "m", 1000),
    HEIGHT_LIMIT(Check.HEIGHT, "limit", "m", Double.NaN),
    COVERAGE_MIN(Check.COVERAGE, "min", "%", 98),
    CLEARANCE_MIN(Check.CLEARANCE, "min", "m", 30),
    CLEARANCE_MAX(Check.CLEARANCE, "max", "m", Double.NaN),
    CLEARANCE_NOMINAL(Check.CLEARANCE, "nominal", "m", Double.NaN),
    CLEARANCE_TOLERANCE(Check.CLEARANCE, "tolerance", "m", 20),
    CLEARANCE_OVER(Check.CLEARANCE, "over", "m", 1000),
    SPEED_TOLERANCE(Check.SPEED, "tolerance", "%", 20),
    SPEED_NOMINAL(Check.SPEED, "nominal", "m/s", Double.NaN),
    SPEED_MIN(Check.SPEED, "min", "m/s", Double.NaN),
    SPEED_MAX(Check.SPEED, "max", "m/s", Double.NaN),
    SPEED_OVER(Check.SPEED, "over", "m", 1000),
    HEADING_TOLERANCE(Check.HEADING, "tolerance", "deg", 20),
    HEADING_OVER(Check.HEADING, "over", "m", 1000),
    LENGTH_MIN(Check.LENGTH, "min", "m", 5000),
    GAPS_MAX(Check.GAPS, "max", "m", Double.NaN),
    GAPS_SECONDS(Check.GAPS, "max_seconds", "s", Double.NaN),
    OVERLAP_MIN(Check.OVERLAP, "min", "m", 0),
    SATELLITES_MIN(Check.SATELLITES, "min", "", 5),
    SATELLITES_OVER(Check.SATELLITES, "over", "m", 0),
    PDOP_MAX(Check.PDOP, "max", "", 6),
    PDOP_OVER(Check.PDOP, "over", "m", 0),
    HDOP_MAX(Check.HDOP, "max", "", 4),
    HDOP_OVER(Check.HDOP, "over", "m", 0),
    VDOP_MAX(Check.VDOP, "max", "", 4),
    VDOP_OVER(Check.VDOP, "over", "m", 0),
    SPIKES_MAX(Check.SPIKES, "max", "", 0),
    SPIKES_THRESHOLD(Check.SPIKES, "threshold", "", 10),
    STUCK_MAX(Check.STUCK, "max_rows", "", 10),
    EOTVOS_TOLERANCE(Check.EOTVOS, "tolerance", "mGal", 0.1),
    EOTVOS_FILTER(Check.EOTVOS, "filter", "s", Double.NaN),
    LATITUDE_TOLERANCE(Check.LATITUDE, "tolerance", "mGal", 0.1),
    LATITUDE_FILTER(Check.LATITUDE, "filter", "s", Double.NaN),
    FREE_AIR_TOLERANCE(Check.FREE_AIR, "tolerance", "mGal", 0.1),
    FREE_AIR_FILTER(Check.FREE_AIR, "filter", "s", Double.NaN),
    ATMOSPHERE_TOLERANCE(Check.ATMOSPHERE, "tolerance", "mGal", 0.1),
    ATMOSPHERE_FILTER(Check.ATMOSPHERE, "filter", "s", Double.NaN),
    REPEATS_MAX(Check.REPEATS, "max", "mGal", 2),
    CROSSINGS_MAX(Check.CROSSINGS, "max", "mGal", 3),
    CROSSINGS_HEIGHT(Check.CROSSINGS, "height", "m", Double.NaN),
    ODD_EVEN_MAX(Check.ODD_EVEN, "max", "mGal", 3);

    private static final Pattern WITH_UNIT = Pattern.compile("(.*[\\d.])\\s*([\\p{L}%°][\\p{L}/2²]*)?");
    private static final Map<String, Map<String, Double>> OTHER_UNITS = Map.of(
            "m", Map.of("km", 1000.0, "ft", 0.3048, "NM", 1852.0),
            "m/s", Map.of("kt", 1852 / 3600.0, "km/h", 1 / 3.6),
            "mGal", Map.of("um/s2", 0.1));

    private final Check check;
    private final String key;
    private final String unit;
    private final double usual;

    Term(Check check, String key, String unit, double usual) {
        this.check = check;
        this.key = key;
        this.unit = unit;
        this.usual = usual;
    }

    /** The terms of one check. */
    public static List<Term> of(Check check) {
        return Arrays.stream(values()).filter(term -> term.check == check).toList();
    }

    /** The term of a check that has some key, which must be one of its own. */
    public static Term of(Check check, String key) {
        return of(check).stream().filter(term -> term.key.equals(key)).findFirst().orElseThrow();
    }

    /** The value of a number in this term's unit, or in another that follows it. */
    double parse(String text, Place place) {
        Map<String, Double> factors = new TreeMap<>(OTHER_UNITS.getOrDefault(unit, Map.of()));
        String others = factors.isEmpty() ? "" : ", or a text in quotes that ends in " + String.join(", ",
                factors.keySet());
        factors.put(unit, 1.0);
        factors.put("", 1.0);
        Matcher parts = WITH_UNIT.matcher(text.strip());
        double value = !parts.matches() ? Double.NaN : Decimals.parse(parts.group(1))
                * factors.getOrDefault(Objects.toString(parts.group(2), ""), Double.NaN);
        boolean divides = this == SPEED_NOMINAL || this == SPIKES_THRESHOLD;
        if (!(value >= 0) || divides && value == 0 || this == COVERAGE_MIN && value > 100) {
            throw new BadInputException(place, key + " cannot be " + Spelling.quote(text) + ".", "Give a positive "
                    + "number" + (unit.isEmpty() ? "" : " in " + unit) + (this == COVERAGE_MIN ? " up to 100" : "")
                    + others + ".");
        }
        return value;
    }

    /** The check that it is of. */
    public Check check() {
        return check;
    }

    /** The name of the verdicts on it: its check's, with its own key unless it is that check's first term. */
    public String verdict() {
        return this == of(check).getFirst() ? check.key() : check.key() + "_" + key;
    }

    /** Its key in its check's table. */
    public String key() {
        return key;
    }

    /** The unit in which it is held; empty for a pure number. */
    public String unit() {
        return unit;
    }

    /** The default. */
    public double usual() {
        return usual;
    }
}
