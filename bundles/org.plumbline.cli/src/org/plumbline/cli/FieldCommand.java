package org.plumbline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.SurveyStep;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Spelling;
import org.plumbline.field.FieldGrid;
import org.plumbline.field.FieldPoints;
import org.plumbline.field.FieldQuantity;
import org.plumbline.field.FieldStep;
import org.plumbline.field.Level;
import org.plumbline.grid.GridDistance;
import org.plumbline.io.files.StagedFiles;
import org.plumbline.io.input.Reprojection;
import org.plumbline.project.folder.ProjectFolder;
import org.plumbline.project.model.SoftwareVersion;
import org.plumbline.project.recipe.RecipeStep;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plumbline field}. */
@Command(name = "field", description = {"Fit one field to lines and stations; give it at any place, with its error.",
    "A table gets the field at each input row, filtered as that row was, or every quantity at the points of --at. "
            + "A grid gets one quantity, and OUT_sigma beside it gets its standard errors."})
final class FieldCommand implements Callable<Integer> {
    private static final Place HEIGHT = new Place("--height", 0);
    /** The endings of the formats that hold nothing but geoids. */
    private static final Pattern GEOID_FORMAT = Pattern.compile("(?is).*\\.(gtx|isg)");

    private final Console console;
    private final Extensions extensions;
    private final StepOptions options;

    @Parameters(paramLabel = "PROJECT|TABLE", arity = "1..*",
            description = "Projects, and tables of lines, tracks or stations.")
    private List<Path> inputs = new ArrayList<>();

    @Option(names = {"-o", "--output"}, paramLabel = "OUT.csv|.tif|.nc|.gtx", required = true,
            description = "The table or grid to write. A .nc is a grid, unless --at is given.")
    private Path output = Path.of("");

    @Option(names = "--at", paramLabel = "POINTS", description = "A table of places. If it has geoid_height, or both h "
            + "and h_ortho, they are benchmarks, and the geoid is compared with them.")
    private Optional<Path> at = Optional.empty();

    @Option(names = "--height", paramLabel = "METRES|ground", description = "The height of all the points or nodes, "
            + "as the data's h, or else their h_ortho; h_ortho=450 names the kind. Default: each point's own, else the "
            + "ground, else sea level.")
    private Optional<String> height = Optional.empty();

    @Option(names = "--channel", paramLabel = "NAME", description = "The column to fit; default: each row's "
            + "disturbance, gravity or free_air. The name of a quantity also stands for --quantity.")
    private Optional<String> channel = Optional.empty();

    @Option(names = "--quantity", paramLabel = "NAME", description = "What a grid holds: disturbance, free_air, "
            + "height_anomaly, geoid_height, deflection_north or deflection_east. Default: geoid_height for .gtx and "
            + ".isg, else the disturbance.")
    private Optional<String> quantity = Optional.empty();

    @Option(names = "--cell", paramLabel = "SIZE", description = "The size of a grid's cell, as in 500m, 2km, 0.02deg "
            + "or 1min. Default: about a fifth of the line spacing.")
    private Optional<String> cell = Optional.empty();

    @Option(names = "--blank", paramLabel = "DISTANCE",
            description = "Cells further than this from data are blank. Default: 0.7 of the line spacing, or three "
                    + "spacings for a geoid.")
    private Optional<String> blank = Optional.empty();

    @Mixin
    private FilterFlags filterFlags = new FilterFlags();

    @Mixin
    private ReadFlags readFlags = new ReadFlags();

    @Mixin
    private OutputCrs outputCrs = new OutputCrs();

    FieldCommand(Console console, Extensions extensions) {
        this.console = console;
        this.extensions = extensions;
        this.options = new StepOptions(extensions);
    }

    /** The command, with an option for each parameter of the step. */
    CommandLine withOptions() {
        CommandLine line = new CommandLine(this);
        options.addTo(line.getCommandSpec(), FieldStep.ID, new FieldStep().declaration().parameters());
        options.spell("density", (text, place) -> Densities.inKilograms(text, place.file(), console));
        return line;
    }

