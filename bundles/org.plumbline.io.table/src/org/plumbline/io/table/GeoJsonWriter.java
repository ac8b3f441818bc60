package org.plumbline.io.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.TableWriter;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Json;
import org.plumbline.geodesy.Bounds;

/** GeoJSON by RFC 7946. Each row is a point, so nothing has to be cut at the antimeridian. */
public final class GeoJsonWriter implements TableWriter {
    private static final Declaration DECLARATION = Declaration.of("geojson", "GeoJSON",
            "A point for each row, with the other columns as its properties.");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public List<String> endings() {
        return List.of(".geojson");
    }

    @Override
    public void write(Table table, Target target, Problems problems) throws IOException {
        if (!table.has(Names.LAT, Names.LON)) {
            throw new BadInputException(new Place(target.name(), 0), "GeoJSON needs the columns lat and lon.",
                    "Name them with --column, or write CSV.");
        }
        IntFunction<String> geometry = geometry(table);
        List<IntFunction<String>> properties = table.without(List.of(Names.LAT, Names.LON)).channels().stream()
                .map(GeoJsonWriter::property).toList();
        try (Writer out = new BufferedWriter(new OutputStreamWriter(target.open(""), StandardCharsets.UTF_8))) {
            out.write(head(table));
            for (int row = 0; row < table.size(); row++) {
                StringJoiner feature = new StringJoiner(",", (row == 0 ? "\n" : ",\n")
                        + "{\"type\":\"Feature\",\"geometry\":" + geometry.apply(row) + ",\"properties\":{", "}}");
                for (IntFunction<String> property : properties) {
                    feature.add(property.apply(row));
                }
                out.write(feature.toString());
            }
            out.write("\n]}\n");
        }
    }

    private static String head(Table table) {
        Map<String, String> units = new LinkedHashMap<>();
        for (Channel channel : table.channels()) {
            if (channel instanceof NumberChannel numbers
                    && !List.of(Unit.NONE, Unit.CODE, Unit.GPS_TIME).contains(numbers.unit())) {
                units.put(channel.name(), numbers.unit().symbol());
            }
        }
        // A box has as many dimensions as the points, and rows may differ in whether they have a height.
        double[] heights = table.has(Names.H) ? table.values(Names.H) : new double[0];
        DoubleSummaryStatistics range = Arrays.stream(heights).filter(Double::isFinite).summaryStatistics();
        String box = Bounds.of(table.values(Names.LAT), table.values(Names.LON))
                .map(all -> "\"bbox\": " + Json.of(range.getCount() == 0
                        ? List.of(all.west(), all.south(), all.east(), all.north())
                        : List.of(all.west(), all.south(), range.getMin(), all.east(), all.north(), range.getMax()))
                        + ",\n").orElse("");
        return "{\"type\": \"FeatureCollection\",\n" + box + "\"units\": " + Json.of(units) + ",\n\"provenance\": "
                + Json.of(table.facts()) + ",\n\"features\": [";
    }

    /** The third coordinate is above the ellipsoid, so only {@code h} can be it. */
    private static IntFunction<String> geometry(Table table) {
        IntFunction<String> lat = Cells.of(table.channel(Names.LAT));
        IntFunction<String> lon = Cells.of(table.numbers(Names.LON).map(Unit.DEGREE, Bounds::signed));
        IntFunction<String> h = table.has(Names.H) ? Cells.of(table.channel(Names.H)) : _ -> "";
        return row -> {
            String height = h.apply(row);
            return lat.apply(row).isEmpty() || lon.apply(row).isEmpty() ? "null"
                    : "{\"type\":\"Point\",\"coordinates\":[" + lon.apply(row) + "," + lat.apply(row)
                            + (height.isEmpty() ? "" : "," + height) + "]}";
        };
    }

    private static IntFunction<String> property(Channel channel) {
        String key = Json.string(channel.name()) + ":";
        IntFunction<String> cells = Cells.of(channel);
        boolean bare = channel instanceof NumberChannel numbers && !numbers.unit().equals(Unit.GPS_TIME);
        return row -> {
            String cell = cells.apply(row);
            return key + (cell.isEmpty() ? "null" : bare ? cell : Json.string(cell));
        };
    }
}
