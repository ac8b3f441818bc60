package org.plumbline.io.exploration;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GridOptions;
import org.plumbline.core.extension.GridReader;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.limit.Limit;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.records.LineReader;
import org.plumbline.core.records.TextFormat;
import org.plumbline.io.cells.Cells;
import org.plumbline.io.cells.TextCells;
import org.plumbline.io.raster.GridHeader;
import org.plumbline.io.raster.StatedGrid;

/**
 * The Grid eXchange File, revision 3: labels such as {@code #POINTS} over their values, and last {@code #GRID}.
 *
 * <p>The format has its origin at the south-west node whatever the sense, and applies #TRANSFORM to plain numbers too.
 * This reader follows it. GDAL takes the first point as the origin, transforms only base 90, and takes a false origin
 * in the unit of #UNIT_LENGTH.
 */
public final class GxfReader implements GridReader {
    private static final Pattern LABEL = Pattern.compile("\"?#([A-Za-z_]{4,}+)[\"\\s,;|]*+");
    /** A label may be cut short to its first four letters. Those of the system need five. */
    private static final List<String> LABELS = List.of("#TITLE", "#POINTS", "#ROWS", "#PTSEPARATION", "#RWSEPARATION",
            "#XORIGIN", "#YORIGIN", "#ROTATION", "#SENSE", "#DUMMY", "#GTYPE", "#TRANSFORM", "#UNIT_LENGTH",
            "#MAP_PROJECTION", "#MAP_DATUM_TRANSFORM", "#GRID");
    private static final List<String> OF_ONE_NUMBER = LABELS.subList(1, LABELS.indexOf("#TRANSFORM"));
    private static final int MOST_DIGITS = 8;
    private static final double USUAL_DUMMY = -1e32;

    @Override
    public Declaration declaration() {
        return Declaration.of("gxf", "GXF", "Geosoft's Grid eXchange File: a grid as text, plain or in base 90.");
    }

    /** The label that a line is, in full; "#" for one that is not used here. */
    private static Optional<String> labelOf(String line) {
        Matcher label = LABEL.matcher(line.strip());
        if (!label.matches()) {
            return Optional.empty();
        }
        String given = "#" + label.group(1).toUpperCase(Locale.ROOT).replace("UNITS", "UNIT");
        return Optional.of(LABELS.stream().filter(known -> known.startsWith(given)).findFirst().orElse("#"));
    }

    @Override
    public int bid(Source source) {
        Set<String> labels = TextFormat.firstLines(source).stream().flatMap(line -> labelOf(line).stream())
                .collect(Collectors.toSet());
        if (labels.containsAll(List.of("#POINTS", "#ROWS"))) {
            return TableReader.CERTAIN;
        }
        return source.name().endsWith(".gxf") ? TableReader.LIKELY : TableReader.NO;
    }
    @Override
    public Raster open(Source source, Problems problems) throws IOException {
        return open(source, GridOptions.of(GridOptions.Purpose.ANY), problems);
    }

    @Override
    public Raster open(Source source, GridOptions options, Problems problems) throws IOException {
        GridHeader header = new GridHeader(source.place());
        int last = readHeader(source, header, problems);
        StatedGrid grid = placed(source, header, cellsOf(source, header, last), problems);
        // A compressed grid has a character of its own for a dummy.
        boolean numbered = header.number("#GTYPE", 0) == 0 && header.text("#DUMMY").matches(".*\\d.*");
        grid.voidMark(numbered ? header.number("#DUMMY") : USUAL_DUMMY);
        if (header.has("#TRANSFORM")) {
            GxfFields transform = GxfFields.of(header, "#TRANSFORM");
            if (transform.text(2).matches("[-+.\\d]+") && transform.size() > 3) {
                throw header.refusal("#TRANSFORM", "which is no scale, offset and unit", "Write decimal points.");
            }
            grid.scaled(transform.number(0), transform.number(1)).unit(transform.text(2));
        }
        String title = header.text("#TITLE").replace("\"", "");
        GxfSystem.state(header, grid.label(title).fact("title", title));
        return GeosoftMetadata.addedTo(grid, source).open(options, problems);
    }

