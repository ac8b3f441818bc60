package org.plumbline.io.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GridReader;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;

/**
 * GeoTIFF 1.0 and 1.1, with GDAL's fields for voids, scale and unit.
 *
 * <p>The container is read here because no Java library covers what geoids and elevation models use: mil.nga:tiff
 * 3.0.0 holds the whole file in one array and has no BigTIFF, the JDK's ImageIO has neither BigTIFF nor the
 * floating-point predictor of PROJ's grids, and TwelveMonkeys 3.15.0 gives floats as a picture's, from 0 to 1.
 */
public final class GeoTiffReader implements GridReader {
    private static final int OVERVIEW = 1;
    private static final int MASK = 4;
    private static final int RGB = 2;
    private static final int LONGEST_SIDE = 1 << 30;
    private static final Pattern OVERRULING =
            Pattern.compile("<(SRS|GeoTransform|NoDataValue|Scale|Offset|UnitType)\\b");

    @Override
    public Declaration declaration() {
        return Declaration.of("geotiff", "GeoTIFF", "A geoid, an elevation model or another grid, geographic or "
                + "projected. It is read by the strip or tile, so it can be larger than memory.");
    }

    @Override
    public int bid(Source source) {
        return Directory.isTiff(source.head()) ? TableReader.CERTAIN : TableReader.NO;
    }

    @Override
    public Raster open(Source source, Problems problems) throws IOException {
        if (!Directory.isTiff(source.head())) {
            throw new BadInputException(source.place(), "This is no TIFF file.", "Choose another reader.");
        }
        Content content = Content.of(source, problems);
        Directory image = mainImage(content, problems);
        Encoding encoding = encodingOf(image, problems);
        Tiling tiling = tilingOf(image);
        GeoKeys keys = GeoKeys.of(image);
        Placement placement = Placement.of(image, keys, tiling, problems);
        Georeference where = Georeference.of(keys, placement.lattice(), problems);
        Band band = Band.of(image, keys, encoding.sample(), problems);
        if (tiling.isSparse() && band.noData().isEmpty()) {
            problems.note(source.place(), "The file leaves out some strips or tiles, and names no value for voids. "
                    + "They are read as zeros, as GDAL does.");
        }
        Map<String, String> facts = new LinkedHashMap<>(band.facts());
        facts.putAll(where.facts());
        where.warnOfFeet(band.unit(), source.place(), problems);
        warnOfSidecar(source, problems);
        return new BlockRaster(where.lattice(), where.system(), band.unit(), Collections.unmodifiableMap(facts),
                new Blocks(content, tiling, encoding, band.noData().orElse(0)), placement.southFirst(), band.meaning());
    }

    private static Directory mainImage(Content content, Problems problems) {
        List<Directory> all = Directory.allOf(content);
        List<Directory> grids =
                all.stream().filter(image -> (image.number(Tag.SUBFILE_TYPE, 0) & (OVERVIEW | MASK)) == 0).toList();
        if (grids.isEmpty()) {
            throw new BadInputException(content.place(), "The file holds no image, or only overviews and masks.",
                    "Name the grid's main file.");
        }
        if (grids.size() > 1) {
            problems.warn(content.place(), "The file holds " + grids.size() + " grids, and only the first is used. "
                    + "Take out another with gdal_translate GTIFF_DIR:2:IN.tif OUT.tif.");
        }
        if (all.stream().anyMatch(image -> (image.number(Tag.SUBFILE_TYPE, 0) & MASK) != 0)) {
            problems.warn(content.place(), "Its mask is ignored, so masked cells count as values. Make voids of them "
                    + "with gdalwarp -dstnodata VALUE IN.tif OUT.tif.");
        }
        return grids.getFirst();
    }

