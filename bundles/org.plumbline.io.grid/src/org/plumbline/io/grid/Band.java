package org.plumbline.io.grid;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.text.Spelling;
import org.plumbline.core.text.Units;

/** What the numbers of a GeoTIFF's first band mean. */
record Band(OptionalDouble noData, DoubleUnaryOperator meaning, Unit unit, Map<String, String> facts) {
    private static final Pattern ITEM = Pattern.compile("<Item\\s([^<>]*+)>([^<]*+)</Item>");
    private static final Pattern ATTRIBUTE = Pattern.compile("\\b(name|sample|role|domain)=[\"']([^\"']*+)");
    /** The largest float marks voids, and is often written with too few digits to be matched. */
    static final double LARGEST = 3.4e38;

    static Band of(Directory image, GeoKeys keys, Sample sample, Problems problems) {
        Map<String, String> items = itemsOf(image.text(Tag.GDAL_METADATA));
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("title", image.text(Tag.DESCRIPTION));
        facts.put("copyright", image.text(Tag.COPYRIGHT));
        facts.put("type", items.getOrDefault("type", ""));
        facts.put("band", items.getOrDefault("description", ""));
        int vertical = keys.code(GeoKey.VERTICAL_CRS);
        facts.put("vertical_system", vertical == 0 ? "" : "EPSG:" + vertical);
        facts.values().removeIf(String::isEmpty);
        Metadata.factsIn(image.text(Tag.GDAL_METADATA)).forEach(facts::putIfAbsent);
        facts.remove("band", facts.getOrDefault("name", ""));

        // Where there is a vertical system, GDAL keeps the scale and offset in the third axis of the placement.
        double[] steps = image.numbers(Tag.PIXEL_SCALE);
        double[] tie = image.numbers(Tag.TIEPOINT);
        boolean third = keys.number(GeoKey.VERTICAL_CRS, GeoKey.VERTICAL_UNITS).isPresent() && steps.length > 2
                && tie.length > 5 && steps[2] != 0 && !items.containsKey("scale") && !items.containsKey("offset");
        double scale = third ? steps[2] : parse(items.getOrDefault("scale", "1"), "scale", image);
        double offset = third ? tie[5] - tie[2] * scale : parse(items.getOrDefault("offset", "0"), "offset", image);
        if (!Double.isFinite(scale + offset) || scale == 0) {
            throw image.content().damaged("its values have a scale of " + scale + " and an offset of " + offset);
        }
        Units.Scale unit = unitOf(items.getOrDefault("unittype", ""), keys, problems);
        facts.put("stored_unit", unit.factor() == 1 ? "" : Decimals.plain(unit.factor()) + " " + unit.unit());
        facts.values().removeIf(String::isEmpty);

        String text = image.text(Tag.GDAL_NODATA);
        double none = text.isEmpty() || text.matches("(?i)[-+]?(1\\.#)?(q?nan|inf(inity)?|ind)0*") ? Double.NaN
                : sample.held(parse(text, "value for voids", image));
        double factor = unit.factor();
        return new Band(text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(none),
                stored -> stored == none || Math.abs(stored) > LARGEST ? Double.NaN
                        : (stored * scale + offset) * factor, unit.unit(), facts);
    }

    /** The items about the whole file or its first band, by their role or else their name, in lower case. */
    private static Map<String, String> itemsOf(String xml) {
        Map<String, String> items = new HashMap<>();
        ITEM.matcher(xml).results().forEach(item -> {
            Map<String, String> said = new HashMap<>();
            ATTRIBUTE.matcher(item.group(1)).results().forEach(pair -> said.put(pair.group(1), pair.group(2)));
            // A scale without its role is a remark, such as a map's scale, and GDAL does not apply it.
            String key = said.getOrDefault("role", "TYPE".equals(said.get("name")) ? "type"
                    : "units".equalsIgnoreCase(said.get("name")) ? "units" : "");
            if (said.getOrDefault("sample", "0").equals("0") && !said.containsKey("domain")) {
                items.put(key.toLowerCase(Locale.ROOT), item.group(2).strip());
            }
        });
        // PROJ's Geodetic TIFF profile has vertical offsets in metres unless they say otherwise.
        items.putIfAbsent("unittype", items.getOrDefault("units",
                items.getOrDefault("type", "").startsWith("VERTICAL_OFFSET") ? "metre" : ""));
        return items;
    }

    private static double parse(String text, String what, Directory image) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw image.content().damaged("its " + what + " is " + Spelling.quote(text));
        }
    }

    /** A unit that is not known is kept as it is spelled. */
    static Units.Scale unitOf(String spelling) {
        return spelling.matches("(?i)us[-_ ]?(survey)?[-_ ]?f(oo|ee)?t|f(oo|ee)?t[-_ ]?us")
                ? new Units.Scale(Unit.METRE, GeoKeys.US_FOOT)
                : Units.parse(spelling.replaceFirst("(?i)^kilomet(re|er)s?$", "km"))
                        .orElse(new Units.Scale(new Unit(spelling), 1));
    }

    private static Units.Scale unitOf(String spelling, GeoKeys keys, Problems problems) {
        int vertical = keys.code(GeoKey.VERTICAL_CRS);
        Optional<Epsg.Vertical> system = vertical == 0 ? Optional.empty() : Epsg.vertical(vertical);
        if (system.filter(Epsg.Vertical::down).isPresent()) {
            problems.warn(keys.place(), "Its values are depths, positive downward, and are left so. For heights, "
                    + "convert it with gdal_translate -ot Float32 -scale 0 1 0 -1 and another -a_srs.");
        }
        OptionalDouble metres = keys.metres(GeoKey.VERTICAL_UNITS);
        Optional<Units.Scale> keyed = (metres.isPresent() ? Optional.of(metres.getAsDouble())
                : system.map(Epsg.Vertical::metres)).map(size -> new Units.Scale(Unit.METRE, size));
        if (spelling.isEmpty()) {
            if (keyed.isEmpty() && vertical != 0) {
                problems.warn(keys.place(), "Its vertical system, EPSG:" + vertical + ", is not known, so its values "
                        + "are left as they are. If they are feet, say so with gdal_edit.py -units ft.");
            }
            return keyed.orElse(new Units.Scale(Unit.NONE, 1));
        }
        Units.Scale named = unitOf(spelling);
        if (keyed.isPresent() && named.unit().equals(Unit.METRE)
                && Math.abs(named.factor() / keyed.get().factor() - 1) > 1e-4) {
            problems.warn(keys.place(), "Its band says " + Spelling.quote(spelling) + ", which is used, but its "
                    + "vertical system has another unit. Check its range.");
        }
        return named;
    }
}
