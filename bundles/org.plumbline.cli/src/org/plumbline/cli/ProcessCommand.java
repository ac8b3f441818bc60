package org.plumbline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.io.files.Locations;
import org.plumbline.project.file.ProjectFile;
import org.plumbline.project.file.RecipeFile;
import org.plumbline.project.folder.ProjectFolder;
import org.plumbline.project.model.Project;
import org.plumbline.project.pipeline.Pipeline;
import org.plumbline.project.pipeline.Progress;
import org.plumbline.survey.input.SurveySource;
import org.plumbline.survey.input.TrajectoryPoint;
import org.plumbline.survey.position.ImuChoices;
import org.plumbline.survey.position.PositionSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plumbline process}. */
@Command(name = "process", description = {"Make gravity at flight altitude from a survey.",
    "Writes a project: plumbline.toml, lines.csv, final.csv, flights.csv, problems.csv, flags.csv, verdicts.csv "
            + "and its grids. A project that is there keeps its settings, and only what has changed is computed."})
final class ProcessCommand implements Callable<Integer> {
    private final Console console;
    private final Extensions extensions;

    @Parameters(paramLabel = "SURVEY|FILE|PROJECT", arity = "1..*", description = "A survey's or a flight's folder, "
            + "a file of lines or of final values, a GRAV-D release, or a project to make again. "
            + "Several make one project.")
    private List<Path> inputs = new ArrayList<>();

    @Option(names = {"-o", "--output"}, paramLabel = "DIR",
            description = "The project's folder. Default: the project's own, else NAME-plumbline here.")
    private Optional<Path> output = Optional.empty();

    @Option(names = "--recipe", paramLabel = "NAME|FILE",
            description = "standard (the default), newton, swiss or optimal; gravd or aagd07 for a table with "
                    + "gravity; or a "
                    + "TOML file.")
    private Optional<String> recipe = Optional.empty();

    @Mixin
    private RecipeFlags recipeFlags = new RecipeFlags();

    @Option(names = "--trajectory", paramLabel = "NAME", description = "Which of a flight's trajectories to take: a "
            + "file's name, with * for any text, a reader's id, or computed for one from its raw observations. "
            + "Default: best.")
    private Optional<String> trajectory = Optional.empty();

    @Option(names = "--trajectory-at", paramLabel = "POINT", description = "Whose path the trajectory is: gravimeter, "
            + "imu or antenna. Default: imu for an SBET, antenna for TAGS.txt, gravimeter for a file of lines.")
    private Optional<String> trajectoryAt = Optional.empty();

    @Option(names = "--method", paramLabel = "NAME", description =
            "How a trajectory is computed: differential, ppp, or "
            + "by default auto, which takes a base if there is one.")
    private Optional<String> method = Optional.empty();

    @Option(names = "--base", paramLabel = "NAME", description = "The base to compute against: its marker's name or a "
            + "file's, with * for any text. Default: best.")
    private Optional<String> baseName = Optional.empty();

    @Option(names = "--rover", paramLabel = "NAME", description = "Likewise, of several receivers in the aircraft.")
    private Optional<String> roverName = Optional.empty();

    @Option(names = "--imu", paramLabel = "NAME", description = "The IMU beside a meter, whose attitude turns the "
            + "lever arm: a file's name, with * for any text, or off. Default: auto, for whichever a flight has.")
    private Optional<String> imu = Optional.empty();

    @Option(names = "--mounting", paramLabel = "AXES", description = "Where the IMU's x, y and z point, as in "
            + "right,forward,up, and perhaps its roll, pitch and yaw in degrees. Default: auto, as the flight shows.")
    private Optional<String> mounting = Optional.empty();

    @Option(names = "--forget-missing", description = "Drop the flights whose files have gone. Otherwise they keep "
            + "their saved results.")
    private boolean forgetMissing;

    @Mixin
    private PositionFlags positionFlags = new PositionFlags();

    @Mixin
    private ReadFlags readFlags = new ReadFlags();

    @Mixin
    private OutputCrs outputCrs = new OutputCrs();

    ProcessCommand(Console console, Extensions extensions) {
        this.console = console;
        this.extensions = extensions;
    }

