package org.plumbline.io.grid;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GridWriter;
import org.plumbline.core.extension.TableWriter;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Unit;

/** CF netCDF with 64-bit offsets, laid out as GMT lays out a grid of nodes. */
public final class NetcdfWriter implements GridWriter {
    /** The name under which GMT looks for the coordinate system. */
    private static final String MAPPING = "grid_mapping";

    private record Numbers(Sample sample, double... values) {
    }

    private record Declared(String name, int[] dimensions, Map<String, Object> attributes, Sample sample, long count) {
    }

    @Override
    public Declaration declaration() {
        return Declaration.of("netcdf", "CF netCDF", "A grid, to a name that ends in .nc.");
    }

    @Override
    public List<String> endings() {
        return List.of(".nc");
    }

    @Override
    public void write(Raster grid, TableWriter.Target target, Problems problems) throws IOException {
        Lattice lattice = grid.lattice();
        Place place = new Place(target.name(), 0);
        if (Math.min(lattice.columns(), lattice.rows()) < 2) {
            throw new BadInputException(place, "netCDF cannot give the step of a single row or column.",
                    "Write a GeoTIFF, or a larger grid.");
        }
        Export export = Export.of(grid, target, problems);
        double[] xs = IntStream.range(0, lattice.columns()).mapToDouble(lattice::x).toArray();
        double[] ys = IntStream.range(0, lattice.rows()).mapToDouble(lattice::y).toArray();
        List<Declared> variables = new ArrayList<>(List.of(axis(export, 0, xs), axis(export, 1, ys)));
        if (export.code() != 0) {
            variables.add(new Declared(MAPPING, new int[0], SystemText.mapping(export.code(), place), Sample.INT32, 1));
        }
        // Only the last variable may be over 4 GiB.
        variables.add(new Declared("z", new int[] {1, 0}, attributesOf(export), export.sample(),
                (long) xs.length * ys.length));
        Map<String, Object> own = new LinkedHashMap<>(Map.of("Conventions", "CF-1.7"));
        own.putAll(export.facts());
        own.remove("name");
        own.put("node_offset", new Numbers(Sample.INT32, 0));
        try (OutputStream out = target.open("")) {
            out.write(header(variables, own, header(variables, own, 0).length));
            out.write(Export.bytesOf(xs, Sample.FLOAT64, ByteOrder.BIG_ENDIAN));
            out.write(Export.bytesOf(ys, Sample.FLOAT64, ByteOrder.BIG_ENDIAN));
            out.write(new byte[export.code() == 0 ? 0 : Integer.BYTES]);
            export.writeCells(out, false, ByteOrder.BIG_ENDIAN);
        }
    }

    private static Declared axis(Export export, int index, double[] values) {
        boolean geographic = export.isGeographic();
        String letter = index == 0 ? "x" : "y";
        String angle = index == 0 ? "longitude" : "latitude";
        Map<String, Object> said = new LinkedHashMap<>();
        said.put("long_name", geographic ? angle : letter);
        said.put("axis", letter.toUpperCase(Locale.ROOT));
        if (export.code() != 0) {
            said.put("standard_name", geographic ? angle : "projection_" + letter + "_coordinate");
            said.put("units", !geographic ? "m" : index == 0 ? "degrees_east" : "degrees_north");
        }
        said.put("actual_range", new double[] {values[0], values[values.length - 1]});
        return new Declared(geographic ? angle.substring(0, 3) : letter, new int[] {index}, said, Sample.FLOAT64,
                values.length);
    }

    private static Map<String, Object> attributesOf(Export export) {
        Map<String, Object> said = new LinkedHashMap<>();
        said.put("long_name", export.facts().getOrDefault("name", "z"));
        said.put("units", export.grid().unit().equals(Unit.DEGREE) ? "degree" : export.grid().unit().symbol());
        said.put(MAPPING, export.code() == 0 ? "" : MAPPING);
        said.values().removeIf(""::equals);
        said.put("_FillValue", new Numbers(export.sample(), Double.NaN));
        said.put("actual_range", new Numbers(export.sample(), export.least(), export.most()));
        return said;
    }

    private static byte[] header(List<Declared> variables, Map<String, Object> own, long start) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeBytes("CDF\2");
        ints(out, 0, ClassicNetcdf.DIMENSIONS, 2);
        for (Declared axis : variables.subList(0, 2)) {
            text(out, axis.name());
            ints(out, (int) axis.count());
        }
        attributes(out, own);
        ints(out, ClassicNetcdf.VARIABLES, variables.size());
        long at = start;
        for (Declared variable : variables) {
            long size = variable.count() * variable.sample().bytes();
            text(out, variable.name());
            ints(out, variable.dimensions().length);
            ints(out, variable.dimensions());
            attributes(out, variable.attributes());
            ints(out, ClassicNetcdf.TYPES.indexOf(variable.sample()) + 1, (int) Math.min(size, 0xffff_ffffL));
            out.writeLong(at);
            at += size;
        }
        return bytes.toByteArray();
    }

    private static void attributes(DataOutputStream out, Map<String, Object> said) throws IOException {
        ints(out, ClassicNetcdf.ATTRIBUTES, said.size());
        for (Map.Entry<String, Object> attribute : said.entrySet()) {
            text(out, attribute.getKey());
            switch (attribute.getValue()) {
                case Double number -> numbers(out, new Numbers(Sample.FLOAT64, number));
                case double[] list -> numbers(out, new Numbers(Sample.FLOAT64, list));
                case Numbers typed -> numbers(out, typed);
                case Object words -> {
                    ints(out, ClassicNetcdf.CHAR);
                    text(out, words.toString());
                }
            }
        }
    }

    private static void numbers(DataOutputStream out, Numbers numbers) throws IOException {
        ints(out, ClassicNetcdf.TYPES.indexOf(numbers.sample()) + 1, numbers.values().length);
        out.write(Export.bytesOf(numbers.values(), numbers.sample(), ByteOrder.BIG_ENDIAN));
    }

    private static void text(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(Arrays.copyOf(bytes, bytes.length + 3 & ~3));
    }

    private static void ints(DataOutputStream out, int... values) throws IOException {
        for (int value : values) {
            out.writeInt(value);
        }
    }
}
