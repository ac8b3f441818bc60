package org.plumbline.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.GridOptions;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.figure.map.MapContent;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.figure.map.Track;
import org.plumbline.figure.paper.FigureFormat;
import org.plumbline.figure.paper.Page;
import org.plumbline.grid.MeasuredField;
import org.plumbline.io.files.StagedFiles;
import org.plumbline.io.input.GridInput;
import org.plumbline.io.input.RequiredColumns;
import org.plumbline.io.input.UsualChannel;
import org.plumbline.maps.MapContents;
import org.plumbline.maps.MapFile;
import org.plumbline.maps.Overlays;
import org.plumbline.project.file.RecipeFile;
import org.plumbline.project.flights.FlightOutcome;
import org.plumbline.project.folder.CurrentResults;
import org.plumbline.project.model.LineMap;
import org.plumbline.project.model.Project;
import org.plumbline.project.pipeline.FlightResults;
import org.plumbline.project.pipeline.Stage;
import org.plumbline.project.recipe.GridRecipe;
import org.plumbline.survey.input.SurveySource;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plumbline map}. */
@Command(name = "map", description = {"Draw a grid, lines or stations as a PNG, SVG or PDF.",
    "A project is drawn in the style that it has saved, as the workbench exports it. The options change this figure "
            + "alone."})
final class MapCommand implements Callable<Integer> {
    /** What is drawn of a table or a project. */
    enum Subject { GRID, LINES }

    private record Shown(MapContent content, MapStyle style) {
    }

    private final Console console;
    private final Extensions extensions;
    private final StepOptions options;

    @Parameters(paramLabel = "PROJECT|GRID|TABLE", description = "A project, a grid, or a table of lines or stations.")
    private Path input = Path.of("");

    @Option(names = {"-o", "--output"}, paramLabel = "OUT.png|.svg|.pdf", required = true,
            description = "The file to write.")
    private Path output = Path.of("");

    @Option(names = "--channel", paramLabel = "NAME", description = "The column, the name of one of a project's "
            + "grids, or the band of a grid's file. Default: the project's first grid, else the first of bouguer, "
            + "disturbance, free_air and the other kinds of gravity.")
    private String channel = "";

    @Option(names = "--show", paramLabel = "grid|lines", description = "Draw a grid of the channel, or the lines and "
            + "stations in its colours. Default: a project's grid, and a table's lines.")
    private Optional<Subject> subject = Optional.empty();

    @Mixin
    private ReadFlags readFlags = new ReadFlags();

    @Mixin
    private GridFlags gridFlags = new GridFlags();

    MapCommand(Console console, Extensions extensions) {
        this.console = console;
        this.extensions = extensions;
        this.options = new StepOptions(extensions);
    }

    /** The command, with an option for each parameter of the style. */
    CommandLine withOptions() {
        CommandLine line = new CommandLine(this);
        options.addTo(line.getCommandSpec(), MapStyle.DECLARATION.id(), MapStyle.DECLARATION.parameters());
        return line;
    }

    @Override
    public Integer call() {
        FigureFormat format = FigureFormat.of(output);
        // A slip in an option shows before any lines are read or gridded.
        styled(MapStyle.DEFAULT);
        ReadOptions reading = readFlags.over(ReadOptions.NONE);
        Shown shown = gridFile(reading).map(grid -> ofGridFile(grid, reading)).orElseGet(() -> ofLines(reading));
        MapStyle style = shown.style();
        try (StagedFiles staged = Outputs.sparing(List.of(input), style.get(MapStyle.OVERLAYS), extensions)) {
            staged.write(MapFile.bytes(shown.content(), style, format), output);
            staged.commit();
        }
        describe(shown.content(), MapFile.page(shown.content(), style));
        return Console.DONE;
    }

    /** A stored style with the options. A figure is not written without one of its overlays. */
    private MapStyle styled(MapStyle stored) {
        MapStyle style = new MapStyle(options.over(stored.settings()));
        style.get(MapStyle.OVERLAYS).forEach(file -> Overlays.read(file, _ -> { }));
        // This refuses a text that is no region.
        style.region();
        double least = style.get(MapStyle.MINIMUM).orElse(Double.NaN);
        if (least >= style.get(MapStyle.MAXIMUM).orElse(Double.NaN)) {
            throw new BadInputException(Place.NOWHERE, "The colours' minimum is not below their maximum.",
                    "Give another --minimum or --maximum.");
        }
        return style;
    }

    private Optional<GridInput> gridFile(ReadOptions reading) {
        if (Files.isDirectory(input) || CurrentResults.projectAt(input).isPresent()) {
            return Optional.empty();
        }
        return reading.reader().isPresent() ? GridInput.withReader(input, reading.reader().get(), extensions)
                : GridInput.recognise(input, extensions, console);
    }

    private Shown ofGridFile(GridInput file, ReadOptions reading) {
        if (subject.equals(Optional.of(Subject.LINES))) {
            throw new BadInputException(Place.of(input), "It is a grid, which has no lines.", "Leave out --show.");
        }
        Raster grid = file.open(gridFlags.options(GridOptions.Purpose.ANY, channel, reading), console);
        if (grid.system().isEmpty()) {
            throw new BadInputException(Place.of(input), "It states no coordinate system.",
                    "Give it with --crs EPSG:N, which is EPSG:4326 for longitude and latitude.");
        }
        MapStyle style = styled(MapContents.usualStyle(grid));
        return new Shown(MapContents.ofGrid(grid, Optional.empty(), style, console), style);
    }