    @Override
    public Integer call() {
        Optional<Path> file = ProjectFile.at(inputs.getFirst());
        ProjectFolder target = new ProjectFolder(output.or(() -> file.map(ProjectFile::folderOf))
                .orElseGet(this::usualFolder), extensions, console);
        Project base = base(file, target);
        Project chosen = base.withSources(base.sources().stream()
                .map(source -> isNamed(source, file.isPresent()) ? withOptions(source) : source).toList())
                .withRecipe(recipe.map(name -> RecipeFile.find(name, extensions)).orElse(base.recipe()));
        Project project = recipeFlags.change(chosen.withOutputCrs(outputCrs.system().or(base::outputCrs)), extensions);
        Pipeline pipeline = new Pipeline(extensions, ProjectFile.at(target.path()).or(() -> file)
                .map(ProjectFile::folderOf));
        if (forgetMissing) {
            pipeline.keepMissing(false);
            project = project.withoutMissingFiles();
        }
        return new ProjectRun(console, pipeline).run(project.withPosition(position(project, pipeline)), target)
                .status();
    }

    private Path usualFolder() {
        String name = String.valueOf(inputs.getFirst().toAbsolutePath().normalize().getFileName());
        return Path.of(name.replaceFirst("(?<=.)\\..*", "") + "-plumbline");
    }

    /** The project that is named, or else the one in the output's folder if it is of this survey, or else a new one. */
    private Project base(Optional<Path> file, ProjectFolder target) {
        List<Path> more = inputs.subList(1, inputs.size());
        for (Path path : more) {
            if (ProjectFile.at(path).isPresent()) {
                throw new BadInputException(Place.of(path), "This is a project, and only the first may be one.",
                        "Name its survey instead.");
            }
        }
        if (file.isPresent()) {
            return ProjectFolder.withSources(ProjectFile.read(file.get(), extensions), more);
        }
        return target.projectOf(inputs);
    }

    /** Options for reading are for the sources that are named with them, or for all those of a project named alone. */
    private boolean isNamed(SurveySource source, boolean startsWithProject) {
        List<Path> named = inputs.subList(startsWithProject ? 1 : 0, inputs.size());
        return named.isEmpty()
                || named.stream().anyMatch(path -> Locations.real(path).startsWith(Locations.real(source.path())));
    }

    private SurveySource withOptions(SurveySource source) {
        return new SurveySource(source.path(), readFlags.over(source.options()),
                trajectoryAt.map(word -> TrajectoryPoint.parse(word, new Place("--trajectory-at", 0)))
                        .or(source::trajectoryAt), named(trajectory, source.trajectory()));
    }

    private static String named(Optional<String> option, String earlier) {
        return option.map(name -> name.equals("best") ? "" : name).orElse(earlier);
    }

    private ImuChoices imuChoices(ImuChoices earlier) {
        ImuChoices chosen = imu.map(earlier::withFile).orElse(earlier);
        return mounting.map(text -> chosen.withMounting(text, new Place("--mounting", 0))).orElse(chosen);
    }

    private PositionSettings position(Project project, Pipeline pipeline) {
        PositionSettings earlier = project.position();
        PositionSettings settings = new PositionSettings(positionFlags.over(earlier.choices()),
                method.map(word -> PositionSettings.Method.parse(word, new Place("--method", 0)))
                        .orElse(earlier.method()),
                named(baseName, earlier.base()), named(roverName, earlier.rover()), earlier.coordinates(),
                imuChoices(earlier.imu()));
        return positionFlags.baseXyz().map(xyz -> {
            Place place = new Place("--base-xyz", 0);
            PositionSettings.checkCoordinates(List.of(xyz.x(), xyz.y(), xyz.z()), place);
            console.progress("Looking for the base ...");
            return settings.withCoordinatesOfOnly(pipeline.found(project, Progress.SILENT).flights().stream()
                    .flatMap(flight -> pipeline.bases(flight, project.withPosition(settings), Progress.SILENT).stream())
                    .toList(), xyz,
                    place);
        }).orElse(settings);
    }
}
