package org.plumbline.simulator;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Writes an elevation model in netCDF's classic format, with the names of the CF conventions. */
final class DemFile {
    /** The format's tags for its lists, and its codes for types. */
    private static final int DIMENSIONS = 10;
    private static final int VARIABLES = 11;
    private static final int ATTRIBUTES = 12;
    private static final int CHAR = 2;
    private static final int SHORT = 3;
    private static final int DOUBLE = 6;

    private record Variable(String name, List<Integer> dimensions, String meaning, String units, int type, int bytes) {
    }

    private DemFile() {
    }

    static void write(Dem dem, Path file) throws IOException {
        Patch patch = dem.patch();
        int cells = patch.columns() * patch.rows();
        List<Variable> variables = List.of(
                new Variable("lat", List.of(0), "latitude", "degrees_north", DOUBLE, Double.BYTES * patch.rows()),
                new Variable("lon", List.of(1), "longitude", "degrees_east", DOUBLE, Double.BYTES * patch.columns()),
                new Variable("z", List.of(0, 1), "height_above_reference_ellipsoid", "m", SHORT,
                        Short.BYTES * (cells + cells % 2)));
        // The header holds the offsets of what follows it, so it is made once to learn its length.
        byte[] header = header(patch, variables, header(patch, variables, 0).length);
        ByteBuffer bytes = ByteBuffer.allocate(header.length + variables.stream().mapToInt(Variable::bytes).sum());
        bytes.put(header);
        IntStream.range(patch.south(), patch.north()).forEach(row -> bytes.putDouble(dem.latitude(row)));
        IntStream.range(patch.west(), patch.east()).forEach(column -> bytes.putDouble(dem.longitude(column)));
        for (int row = patch.south(); row < patch.north(); row++) {
            for (int column = patch.west(); column < patch.east(); column++) {
                bytes.putShort(dem.height(column, row));
            }
        }
        Files.write(file, bytes.array());
    }

    private static byte[] header(Patch patch, List<Variable> variables, int length) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeBytes("CDF\1");
        numbers(out, 0, DIMENSIONS, 2);
        text(out, "lat");
        numbers(out, patch.rows());
        text(out, "lon");
        numbers(out, patch.columns(), ATTRIBUTES, 2);
        attribute(out, "Conventions", "CF-1.8");
        attribute(out, "title", "Simulated terrain");
        numbers(out, VARIABLES, variables.size());
        int offset = length;
        for (Variable variable : variables) {
            text(out, variable.name());
            numbers(out, variable.dimensions().size());
            numbers(out, variable.dimensions().stream().mapToInt(Integer::intValue).toArray());
            numbers(out, ATTRIBUTES, 2);
            attribute(out, "standard_name", variable.meaning());
            attribute(out, "units", variable.units());
            numbers(out, variable.type(), variable.bytes(), offset);
            offset += variable.bytes();
        }
        return bytes.toByteArray();
    }

    private static void attribute(DataOutputStream out, String name, String value) throws IOException {
        text(out, name);
        numbers(out, CHAR);
        text(out, value);
    }

    private static void text(DataOutputStream out, String ascii) throws IOException {
        out.writeInt(ascii.length());
        out.writeBytes(ascii);
        out.write(new byte[Math.floorMod(-ascii.length(), Integer.BYTES)]);
    }

    private static void numbers(DataOutputStream out, int... values) throws IOException {
        for (int value : values) {
            out.writeInt(value);
        }
    }
}