    /**
     * Takes each label's first line under the label, and further ones under the label and their number from 2. Most of
     * those are comments. Gives the number of the line {@code #GRID}.
     */
    private static int readHeader(Source source, GridHeader header, Problems problems) throws IOException {
        String label = "#";
        int count = 0;
        StringBuilder value = new StringBuilder();
        try (LineReader lines = LineReader.open(source, problems)) {
            while (lines.next()) {
                String line = lines.text().strip();
                Optional<String> next = labelOf(line);
                if (next.isPresent()) {
                    label = next.get();
                    count = 0;
                    value.setLength(0);
                } else if (line.endsWith("\\") && value.length() < Limit.LINE.most()) {
                    value.append(line, 0, line.length() - 1);
                } else {
                    count++;
                    String text = value.append(line).toString();
                    value.setLength(0);
                    header.put(count == 1 ? label : label + count, OF_ONE_NUMBER.contains(label)
                            ? GridHeader.words(text).stream().findFirst().orElse("") : text, lines.place());
                }
                if (label.equals("#GRID")) {
                    return lines.place().line();
                }
            }
        }
        throw new BadInputException(source.place(), "No line says #GRID.", "Copy the file again from its source.");
    }

    /** In the file's own rows, which may run north or south. */
    private static Cells cellsOf(Source source, GridHeader header, int last) throws IOException {
        int points = header.count("#POINTS");
        int rows = header.count("#ROWS");
        double digits = header.number("#GTYPE", 0);
        if (digits < 0 || digits > MOST_DIGITS || digits != Math.rint(digits)) {
            throw header.refusal("#GTYPE", "which is no number of digits from 0 to " + MOST_DIGITS, "Correct it.");
        }
        if (digits == 0) {
            return new TextCells(source, last, points, rows, () -> (line, cells) -> {
                if (!Base90.isRemark(line.text())) {
                    line.numbers().forEach(cells);
                }
            });
        }
        long bytes = (long) points * rows * Float.BYTES;
        if (bytes > Limit.EXPANDED.most() && bytes > Limit.EXPANSION.most() * Files.size(source.path())) {
            throw Limit.EXPANSION.refusal(source.place(), "Its " + points + " by " + rows + " nodes would expand it to "
                    + "more than", "Check #POINTS and #ROWS, or save it without compression.");
        }
        return new TextCells(source, last, points, rows, () -> new Base90((int) digits));
    }

    /**
     * The size of the sense tells the corner of the first point: 1 south-west, 2 north-west, 3 north-east, 4
     * south-east. A positive one has the rows right-handed. The origin is the south-west node whatever the sense.
     */
    private static StatedGrid placed(Source source, GridHeader header, Cells stored, Problems problems) {
        double sense = header.number("#SENSE", 1);
        double corner = Math.abs(sense);
        if (!List.of(1.0, 2.0, 3.0, 4.0).contains(corner)) {
            throw header.refusal("#SENSE", "which is none of ±1 to ±4", "Correct it.");
        }
        if (header.number("#ROTATION", 0) % 360 != 0) {
            throw header.refusal("#ROTATION", "and a rotated grid is not read",
                    "Turn it north up in the program that made it.");
        }
        if (corner != 1) {
            problems.note(source.place(), "Its origin is taken as the south-west node, as the format defines it. GDAL "
                    + "takes it as the first point.");
        }
        boolean alongX = sense > 0 == (corner % 2 == 1);
        int columns = header.count(alongX ? "#POINTS" : "#ROWS");
        int rows = header.count(alongX ? "#ROWS" : "#POINTS");
        double dx = header.number(alongX ? "#PTSEPARATION" : "#RWSEPARATION", 1);
        double dy = header.number(alongX ? "#RWSEPARATION" : "#PTSEPARATION", 1);
        Lattice lattice = StatedGrid.lattice(header.number("#XORIGIN", 0), header.number("#YORIGIN", 0), dx, dy,
                columns, rows, source.place());
        Cells cells = alongX ? stored : stored.transposed();
        return new StatedGrid(source, corner >= 3 ? cells.mirrored(columns) : cells, lattice)
                .southFirst(corner == 1 || corner == 4);
    }
}