    private static Encoding encodingOf(Directory image, Problems problems) {
        Place place = image.content().place();
        Compression compression = Compression.of(image.number(Tag.COMPRESSION, 1), place);
        long bits = image.number(Tag.BITS_PER_SAMPLE, 1);
        long format = image.number(Tag.SAMPLE_FORMAT, 1);
        Sample sample = Sample.of(format, bits).filter(_ -> Stream.of(Tag.BITS_PER_SAMPLE, Tag.SAMPLE_FORMAT)
                .allMatch(tag -> Arrays.stream(image.numbers(tag)).distinct().count() <= 1))
                .orElseThrow(() -> new BadInputException(place, "Samples of " + bits + " bits in format " + format
                        + ", or of mixed types, are not read.",
                        "Convert it with gdal_translate -ot Float32 -co NBITS=32 IN.tif OUT.tif."));
        if (sample == Sample.UINT8 && image.number(Tag.PHOTOMETRIC, 1) == RGB) {
            throw new BadInputException(place, "This is a colour picture, not a grid of values.",
                    "Use the grid that it was drawn from.");
        }
        if (image.number(Tag.ORIENTATION, 1) != 1 || image.number(Tag.FILL_ORDER, 1) != 1) {
            throw new BadInputException(place, "Its orientation or its order of bits is not TIFF's usual one.",
                    "Write it anew with gdal_translate IN.tif OUT.tif, and check which way up it is.");
        }
        int bands = image.has(Tag.SAMPLES_PER_PIXEL) ? image.count(Tag.SAMPLES_PER_PIXEL, Character.MAX_VALUE) : 1;
        if (bands > 1) {
            problems.warn(place, "The file has " + bands + " bands, and only the first is used. Take out another "
                    + "with gdal_translate -b 2 IN.tif OUT.tif.");
        }
        int predictor = compression.predicts() && image.has(Tag.PREDICTOR) ? image.count(Tag.PREDICTOR, 3) : 1;
        if (predictor == 3 && image.order().equals(ByteOrder.BIG_ENDIAN)) {
            problems.warn(place, "It is big-endian with predictor 3, which some versions of GDAL write with the bytes "
                    + "of each value reversed. Check its range.");
        }
        return new Encoding(sample, image.order(), isPlanar(image) ? 1 : bands, compression, predictor);
    }

    private static boolean isPlanar(Directory image) {
        return image.number(Tag.PLANAR_CONFIGURATION, 1) == 2;
    }

    private static Tiling tilingOf(Directory image) {
        int columns = image.count(Tag.IMAGE_WIDTH, LONGEST_SIDE);
        int rows = image.count(Tag.IMAGE_LENGTH, LONGEST_SIDE);
        boolean tiled = image.has(Tag.TILE_WIDTH);
        int width = tiled ? image.count(Tag.TILE_WIDTH, LONGEST_SIDE) : columns;
        int height = tiled ? image.count(Tag.TILE_LENGTH, LONGEST_SIDE)
                : Math.clamp(image.number(Tag.ROWS_PER_STRIP, rows), 1, rows);
        long count = (long) Math.ceilDiv(columns, width) * Math.ceilDiv(rows, height);
        double listed = (double) count * (isPlanar(image) ? image.number(Tag.SAMPLES_PER_PIXEL, 1) : 1);
        double[] offsets = image.numbers(image.has(Tag.TILE_OFFSETS) ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS);
        double[] lengths = image.numbers(image.has(Tag.TILE_OFFSETS) ? Tag.TILE_BYTE_COUNTS : Tag.STRIP_BYTE_COUNTS);
        if (offsets.length != listed || lengths.length != listed) {
            throw image.content().damaged(columns + " by " + rows + " cells make " + (long) listed + " strips or "
                    + "tiles, and it lists " + offsets.length + " places and " + lengths.length + " lengths");
        }
        if (IntStream.range(0, (int) count).anyMatch(block -> offsets[block] == 0 && lengths[block] > 0)) {
            throw image.content().damaged("a strip or tile lies where its header is");
        }
        return new Tiling(columns, rows, width, height,
                Arrays.stream(offsets).limit(count).mapToLong(at -> (long) at).toArray(),
                Arrays.stream(lengths).limit(count).mapToLong(length -> (long) length).toArray());
    }

    /** GDAL lets such a file overrule the TIFF, so that other programs show what is not read here. */
    private static void warnOfSidecar(Source source, Problems problems) throws IOException {
        Path sidecar = Sidecars.beside(source, String.valueOf(source.path().getFileName()), ".aux.xml");
        if (Files.isRegularFile(sidecar) && Files.isReadable(sidecar)) {
            try (InputStream in = Files.newInputStream(sidecar)) {
                Matcher found = OVERRULING.matcher(new String(in.readNBytes(1 << 20), StandardCharsets.ISO_8859_1));
                if (found.find()) {
                    problems.warn(source.place(), "The " + found.group(1) + " in " + sidecar.getFileName() + " is not "
                            + "read. Bring it into the file with gdal_translate IN.tif OUT.tif.");
                }
            }
        }
    }
}