    private Shown ofLines(ReadOptions reading) {
        gridFlags.refuseForTable();
        GivenLines given = GivenLines.of(input, reading, extensions, console);
        Stage<Table> lines = withDisturbance(given).orElseGet(given::finalLines);
        Place place = Place.of(given.file());
        Table table = RequiredColumns.require(lines.value(), List.of(Names.LAT, Names.LON), place);
        Project project = given.project();
        Optional<GridRecipe> own = ownGrid(project, table);
        if (subject.map(Subject.GRID::equals).orElseGet(() -> own.isPresent() || suitsGrid(project, table, place))) {
            GridRecipe recipe = own.orElseGet(() -> automaticGrid(table, place));
            MapStyle style = styled(recipe.style());
            try {
                Raster grid = given.pipeline().grid(lines, recipe, project, given.progress()).value();
                return new Shown(MapContents.ofGrid(grid, Optional.of(table), style, console), style);
            } catch (BadInputException e) {
                if (own.isPresent() || subject.isPresent()) {
                    throw e;
                }
                console.note(place, "The lines are drawn, since they give no grid. " + e.problem().matter());
            }
        }
        return colouredLines(table, project, place);
    }

    /**
     * Full-field gravity shows little but latitude and height. So a table that has nothing else is taken as a new
     * project of it would be, if that gives a disturbance.
     */
    private Optional<Stage<Table>> withDisturbance(GivenLines given) {
        Table table = given.lines().value();
        if (CurrentResults.projectAt(input).isPresent() || !MapContents.usualChannel(table).equals(Names.GRAVITY)
                || !channel.isEmpty() && !channel.equals(Names.DISTURBANCE)) {
            return Optional.empty();
        }
        SurveySource source = given.project().source();
        String cause;
        try {
            List<String> recipes = source.holdsPoints(extensions) ? RecipeFile.REDUCTIONS : RecipeFile.BUILT_IN;
            FlightResults results = given.pipeline().flights(
                    Project.of(source, RecipeFile.find(recipes.getFirst(), extensions)), given.progress());
            if (results.done().size() == results.flights().size() && !results.done().isEmpty()
                    && results.done().stream().allMatch(flight -> flight.has(Names.DISTURBANCE))) {
                return Optional.of(results.lines());
            }
            cause = results.flights().stream().filter(FlightOutcome.Failed.class::isInstance).findFirst()
                    .map(flight -> " " + flight.problems().getLast().matter()).orElse("");
        } catch (BadInputException e) {
            cause = " " + e.problem().matter();
        }
        console.note(Place.of(input), "Its full-field gravity gives no disturbance." + cause);
        return Optional.empty();
    }

    private Shown colouredLines(Table table, Project project, Place place) {
        LineMap stored = project.lineMap();
        String asked = channel.isEmpty() ? stored.channel() : channel;
        String name = MapContents.channelOf(table, asked, place);
        if (asked.isEmpty() && MapContents.guessedChannel(table).isPresent()) {
            console.note(place, "No column is known to be gravity, so " + name + " is drawn. Name another with "
                    + "--channel.");
        }
        List<NumberChannel> needed = Stream.of(name, Names.LAT, Names.LON).map(table::numbers).toList();
        if (IntStream.range(0, table.size())
                .noneMatch(row -> needed.stream().allMatch(column -> Double.isFinite(column.get(row))))) {
            throw new BadInputException(place, "No row has both a place and a value of " + name + ".",
                    "Name another column with --channel.");
        }
        // A title and a range that were chosen for one channel would be wrong for another.
        boolean same = channel.isEmpty() || name.equals(stored.channel())
                || stored.channel().isEmpty() && name.equals(MapContents.usualChannel(table));
        MapStyle style = styled(same ? stored.style() : stored.style().withoutRange().with(MapStyle.TITLE, ""));
        return new Shown(MapContents.ofLines(table, name, project.outputCrs(), style, console), style);
    }

    /** The project's first grid, or that which has the name or the channel that is asked for. */
    private Optional<GridRecipe> ownGrid(Project project, Table table) {
        List<GridRecipe> made = project.grids().stream().filter(grid -> grid.method().enabled()).toList();
        return Stream.concat(made.stream().filter(grid -> channel.equalsIgnoreCase(grid.fileName())),
                made.stream().filter(grid -> channel.isEmpty() || channel.equalsIgnoreCase(channelOf(grid, table))))
                .findFirst();
    }

    private static String channelOf(GridRecipe grid, Table table) {
        return grid.channel().isEmpty() ? UsualChannel.among(table, MeasuredField.FIELDS).orElse("") : grid.channel();
    }

    /** A project's gravity is gridded, as in the workbench, unless the user has styled a map of its lines. */
    private boolean suitsGrid(Project project, Table table, Place place) {
        return CurrentResults.projectAt(input).isPresent() && project.lineMap().equals(LineMap.DEFAULT)
                && MeasuredField.FIELDS.contains(MapContents.channelOf(table, channel, place));
    }

    private GridRecipe automaticGrid(Table table, Place place) {
        GridRecipe usual = MapContents.automaticGrid(table, extensions);
        return channel.isEmpty() ? usual
                : new GridRecipe("", MapContents.channelOf(table, channel, place), usual.method(), List.of());
    }

    private void describe(MapContent content, Page page) {
        String rows = content.tracks().stream().allMatch(Track::dots) ? "points" : "lines";
        String drawn = console.figure("shown", content.grids().isEmpty() ? rows : "grid");
        console.figure("unit", content.unit());
        console.figure("tracks", content.tracks().size());
        console.figure("overlays", content.overlays().size());
        console.figure("resolution_dpi", page.dpi());
        console.result(console.figure("label", content.label()) + ", as " + (drawn.equals("grid") ? "a grid" : drawn)
                + ", " + Math.round(console.figure("width_mm", page.widthMm())) + " by "
                + Math.round(console.figure("height_mm", page.heightMm())) + " mm.");
        console.done("Wrote " + output);
    }
}
