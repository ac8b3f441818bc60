package org.plumbline.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.compare.CompareChoices;
import org.plumbline.compare.CompareChoices.Side;
import org.plumbline.compare.Comparison;
import org.plumbline.compare.Dataset;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.GridOptions;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.io.input.ColumnMappings;
import org.plumbline.io.input.ComputedColumns;
import org.plumbline.io.input.GridInput;
import org.plumbline.io.input.Input;
import org.plumbline.io.input.RequiredColumns;
import org.plumbline.project.folder.CurrentResults;

/** Reads the two things that a command compares. Each option goes to the side that has a use for it. */
final class ComparedFiles {
    private final SidedOptions options;
    private final GridFlags gridFlags;
    private final Extensions extensions;
    private final Console console;
    private final Map<Side, Path> paths = new TreeMap<>();
    private final Map<Side, Table> tables = new TreeMap<>();

    ComparedFiles(Path a, Path b, ReadOptions options, GridFlags gridFlags, Extensions extensions, Console console) {
        this.options = new SidedOptions(options);
        this.gridFlags = gridFlags;
        this.extensions = extensions;
        this.console = console;
        paths.put(Side.A, a);
        paths.put(Side.B, b);
    }

    /** Reads the files and compares them. A project is brought up to date first. */
    Comparison compare(CompareChoices choices) {
        return compare(choices, new HashMap<>());
    }

    /** The same, where A is a project whose final lines are at hand. */
    Comparison compare(CompareChoices choices, Table finalLines) {
        return compare(choices, new HashMap<>(Map.of(pathOf(Side.A), finalLines)));
    }

    private Comparison compare(CompareChoices choices, Map<Path, Table> finalLines) {
        Map<Side, GridInput> grids = new TreeMap<>();
        List<Side> files = new ArrayList<>();
        List<Side> projects = new ArrayList<>();
        paths.forEach((side, path) -> {
            if (CurrentResults.projectAt(path).isPresent()) {
                projects.add(side);
            } else {
                recogniseGrid(path).ifPresentOrElse(grid -> grids.put(side, grid), () -> files.add(side));
            }
        });
        if (grids.isEmpty()) {
            gridFlags.refuseForTable();
        }
        readFiles(files);
        readProjects(projects, finalLines);
        options.requireAll(tables);
        Map<Side, Dataset> both = new TreeMap<>();
        tables.forEach((side, table) -> both.put(side, new Dataset.Rows(nameOf(side), placeOf(side), table)));
        grids.forEach((side, grid) -> both.put(side,
                new Dataset.Grid(nameOf(side), placeOf(side), open(grid, side, choices))));
        List<Dataset> sides = List.copyOf(both.values());
        Comparison comparison = Comparison.of(sides.getFirst(), sides.getLast(), choices, extensions, console);
        warnIfOneColumn(comparison);
        return comparison;
    }

    private Path pathOf(Side side) {
        return Objects.requireNonNull(paths.get(side));
    }

    private Table tableOf(Side side) {
        return Objects.requireNonNull(tables.get(side));
    }

    private Place placeOf(Side side) {
        return Place.of(pathOf(side));
    }

    private String nameOf(Side side) {
        return Dataset.nameOf(pathOf(side), pathOf(side.other()));
    }

    private Optional<GridInput> recogniseGrid(Path path) {
        if (Files.isDirectory(path)) {
            return Optional.empty();
        }
        Optional<GridInput> recognised = GridInput.recognise(path, extensions, console);
        boolean isTable = recognised.isEmpty() && Input.recognise(path, extensions, console).isPresent();
        return options.all().reader().filter(_ -> !isTable).flatMap(id -> GridInput.withReader(path, id, extensions))
                .or(() -> recognised);
    }

    /** Of two grids, a unit that is given is for the one that states none. */
    private Raster open(GridInput grid, Side side, CompareChoices choices) {
        GridOptions said = gridFlags.options(GridOptions.Purpose.ANY, choices.channelOf(side), options.all());
        if (tables.isEmpty() && !said.unit().isEmpty()) {
            Raster asStated = Dataset.Grid.open(grid, new GridOptions(said.purpose(), said.channel(), "", said.crs()),
                    console);
            if (!asStated.unit().equals(Unit.NONE)) {
                return asStated;
            }
        }
        return Dataset.Grid.open(grid, said, console);
    }

    /**
     * Where both files have a column, and only one has a channel of the name that it is to take, the other is meant.
     * Else a result that has kept the contractor's columns would be compared through those, and not differ at all.
     */
    private void readFiles(List<Side> files) {
        Map<Side, List<Problem>> heard = new TreeMap<>();
        files.forEach(side -> heard.put(side, readFile(side, options.of(side, Set.of()))));
        for (Side side : files.size() == 2 ? files : List.<Side>of()) {
            Table other = tableOf(side.other());
            Set<String> spared = options.takenBy(other).stream().filter(name -> tableOf(side)
                    .has(ColumnMappings.displaced(name)) && !other.has(ColumnMappings.displaced(name)))
                    .collect(Collectors.toSet());
            if (!spared.isEmpty()) {
                heard.put(side, readFile(side, options.of(side, spared)));
            }
        }
        heard.values().stream().flatMap(List::stream).distinct().forEach(console::report);
    }

    private List<Problem> readFile(Side side, ReadOptions given) {
        Path path = pathOf(side);
        GivenLines.updateProjectOf(path, extensions, console);
        // A reader that is named is for the file that it bids on, or that no other reader takes.
        boolean bids = given.reader().filter(id -> extensions.readers().entry(id).isPresent()).isPresent()
                && Input.open(path, given, extensions, console).isClaimed();
        boolean isAnothers = given.reader().isPresent() && !bids && !Files.isDirectory(path)
                && Input.recognise(path, extensions, console).isPresent();
        ReadOptions own = isAnothers ? given.withReader("") : given;
        List<Problem> heard = new ArrayList<>();
        Input input = Input.open(path, own, extensions, heard::add);
        // A system that is given is for the side that states none.
        boolean statesSystem = own.crs().isPresent() && CurrentResults.projectAt(pathOf(side.other())).isEmpty()
                && input.readWithAnyColumns(own.withoutCrs(), _ -> { }).facts().containsKey(Names.CRS);
        Table table = input.readWithAnyColumns(statesSystem ? own.withoutCrs() : own, heard::add);
        RequiredColumns.requireSystem(table, placeOf(side));
        tables.put(side, table);
        return heard;
    }

    /** A project has been read with options of its own, so it takes only the columns that no file has. */
    private void readProjects(List<Side> projects, Map<Path, Table> finalLines) {
        Set<String> taken = tables.values().stream().flatMap(table -> options.takenBy(table).stream())
                .collect(Collectors.toSet());
        for (Side side : projects) {
            Table lines = finalLines.computeIfAbsent(pathOf(side),
                    project -> GivenLines.of(project, ReadOptions.NONE, extensions, console).finalLines().value());
            tables.put(side, ComputedColumns.read(options.of(side, taken),
                    (columns, _) -> ColumnMappings.apply(columns, lines, placeOf(side)), false, placeOf(side),
                    console));
        }
    }

    private void warnIfOneColumn(Comparison comparison) {
        boolean shared = tables.size() == 2
                && !Collections.disjoint(options.takenBy(tableOf(Side.A)), options.takenBy(tableOf(Side.B)));
        if (shared && comparison.all().rms() == 0) {
            console.warn(Place.NOWHERE, "The two do not differ at all, and a --column or --compute has gone to both. "
                    + "If it is for one, write that before it, as in B:disturbance=FA.");
        }
    }
}
