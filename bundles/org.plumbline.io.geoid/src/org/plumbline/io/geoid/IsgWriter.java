package org.plumbline.io.geoid;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GridWriter;
import org.plumbline.core.extension.TableWriter;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.geodesy.CoordinateSystems;
import org.plumbline.geodesy.LocalDatum;
import org.plumbline.io.input.GeoidInput;
import org.plumbline.io.input.StoredPlacement;
import org.plumbline.io.raster.Export;

/**
 * ISG. A grid in degrees is written as version 1.0, whose limits are the borders of the cells. In version 2.0, GDAL 3.6
 * reads only borders and GDAL 3.13 only nodes. A projected grid needs 2.0, and GDAL reads none. All that comes before
 * the cells is short, since GDAL 3.6 looks at 1024 bytes.
 */
public final class IsgWriter implements GridWriter {
    private static final int DECIMALS = 4;
    private static final int LONGEST_TEXT = 32;
    private static final String BEGIN = "begin_of_head ========\n";
    private static final String END = "end_of_head ==========\n";
    /** The words that the format allows under some names. */
    private static final Map<String, String> ALLOWED = Map.of("model year", "\\d{4}",
            "model type", "gravimetric|geometric|hybrid", "data type", "geoid|quasi-geoid",
            "tide system", "tide-free|mean-tide|zero-tide");

    @Override
    public Declaration declaration() {
        return Declaration.of("isg", "ISG", "A geoid as text, to a name that ends in .isg.");
    }

    @Override
    public List<String> endings() {
        return List.of(".isg");
    }

    @Override
    public void write(Raster grid, TableWriter.Target target, Problems problems) throws IOException {
        Place place = new Place(target.name(), 0);
        GeoidInput.refuseErrors(grid, "ISG", place);
        if (grid.system().isEmpty()) {
            throw new BadInputException(place, "ISG must say what its axes are, and the grid has no coordinate system.",
                    Cure.of("Give it one with ", Setting.CRS, "."));
        }
        if (!List.of(Unit.METRE, Unit.NONE).contains(grid.unit())) {
            problems.warn(place, "ISG is a format for geoids, so other programs may take these " + grid.unit()
                    + " for metres.");
        }
        Export export = Export.of(grid, target, problems);
        double none = export.least() <= -9998 ? Math.floor(export.least()) * 10 : -9999;
        // The format has tenths of a millimetre. Those of another unit could be too coarse.
        DoubleFunction<String> digits = grid.unit().equals(Unit.METRE) ? value -> Decimals.fixed(value, DECIMALS)
                : Decimals::plain;
        try (Writer out = new OutputStreamWriter(target.open(""), StandardCharsets.UTF_8)) {
            out.write(headerOf(export, target.name(), digits.apply(none)));
            Export.eachRow(grid, true, row -> out.write(Arrays.stream(row)
                    .mapToObj(value -> digits.apply(Double.isNaN(value) ? none : value))
                    .map(text -> " ".repeat(Math.max(0, 10 - text.length())) + text)
                    .collect(Collectors.joining(" ", "", "\n"))));
        }
    }

    private static String headerOf(Export export, String file, String none) {
        StoredPlacement placement = export.placement();
        String[] title = CoordinateSystems.titleOf(placement.code()).orElse("").split(" / ", 2);
        String model = fact(export, "model name");
        String name = model.isEmpty() ? file.replaceFirst("\\.[^.]*$", "") : model;
        Unit unit = export.grid().unit();
        String units = unit.equals(Unit.METRE) ? "meters" : unit.symbol();
        String ellipsoid = LocalDatum.of(export.grid()).filter(datum -> datum.fromItrf().isEmpty())
                .map(LocalDatum::name).orElse("");
        String frame = export.grid().facts().getOrDefault("frame", title[0]);
        String code = Integer.toString(placement.code());
        if (placement.geographic()) {
            // Version 1.0 has no names for these, so they are in the free text.
            return remarks(export, "model year", "data type", "height datum", "tide system", "height frame")
                    + text("ref frame", frame)
                    + text("EPSG code", code)
                    + BEGIN
                    + text("model name", name)
                    + text("model type", fact(export, "model type"))
                    + text("units", units)
                    + text("reference", ellipsoid.isEmpty() ? frame : ellipsoid)
                    + limits(placement.lattice(), "lat", "lon", 0.5)
                    + number("nodata", none)
                    + number("ISG format", "1.0")
                    + END;
        }
        return remarks(export, "height frame")
                + BEGIN
                + text("model name", name)
                + text("model year", fact(export, "model year"))
                + text("model type", fact(export, "model type"))
                + text("data type", fact(export, "data type"))
                + text("data units", units)
                + text("data format", "grid")
                + text("data ordering", "N-to-S, W-to-E")
                + text("ref ellipsoid", ellipsoid)
                + text("ref frame", frame)
                + text("height datum", fact(export, "height datum"))
                + text("tide system", fact(export, "tide system"))
                + text("coord type", "projected")
                + text("coord units", placement.metres() == 1 ? "meters" : "feet")
                + text("map projection", title.length > 1 ? title[1] : "")
                + text("EPSG code", code)
                + limits(placement.lattice(), "north", "east", 0)
                + number("nodata", none)
                // The same grid must give the same bytes.
                + number("creation date", "---")
                + number("ISG format", "2.0")
                + END;
    }

    private static String remarks(Export export, String... names) {
        return Arrays.stream(names).filter(name -> !fact(export, name).isEmpty())
                .map(name -> text(name, fact(export, name))).collect(Collectors.joining());
    }

    /** @param rim how far the limits lie beyond the outermost nodes, in cells */
    private static String limits(Lattice lattice, String y, String x, double rim) {
        return number(y + " min", limit(lattice.y(-rim)))
                + number(y + " max", limit(lattice.y(lattice.rows() - 1 + rim)))
                + number(x + " min", limit(lattice.x(-rim)))
                + number(x + " max", limit(lattice.x(lattice.columns() - 1 + rim)))
                + number("delta " + y, Decimals.plain(Decimals.round(lattice.dy(), 15)))
                + number("delta " + x, Decimals.plain(Decimals.round(lattice.dx(), 15)))
                + number("nrows", Integer.toString(lattice.rows()))
                + number("ncols", Integer.toString(lattice.columns()));
    }

    private static String limit(double value) {
        return Decimals.plain(Decimals.round(value, 11));
    }

    private static String fact(Export export, String name) {
        String value = export.facts().getOrDefault(IsgReader.FACTS.getOrDefault(name, ""), "");
        if (!ALLOWED.containsKey(name)) {
            return value;
        }
        return Optional.of(value.replace('_', '-')).filter(word -> word.matches(ALLOWED.getOrDefault(name, "")))
                .orElse("");
    }

    private static String text(String name, String value) {
        String line = value.replaceAll("[:=\\p{Cntrl}\\v]|_of_head", " ").strip();
        return String.format(Locale.ROOT, "%-15s: %." + LONGEST_TEXT + "s\n", name, line.isEmpty() ? "---" : line);
    }

    private static String number(String name, String value) {
        return String.format(Locale.ROOT, "%-15s= %11s\n", name, value);
    }
}
