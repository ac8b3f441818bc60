package org.plumbline.io.lines;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.core.limit.Limit;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;

/**
 * The rows of GeoJSON's features while they are read: one for each position, with its feature's properties.
 *
 * <p>A LineString or MultiLineString is one line, called by its property line, name or id, or else by its number. A
 * null geometry gives a row with no position, and a polygon is left out.
 */
final class FeatureRows {
    /** The heading of the name of a feature that is a line. It yields to a property that names the lines. */
    static final String NAME = "feature name";

    private static final List<String> NAMING = List.of("name", "Name", "NAME", "id", "ID");

    private final NumberChannel.Builder x = new NumberChannel.Builder();
    private final NumberChannel.Builder y = new NumberChannel.Builder();
    private final NumberChannel.Builder z = new NumberChannel.Builder();
    private final List<String> lines = new ArrayList<>();
    private final Map<String, Property> properties = new LinkedHashMap<>();
    private final Place place;
    private int features;
    private int polygons;

    /** A column holds numbers until it is seen to hold text. */
    private static final class Property {
        private final NumberChannel.Builder numbers = new NumberChannel.Builder();
        private final List<String> texts = new ArrayList<>();
        private boolean isText;

        void add(JsonElement value) {
            // Python writes NaN, which JSON lacks, and which Gson takes for text.
            String text = value.isJsonPrimitive() ? value.getAsString() : value.toString();
            boolean missing = value.isJsonNull() || text.equals("NaN");
            boolean number = value instanceof JsonPrimitive primitive && primitive.isNumber()
                    && !(text.length() > 15 && text.matches("\\d+"));
            if (!isText && !missing && !number) {
                isText = true;
                Arrays.stream(numbers.finish("", Unit.NONE).toArray())
                        .forEach(earlier -> texts.add(Double.isFinite(earlier) ? Decimals.plain(earlier) : ""));
            }
            if (!isText) {
                numbers.add(missing ? Double.NaN : value.getAsDouble());
            } else if (!texts.isEmpty() && texts.getLast().equals(text)) {
                texts.add(texts.getLast());
            } else {
                texts.add(missing ? "" : text);
            }
        }

        Channel finish(String name, Unit unit) {
            return isText ? TextChannel.of(name, texts) : numbers.finish(name, unit);
        }
    }

    FeatureRows(Place place) {
        this.place = place;
    }

    /** Adds a feature, or a geometry that stands alone. */
    void add(JsonObject object) {
        features++;
        boolean feature = object.has("geometry") || object.has("properties");
        JsonObject values = object.get("properties") instanceof JsonObject given ? given : new JsonObject();
        List<JsonArray> positions = new ArrayList<>();
        JsonElement geometry = feature ? object.get("geometry") : object;
        boolean line = false;
        if (geometry == null || geometry.isJsonNull()) {
            positions.add(new JsonArray());
        } else {
            line = collect(geometry.getAsJsonObject(), positions);
        }
        String name = line ? nameOf(object, values) : "";
        for (int i = 0; i < positions.size(); i++) {
            addRow(positions.get(i), name, values, i, positions.size());
        }
    }

    /** Gathers a geometry's positions, and says whether any are of a line. */
    private boolean collect(JsonObject geometry, List<JsonArray> positions) {
        String type = member(geometry, "type").getAsString();
        switch (type) {
            case "Point" -> positions.add(member(geometry, "coordinates").getAsJsonArray());
            case "MultiPoint", "LineString" -> positions.addAll(arraysIn(member(geometry, "coordinates")));
            case "MultiLineString" -> arraysIn(member(geometry, "coordinates"))
                    .forEach(part -> positions.addAll(arraysIn(part)));
            case "Polygon", "MultiPolygon" -> polygons++;
            case "GeometryCollection" -> {
                return member(geometry, "geometries").getAsJsonArray().asList().stream()
                        .map(part -> collect(part.getAsJsonObject(), positions)).toList().contains(true);
            }
            default -> throw refusal("has the type " + Spelling.quote(type) + ", which is no geometry");
        }
        return type.endsWith("LineString");
    }

    private static List<JsonArray> arraysIn(JsonElement array) {
        return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonArray).toList();
    }

    private JsonElement member(JsonObject object, String name) {
        if (!object.has(name)) {
            throw refusal("lacks its \"" + name + "\"");
        }
        return object.get(name);
    }

    private BadInputException refusal(String matter) {
        return new BadInputException(place, "Feature " + features + " " + matter + ".", "Save it again as GeoJSON.");
    }

    private String nameOf(JsonObject feature, JsonObject values) {
        return Stream.concat(NAMING.stream().map(values::get), Stream.ofNullable(feature.get("id")))
                .filter(JsonPrimitive.class::isInstance).map(JsonElement::getAsString).filter(name -> !name.isEmpty())
                .findFirst().orElse(Integer.toString(features));
    }

    /** A property that is a list with an item for each position gives each its own. */
    private void addRow(JsonArray position, String line, JsonObject values, int index, int count) {
        if (position.size() == 1) {
            throw refusal("has a position of one number");
        }
        x.add(coordinate(position, 0));
        y.add(coordinate(position, 1));
        z.add(coordinate(position, 2));
        values.keySet().forEach(name -> properties.computeIfAbsent(name, _ -> newProperty()));
        properties.forEach((name, property) -> {
            JsonElement value = values.has(name) ? values.get(name) : JsonNull.INSTANCE;
            property.add(value instanceof JsonArray list && list.size() == count ? list.get(index) : value);
        });
        lines.add(line);
    }

    private static double coordinate(JsonArray position, int axis) {
        return axis < position.size() && !position.get(axis).isJsonNull() ? position.get(axis).getAsDouble()
                : Double.NaN;
    }

    private Property newProperty() {
        if (properties.size() >= Limit.COLUMNS.most()) {
            throw Limit.COLUMNS.refusal(place, "Its properties are more than", "Save it with fewer.");
        }
        Property property = new Property();
        lines.forEach(_ -> property.add(JsonNull.INSTANCE));
        return property;
    }

    int size() {
        return lines.size();
    }

    int polygons() {
        return polygons;
    }

    /** The columns x, y and z, and the name of the line that a row's geometry is. It is to be asked for once. */
    Table geometry() {
        return Table.of(List.of(x.finish("x", Unit.NONE), y.finish("y", Unit.NONE), z.finish("z", Unit.NONE),
                TextChannel.of(NAME, lines)));
    }

    /** The properties, in the units that the function gives. It is to be asked for once. */
    Table properties(Function<String, Unit> units) {
        return Table.of(properties.entrySet().stream()
                .map(property -> property.getValue().finish(property.getKey(), units.apply(property.getKey())))
                .toList());
    }
}
