package org.plumbline.io.raster;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.plumbline.core.extension.TableWriter;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.geodesy.LocalDatum;
import org.plumbline.io.cells.SampleFormat;
import org.plumbline.io.input.StoredPlacement;
import org.plumbline.io.stored.Metadata;
import org.plumbline.io.text.XmlOutput;

/**
 * A grid that is about to be written, with all that a writer must know before its first byte.
 *
 * @param sample 32-bit floats if they hold every value exactly, and otherwise 64-bit ones
 * @param least the least value; NaN if there is none
 */
public record Export(Raster grid, StoredPlacement placement, SampleFormat sample, double least, double most,
        SortedMap<String,
        String> facts) {
    private static final int WINDOW = 1 << 21;

    /** Takes the cells of one row. */
    @FunctionalInterface
    public interface Rows {
        void accept(double[] row) throws IOException;
    }

    /** Reads the grid once. It is refused if its system has no code. */
    public static Export of(Raster grid, TableWriter.Target target, Problems problems) throws IOException {
        Place place = new Place(target.name(), 0);
        StoredPlacement placement = StoredPlacement.of(grid, place);
        if (placement.code() == 0) {
            problems.note(place, "The grid has no coordinate system, so none is written.");
        }
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        AtomicBoolean wide = new AtomicBoolean();
        eachRow(grid, true, row -> {
            for (double value : row) {
                if (!Double.isNaN(value)) {
                    range[0] = Math.min(range[0], value);
                    range[1] = Math.max(range[1], value);
                    wide.setPlain(wide.getPlain() || (float) value != value);
                }
            }
        });
        SortedMap<String, String> facts = new TreeMap<>();
        grid.facts().forEach((name, value) -> facts.put(name.toLowerCase(Locale.ROOT).replaceAll("\\W", "_"), value));
        facts.entrySet().removeIf(fact -> !Metadata.isFact(fact.getKey()) || fact.getValue().isBlank());
        LocalDatum.factOf(grid).filter(frame -> !frame.equals(LocalDatum.ITRF))
                .ifPresent(frame -> facts.put(LocalDatum.FACT, frame));
        boolean any = range[0] <= range[1];
        return new Export(grid, placement, wide.get() ? SampleFormat.FLOAT64 : SampleFormat.FLOAT32, any ? range[0]
                : Double.NaN,
                any ? range[1] : Double.NaN, facts);
    }

    /** Every row, with all that is not finite as one and the same NaN. */
    public static void eachRow(Raster grid, boolean northFirst, Rows rows) throws IOException {
        int width = grid.lattice().columns();
        int height = grid.lattice().rows();
        for (int done = 0, count; done < height; done += count) {
            count = Math.clamp(WINDOW / width, 1, height - done);
            double[] window = grid.read(0, northFirst ? height - done - count : done, width, count);
            for (int j = 0; j < count; j++) {
                int from = (northFirst ? count - 1 - j : j) * width;
                rows.accept(withVoids(Arrays.copyOfRange(window, from, from + width)));
            }
        }
    }

    private static double[] withVoids(double[] row) {
        for (int i = 0; i < row.length; i++) {
            if (!Double.isFinite(row[i])) {
                row[i] = Double.NaN;
            }
        }
        return row;
    }

    /** The system's EPSG code; 0 if the grid has no system. */
    public int code() {
        return placement.code();
    }

    public boolean isGeographic() {
        return placement.geographic();
    }

    /**
     * Writes GDAL's {@code .aux.xml} beside the output, with the unit and the facts.
     *
     * @param withSystem whether it also names the system, which then overrules what the grid's own file says
     */
    public void writeAuxiliaryXml(TableWriter.Target target, boolean withSystem) throws IOException {
        XmlOutput xml = new XmlOutput().start("PAMDataset").newLine();
        if (withSystem && placement.code() != 0) {
            xml.element("SRS", "EPSG:" + placement.code()).newLine();
        }
        xml.start("Metadata").newLine();
        facts.forEach((name, value) -> xml.start("MDI", "key", name).text(value).end().newLine());
        xml.end().newLine();
        xml.start("PAMRasterBand", "band", "1").element("UnitType", grid.unit().symbol()).end().newLine();
        try (OutputStream out = target.open(".aux.xml")) {
            out.write(xml.finish().getBytes(StandardCharsets.UTF_8));
        }
    }

    /** The size of a row of cells. */
    public long rowBytes() {
        return (long) grid.lattice().columns() * sample.bytes();
    }

    /** Writes every cell as binary numbers, with NaN for a void. */
    public void writeCells(OutputStream out, boolean northFirst, ByteOrder order) throws IOException {
        eachRow(grid, northFirst, row -> out.write(bytesOf(row, sample, order)));
    }

    /** Numbers as a file stores them. */
    public static byte[] bytesOf(double[] values, SampleFormat sample, ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * sample.bytes()).order(order);
        if (sample == SampleFormat.FLOAT64) {
            bytes.asDoubleBuffer().put(values);
            return bytes.array();
        }
        for (double value : values) {
            switch (sample) {
                case UINT16 -> bytes.putChar((char) value);
                case INT32, UINT32 -> bytes.putInt((int) (long) value);
                case UINT64 -> bytes.putLong((long) value);
                case FLOAT32 -> bytes.putFloat((float) value);
                default -> bytes.putDouble(value);
            }
        }
        return bytes.array();
    }
}
