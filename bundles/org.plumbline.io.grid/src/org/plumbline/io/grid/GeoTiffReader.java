package org.plumbline.io.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GridOptions;
import org.plumbline.core.extension.GridReader;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.geodesy.crs.GeoKey;
import org.plumbline.geodesy.crs.GeoKeys;
import org.plumbline.geodesy.crs.Georeference;
import org.plumbline.geodesy.crs.StatedPlacement;
import org.plumbline.geodesy.crs.StatedSystem;
import org.plumbline.geodesy.crs.VerticalSystem;
import org.plumbline.io.cells.Cells;
import org.plumbline.io.cells.RandomAccessBytes;
import org.plumbline.io.stored.AuxiliaryXml;
import org.plumbline.io.stored.Layer;
import org.plumbline.io.stored.StatedHeights;
import org.plumbline.io.stored.StoredGrid;
import org.plumbline.io.text.Sidecar;

/**
 * GeoTIFF 1.0 and 1.1, with GDAL's fields for voids, scale and unit.
 *
 * <p>The container is read here because no Java library covers what geoids and elevation models use: mil.nga:tiff
 * 3.0.0 holds the whole file in one array and has no BigTIFF, the JDK's ImageIO has neither BigTIFF nor the
 * floating-point predictor of PROJ's grids, and TwelveMonkeys 3.15.0 gives floats as a picture's, from 0 to 1.
 *
 * <p>Voids are declared by GDAL_NODATA or by a mask. A tile that a sparse file leaves out is void; if the file names no
 * value for voids, it holds zeros, as in GDAL. Sub-grids count as further bands, and overviews are ignored. Two kinds
 * of file are refused because programs disagree on them: one with a negative pixel scale in y, and a big-endian one
 * with predictor 3 whose bytes GDAL 3.6 has reversed.
 */
public final class GeoTiffReader implements GridReader {
    private static final int OVERVIEW = 1;
    private static final int MASK = 4;
    private static final int MOST_BANDS = 4096;

    /** The system that the keys state. */
    private record Keyed(GeoKeys keys) implements StatedSystem {
        @Override
        public Georeference placed(Lattice stored, OptionalDouble axisMetres, Problems problems) {
            return Georeference.of(keys, stored, problems);
        }

        @Override
        public VerticalSystem vertical() {
            return StatedHeights.of(keys);
        }
    }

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
        return open(source, GridOptions.of(GridOptions.Purpose.ANY), problems);
    }

    @Override
    public Raster open(Source source, GridOptions options, Problems problems) throws IOException {
        if (!Directory.isTiff(source.head())) {
            throw new BadInputException(source.place(), "This is no TIFF file.", "Choose another reader.");
        }
        RandomAccessBytes content = RandomAccessBytes.of(source, problems);
        List<Directory> all = Directory.allOf(content);
        TiffBand chosen = chosen(all, content.place(), options, problems);
        TiffImage image = new TiffImage(chosen.image());
        Cells cells = image.cells(chosen.index(), chosen.noData().orElse(0));
        if (image.isSparse() && chosen.noData().isEmpty()) {
            problems.note(source.place(), "The file leaves out some strips or tiles, and names no value for voids. "
                    + "They are read as zeros, as GDAL does.");
        }
        GeoKeys keys = GeoKeyDirectory.keysOf(chosen.image());
        AuxiliaryXml auxiliary = AuxiliaryXml.beside(source, chosen.index() + 1);
        Placement placement = Placement.of(image, keys, auxiliary.transform());
        StatedPlacement siting = StatedPlacement.of(placement.lattice(), systemsOf(keys, auxiliary));
        return new StoredGrid(maskOf(image, all, source, problems).map(cells::masked).orElse(cells),
                placement.southFirst(), siting, auxiliary.over(chosen.band(keys))).opened(source, options, problems);
    }

    /** Among the bands of every image that is no overview or mask. */
    private static TiffBand chosen(List<Directory> all, Place place, GridOptions options, Problems problems) {
        List<TiffBand> bands = all.stream()
                .filter(image -> (image.number(Tag.SUBFILE_TYPE, 0) & (OVERVIEW | MASK)) == 0)
                .flatMap(image -> IntStream.range(0, new TiffImage(image).bands())
                        .mapToObj(index -> TiffBand.of(image, index))).limit(MOST_BANDS).toList();
        if (bands.isEmpty()) {
            throw new BadInputException(place, "The file holds no image, or only overviews and masks.",
                    "Name the grid's main file.");
        }
        // A picture is refused as that, and not for its three bands.
        new TiffImage(bands.getFirst().image()).sample();
        List<Layer> layers = IntStream.range(0, bands.size()).mapToObj(i -> bands.get(i).layer(i + 1)).toList();
        return bands.get(Layer.chosen(layers, options, place, problems));
    }

    /** ArcGIS's text says more than its keys, unless they have a code. */
    private static List<StatedSystem> systemsOf(GeoKeys keys, AuxiliaryXml auxiliary) {
        List<StatedSystem> systems = new ArrayList<>(List.of(new Keyed(keys)));
        keys.esriText().ifPresent(text -> systems.add(keys.code(GeoKey.PROJECTED_CRS) == 0 ? 0 : 1,
                new StatedSystem.Text(text, keys.place())));
        auxiliary.system().ifPresent(systems::addFirst);
        return systems;
    }

    /** GDAL's three kinds of mask: an image in the file, a {@code .msk} file beside it, or an alpha band. */
    private static Optional<Cells> maskOf(TiffImage grid, List<Directory> all, Source source, Problems problems)
            throws IOException {
        List<Directory> masks = new ArrayList<>(all.stream()
                .filter(image -> (image.number(Tag.SUBFILE_TYPE, 0) & (OVERVIEW | MASK)) == MASK).toList());
        Optional<Path> beside = Sidecar.addingEnding(source, ".msk");
        if (beside.isPresent()) {
            Source file = Source.of(beside.get());
            if (Directory.isTiff(file.head())) {
                masks.addAll(Directory.allOf(RandomAccessBytes.of(file, problems)));
            }
        }
        return masks.stream().map(TiffImage::new)
                .filter(mask -> mask.columns() == grid.columns() && mask.rows() == grid.rows()).findFirst()
                .map(TiffImage::mask).or(() -> grid.alpha().stream().mapToObj(band -> grid.cells(band, 0)).findFirst());
    }
}
