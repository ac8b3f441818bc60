package org.plumbline.io.input;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.GridOptions;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.source.Packing;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Spelling;
import org.plumbline.geodesy.Geoid;

/** Opens a geoid's grid, found by its path or among PROJ's data. */
public final class GeoidInput {
    /** The fact in which a grid says what it is to PROJ. */
    public static final String TYPE = "type";
    /** What it says of a geoid. */
    public static final String GEOID_TYPE = "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL";

    private static final Pattern GRID = Pattern.compile("(?i).*\\.(gtx|tiff?)");

    private GeoidInput() {
    }

    /** The file of that path; or, for a bare name such as {@code egm96}, the one of PROJ's grids that has it. */
    public static Geoid open(Path name, Extensions extensions, Problems problems) {
        Path file = Files.exists(name) || name.getParent() != null ? name : search(name.toString(), projFolders());
        Raster grid = GridInput.of(file, extensions, problems)
                .open(GridOptions.of(GridOptions.Purpose.HEIGHTS), problems);
        if (grid.system().isEmpty()) {
            throw new BadInputException(Place.of(file), "The grid has no coordinate system.",
                    Cure.of("Put its .prj file beside it, or give it one with ",
                    new Setting(Setting.CONVERT, "crs", "EPSG:4326"), "."));
        }
        if (!List.of(Unit.NONE, Unit.METRE).contains(grid.unit())) {
            throw new BadInputException(Place.of(file), "The grid is in " + grid.unit() + ", so it is no geoid.",
                    "Name a grid of geoid heights.");
        }
        // Some formats keep no name, and only the file's own tells.
        String stem = Packing.plainName(file).replaceFirst("\\.[^.]*$", "");
        if (grid.facts().getOrDefault("name", stem).endsWith(Names.SIGMA_ENDING)) {
            throw new BadInputException(Place.of(file), "The grid holds standard errors, so it is no geoid.",
                    "Name the grid of geoid heights that they belong to.");
        }
        String type = grid.facts().getOrDefault(TYPE, "");
        if (!type.isEmpty() && !type.equals(GEOID_TYPE)) {
            throw new BadInputException(Place.of(file), "The grid is of PROJ's type " + Spelling.quote(type)
                    + ", so it is no geoid.", "Name a grid of geoid heights.");
        }
        return new Geoid(file, grid);
    }

    /** Refuses to put standard errors into a format that every program reads as a geoid. */
    public static void refuseErrors(Raster grid, String format, Place place) {
        if (grid.facts().getOrDefault("name", "").endsWith(Names.SIGMA_ENDING)) {
            throw new BadInputException(place, "The grid holds standard errors, and " + format
                    + " cannot say so: they would pass for a geoid.", "Write a .tif or .nc.");
        }
    }

    /** Where PROJ itself looks, and where the usual installers put its data. */
    private static List<Path> projFolders() {
        Function<String, Stream<String>> variable = name -> Stream.ofNullable(System.getenv(name));
        String home = variable.apply("HOME").findFirst().orElse(System.getProperty("user.home"));
        return Stream.of(Stream.of("PROJ_DATA", "PROJ_LIB", "PROJ_USER_WRITABLE_DIRECTORY").flatMap(variable)
                        .flatMap(list -> Stream.of(list.split(File.pathSeparator))),
                Stream.of("XDG_DATA_HOME", "LOCALAPPDATA").flatMap(variable).map(folder -> folder + "/proj"),
                variable.apply("CONDA_PREFIX").map(folder -> folder + "/share/proj"),
                Stream.of(home + "/.local/share/proj", home + "/Library/Application Support/proj",
                        "/usr/local/share/proj", "/usr/share/proj", "/opt/homebrew/share/proj"))
                .flatMap(Function.identity()).filter(folder -> !folder.isEmpty()).map(Path::of)
                .filter(Files::isDirectory).distinct().toList();
    }

    /** The file of that name in the first folder that has it; failing that, the only grid with it in its name. */
    public static Path search(String name, List<Path> folders) {
        Map<String, Path> grids = new TreeMap<>();
        for (Path folder : folders) {
            Stream.ofNullable(folder.toFile().list()).flatMap(Stream::of)
                    .filter(file -> GRID.matcher(Packing.plainName(folder.resolve(file))).matches())
                    .forEach(file -> grids.putIfAbsent(file, folder.resolve(file)));
        }
        List<String> found = grids.containsKey(name) ? List.of(name) : grids.keySet().stream()
                .filter(file -> file.toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT))).toList();
        if (found.size() > 1) {
            throw new BadInputException(new Place(name, 0), "Several of PROJ's grids have this in their name.",
                    Spelling.offer(name, found));
        }
        if (found.isEmpty()) {
            throw new BadInputException(new Place(name, 0), "There is no such file here, nor among PROJ's data"
                    + (folders.isEmpty() ? "." : " in " + folders.stream().map(Path::toString)
                            .collect(Collectors.joining(", ")) + "."),
                    "Give the geoid's path, or set PROJ_DATA to its folder.");
        }
        return Objects.requireNonNull(grids.get(found.getFirst()));
    }
}
