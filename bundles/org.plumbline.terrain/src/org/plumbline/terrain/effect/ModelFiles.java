package org.plumbline.terrain.effect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.GridOptions;
import org.plumbline.core.grid.HeightKind;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.geodesy.Geoid;
import org.plumbline.io.input.GeoidInput;
import org.plumbline.io.input.GridInput;
import org.plumbline.terrain.Topography;
import org.plumbline.terrain.model.DryLand;

/** Opens the files that a user has named for the terrain. */
public final class ModelFiles {
    private static final String ALL = "all";
    private static final String NONE = "none";

    private ModelFiles() {
    }

    /** The models, nested. Their cells are read as they are needed. */
    public static Topography open(TerrainChoices.Models models, Extensions extensions, Problems problems) {
        return nested(models, kindOf(models), model -> geoidFor(model, models, extensions, problems), extensions,
                problems);
    }

    /** The same with heights above sea level, whichever kind the models have. This geoid converts them. */
    public static Topography openAboveSeaLevel(TerrainChoices.Models models, Geoid seaLevel, Extensions extensions,
            Problems problems) {
        return nested(models, HeightKind.ORTHOMETRIC, _ -> Optional.of(seaLevel), extensions, problems);
    }

    private static HeightKind kindOf(TerrainChoices.Models models) {
        return models.ellipsoidal() ? HeightKind.ELLIPSOIDAL : HeightKind.ORTHOMETRIC;
    }

    private static Topography nested(TerrainChoices.Models models, HeightKind kind,
            Function<GridInput.Opened, Optional<Geoid>> geoid, Extensions extensions, Problems problems) {
        if (models.dems().isEmpty()) {
            throw new BadInputException(Place.NOWHERE, "No elevation model is named.",
                    Cure.of("Give one with ", TerrainStep.setting(TerrainStep.DEMS, "FILE"), "."));
        }
        List<Predicate<double[]>> dry = new ArrayList<>();
        models.dry().stream().filter(word -> !word.equals(NONE))
                .forEach(word -> dry.add(area(word, extensions, problems)));
        if (kind == HeightKind.ELLIPSOIDAL) {
            // Height 0 is then not the sea's surface.
            dry.add(DryLand.everywhere());
        }
        return new Topography(elevations(models, kind, geoid, extensions, problems),
                new DryLand(dry, !models.dry().contains(NONE)));
    }

    /** In metres, positive upward, and in the kind of height that is asked for. */
    private static List<Topography.Elevation> elevations(TerrainChoices.Models models, HeightKind kind,
            Function<GridInput.Opened, Optional<Geoid>> geoid, Extensions extensions, Problems problems) {
        GridOptions options = GridOptions.of(GridOptions.Purpose.HEIGHTS);
        List<Topography.Elevation> elevations = new ArrayList<>();
        for (Path path : models.dems().stream().distinct().toList()) {
            for (GridInput.Opened model : GridInput.openAll(path, options, extensions, problems)) {
                elevations.add(new Topography.Elevation(model.path(),
                        ModelHeights.of(model, kindOf(models), kind, () -> geoid.apply(model))));
            }
        }
        return elevations;
    }

    private static Optional<Geoid> geoidFor(GridInput.Opened model, TerrainChoices.Models models, Extensions extensions,
            Problems problems) {
        if (models.geoid().isEmpty()) {
            return Optional.empty();
        }
        Geoid geoid = GeoidInput.open(Path.of(models.geoid()), extensions, problems);
        problems.note(Place.of(model.path()), "Its heights are " + HeightKind.of(model.raster()).orElseThrow()
                + ", and are converted with " + geoid.name() + ".");
        return Optional.of(geoid);
    }

    /** Whether a word for dry land names a grid. */
    public static boolean isPath(String dry) {
        return !dry.equals(ALL) && !dry.equals(NONE) && !dry.matches("[-+.\\d]+(/[-+.\\d]+){3}");
    }

    /** The files and folders that the models name. */
    public static List<Path> files(TerrainChoices.Models models) {
        return Stream.concat(models.dems().stream(), Stream.concat(models.dry().stream().filter(ModelFiles::isPath),
                Stream.of(models.geoid()).filter(name -> !name.isEmpty())).map(Path::of)).toList();
    }

    private static Predicate<double[]> area(String word, Extensions extensions, Problems problems) {
        if (isPath(word)) {
            Raster mask = GridInput.of(Path.of(word), extensions, problems).open(problems);
            if (mask.system().isEmpty()) {
                throw new BadInputException(new Place(word, 0), "The grid has no coordinate system.",
                        "Put its .prj file beside it, as gdalsrsinfo -o wkt1 EPSG:CODE prints it.");
            }
            return DryLand.mask(mask);
        }
        if (word.equals(ALL)) {
            return DryLand.everywhere();
        }
        double[] box = Stream.of(word.split("/")).mapToDouble(Decimals::parse).toArray();
        if (!(Math.abs(box[0]) <= 360 && Math.abs(box[1]) <= 360 && box[2] >= -90 && box[2] < box[3] && box[3] <= 90)) {
            throw new BadInputException(Place.of(TerrainStep.setting(TerrainStep.DRY)), Spelling.quote(word)
                    + " is no box.",
                    "Write WEST/EAST/SOUTH/NORTH in degrees.");
        }
        return DryLand.box(box[0], box[1], box[2], box[3]);
    }
}