    @Override
    public Integer call() {
        outputCrs.check();
        Level level = height.map(text -> Level.parse(text, HEIGHT)).orElse(new Level.Own());
        boolean toGrid = at.isEmpty() && StagedFiles.isGrid(output, extensions);
        Optional<FieldQuantity> wanted = wanted();
        FieldGrid.Layout layout = new FieldGrid.Layout(distance(cell, "--cell"), distance(blank, "--blank"),
                outputCrs.system().map(Reprojection::toString));
        if (!toGrid) {
            StagedFiles.writerFor(output, extensions);
        }
        FieldInputs given = new FieldInputs(inputs, at, readFlags.over(ReadOptions.NONE), filterFlags, extensions,
                console);
        RecipeStep<SurveyStep> step = given.step(options, channel);
        List<Path> named = Stream.concat(inputs.stream(), at.stream()).toList();
        try (StagedFiles staged = Outputs.sparing(named, Stream.concat(step.files().stream(), filterFlags.files())
                .toList(), extensions)) {
            if (toGrid) {
                writeGrid(given.solved(step, wanted, solution -> FieldGrid.of(solution,
                        wanted.orElse(solution.ownKind()), level, layout)), given, staged);
            } else if (at.isPresent() || height.isPresent()) {
                writePoints(given.solved(step, solution -> FieldPoints.of(solution, given.points(), level,
                        Place.of(at.orElse(inputs.getFirst())))), given, staged);
            } else {
                writeTable(given.atRows(step), given, staged);
            }
        }
        return Console.DONE;
    }

    /** The quantity of a grid, if the options or the format tell it. */
    private Optional<FieldQuantity> wanted() {
        return quantity.map(name -> FieldQuantity.named(name).orElseGet(() -> Spelling.choose(name,
                List.of(FieldQuantity.values()), new Place("--quantity", 0))))
                .or(() -> channel.flatMap(FieldQuantity::named).filter(named -> !named.isGravity() || !isGeoidFormat()))
                .or(() -> Optional.of(FieldQuantity.GEOID_HEIGHT).filter(_ -> isGeoidFormat()));
    }

    private boolean isGeoidFormat() {
        return GEOID_FORMAT.matcher(output.toString()).matches();
    }

    private Optional<GridDistance> distance(Optional<String> text, String option) {
        return text.map(typed -> GridDistance.parse(typed, new Place(option, 0), console));
    }

    private void writeGrid(FieldGrid grid, FieldInputs given, StagedFiles staged) {
        boolean errorsAlone = quantity.or(() -> channel).filter(name -> FieldQuantity.named(name).isPresent()
                && name.endsWith(Names.SIGMA_ENDING)).isPresent();
        Map<Path, Raster> files = new LinkedHashMap<>(Map.of(output, errorsAlone ? grid.sigmas() : grid.values()));
        if (!errorsAlone) {
            String name = String.valueOf(output.getFileName());
            String ending = Names.SIGMA_ENDING + (isGeoidFormat() ? ".tif" : "$0");
            files.put(output.resolveSibling(name.replaceFirst("\\.[^.]*$", ending)), grid.sigmas());
        }
        files.forEach((file, raster) -> staged.write(ProjectFolder.credited(raster, SoftwareVersion.TEXT,
                given.names()), file, extensions, console));
        staged.commit();
        new Figures(console).ofGrid(grid.values());
        given.tell(grid.statement());
        console.result(grid.layout());
        console.done("Wrote " + files.keySet().stream().map(Path::toString).collect(Collectors.joining(" and ")));
    }

    private void writePoints(FieldPoints points, FieldInputs given, StagedFiles staged) {
        given.tell(points.statement());
        points.benchmarks().ifPresent(benchmarks -> {
            benchmarks.sentences().forEach(console::result);
            console.figure("benchmarks", benchmarks.geoid().figures());
            console.figure("benchmarks_height_anomaly", benchmarks.quasigeoid().figures());
        });
        writeTable(points.table(), given, staged);
    }

    private void writeTable(Table table, FieldInputs given, StagedFiles staged) {
        Table credited = table.withFact("software", SoftwareVersion.TEXT).withFact("source", given.names());
        Table placed = outputCrs.table(credited, Place.of(at.orElse(inputs.getFirst())));
        staged.write(placed, output, extensions, console);
        staged.commit();
        new Figures(console).wrote(placed, output);
    }
}
