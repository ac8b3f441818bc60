package org.plumbline.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.core.extension.Source;
import org.plumbline.core.limit.Limit;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.words.Spelling;
import org.plumbline.io.text.TextLines;

/**
 * What a {@code .dfn} says of its data records.
 *
 * <p>Records of the type DATA, or of no type, are the data. COMM, PROJ and TRNS are passed over, and other types are
 * left out and counted. The formats A and L are text, and I, F, E, D and G are numbers.
 *
 * @param type the data records' type, which they may start with
 * @param typeWidth the width of the field that is declared for it; 0 if none is
 * @param otherTypes the types of the records that are not data
 */
record AsegDefinition(Place place, List<AsegField> fields, String type, int typeWidth, Set<String> otherTypes) {
    /** Records that describe the data, and whose loss needs no mention. */
    static final Set<String> DESCRIPTIONS = Set.of("COMM", "PROJ", "TRNS");

    private static final String DATA = "DATA";
    private static final int MOST_FIELDS = Limit.COLUMNS.asInt();
    private static final Pattern RECORD =
            Pattern.compile("(?i)\\s*DEFN\\s*\\d*\\s*ST\\s*=\\s*\\w+\\s*[,:]\\s*RT\\s*=\\s*(\\w*)\\s*(?:;(.*))?");
    private static final Pattern FIELD = Pattern.compile("(?i)\\s*([^:*]*[^:*\\s])\\s*(?:\\*\\s*(\\d{1,4})\\s*)?:\\s*"
            + "([1-9]\\d{0,4})?(?:([AIFEDGL])([1-9]\\d{0,3})(?:\\.(\\d{1,2}))?(?:E\\d)?|X)\\s*([:,\\s].*)?");
    private static final Pattern END = Pattern.compile("(?i)\\s*END\\s*DEFN\\s*");

    /** Whether the file starts with definitions. */
    static boolean isIn(Source source) throws IOException {
        try (TextLines lines = TextLines.ofHead(source)) {
            for (int i = 0; i < 20 && lines.next(); i++) {
                if (RECORD.matcher(lines.text()).matches()) {
                    return true;
                }
            }
            return false;
        }
    }

    static AsegDefinition read(Source source, Problems problems) throws IOException {
        Map<String, List<AsegField>> types = new LinkedHashMap<>();
        Set<String> others = new HashSet<>(DESCRIPTIONS);
        try (TextLines lines = TextLines.open(source, problems)) {
            while (lines.next()) {
                Matcher record = RECORD.matcher(lines.text());
                if (record.matches()) {
                    String type = record.group(1).toUpperCase(Locale.ROOT);
                    if (!DESCRIPTIONS.contains(type)) {
                        addFields(Objects.toString(record.group(2), ""), lines.place(),
                                types.computeIfAbsent(type.isEmpty() ? DATA : type, _ -> new ArrayList<>()));
                    }
                } else if (lines.text().matches("(?i)\\s*DEFN.*") && !lines.text().matches("(?i)[^;]*;?" + END)) {
                    throw new BadInputException(lines.place(), "This is not a definition as ASEG-GDF2 has them.",
                            "Write it as in DEFN 1 ST=RECD,RT=;GRAV:F12.2:NULL=-9999.99,UNIT=um/s2.");
                }
            }
        }
        types.values().removeIf(List::isEmpty);
        String type = types.containsKey(DATA) ? DATA : types.keySet().stream()
                .max(Comparator.comparingInt(name -> types.getOrDefault(name, List.of()).size())).orElse(DATA);
        List<AsegField> all = types.getOrDefault(type, List.of());
        int typeWidth = !all.isEmpty() && all.getFirst().name().equalsIgnoreCase("RT") ? all.getFirst().width() : 0;
        List<AsegField> fields = closeGaps(all.subList(typeWidth > 0 ? 1 : 0, all.size()));
        if (fields.isEmpty()) {
            throw new BadInputException(source.place(), "It defines no field of a data record.",
                    "Check that it is the whole .dfn of the data.");
        }
        types.keySet().stream().filter(other -> !other.equals(type)).forEach(others::add);
        return new AsegDefinition(source.place(), fields, type, typeWidth, others);
    }

    private static void addFields(String text, Place place, List<AsegField> fields) {
        String[] parts = text.split(";");
        for (int i = 0; i < parts.length; i++) {
            Matcher field = FIELD.matcher(parts[i]);
            if (field.matches()) {
                addField(field, place, fields);
            } else if (!parts[i].isBlank() && !END.matcher(parts[i]).matches()
                    // What follows a semicolon in a description is no field, but it must not hide a null or a unit.
                    && (i == 0 || parts[i].matches(".*[:=].*"))) {
                throw new BadInputException(place, Spelling.quote(parts[i].strip()) + " is not a field's name and "
                        + "Fortran format.", "Write it as in GRAV:F12.2, STATION:A10 or SPECTRUM:256I5.");
            }
        }
    }

    private static void addField(Matcher field, Place place, List<AsegField> fields) {
        int count = Integer.parseInt(Objects.toString(field.group(3), "1"));
        if (fields.size() + count >= MOST_FIELDS) {
            throw new BadInputException(place, "A record would have " + MOST_FIELDS + " fields or more.",
                    "Check the count in the format of " + field.group(1) + ".");
        }
        if (field.group(4) == null) {
            fields.add(new AsegField("", false, count, 0, 0, false, "", "", ""));
            return;
        }
        String rest = Objects.toString(field.group(7), "");
        boolean numeric = !field.group(4).matches("(?i)[AL]");
        int decimals = field.group(4).equalsIgnoreCase("I") ? 0
                : Integer.parseInt(Objects.toString(field.group(6), "0"));
        String unit = attribute("UNITS?", rest).replaceFirst("(?i)^(?:none|n/a|-)$", "");
        String missing = attribute("NULL", rest);
        String label = attribute("NAME", rest);
        int start = Integer.parseInt(Objects.toString(field.group(2), "1"));
        for (int i = 0; i < count; i++) {
            String name = field.group(1) + (count > 1 || field.group(2) != null ? "_" + (start + i) : "");
            fields.add(new AsegField(name, numeric, 0, Integer.parseInt(field.group(5)), decimals,
                    field.group(4).matches("(?i)[EDG]"), unit, missing, label));
        }
    }

    /** Attributes stand between colons or commas, and some files have UNIT:m for UNIT=m. */
    private static String attribute(String key, String text) {
        Matcher value = Pattern.compile("(?i)(?:\\b" + key + "\\s*=|[:,]\\s*" + key + "\\s*:(?![^:,]*=))"
                + "([^:,]*?)(?=[:,]|\\s\\w+\\s*=|$)").matcher(text);
        return value.find() ? value.group(1).strip() : "";
    }

    /** The format nX is no value, but a gap before the next. */
    private static List<AsegField> closeGaps(List<AsegField> declared) {
        List<AsegField> fields = new ArrayList<>();
        int gap = 0;
        for (AsegField field : declared) {
            gap += field.gap();
            if (field.width() > 0) {
                fields.add(new AsegField(field.name(), field.numeric(), gap, field.width(), field.decimals(),
                        field.exponential(), field.unit(), field.missing(), field.label()));
                gap = 0;
            }
        }
        return fields;
    }
}
