package org.plumbline.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.plumbline.compare.CompareChoices;
import org.plumbline.compare.Comparison;
import org.plumbline.compare.Dataset;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.GridOptions;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Table;
import org.plumbline.io.files.Locations;
import org.plumbline.io.input.ColumnMappings;
import org.plumbline.io.input.ComputedColumns;
import org.plumbline.io.input.GridInput;
import org.plumbline.io.input.Input;
import org.plumbline.io.input.RequiredColumns;
import org.plumbline.project.file.ProjectFile;
import org.plumbline.project.folder.CurrentResults;
import org.plumbline.project.pipeline.FlightResults;
import org.plumbline.project.pipeline.Pipeline;
import org.plumbline.project.pipeline.Progress;

/**
 * What the project's final lines are compared with.
 *
 * @param path a project, a table or a grid
 * @param options for a table, and the system also for a grid
 * @param unit that of a grid's values; empty if the grid states it
 */
public record ComparedData(Path path, ReadOptions options, String unit, CompareChoices choices) {
    /** The setting of a grid's unit. */
    public static final Setting UNIT = Setting.of(Setting.RUN, "unit");

    /**
     * Reads it, and compares some lines with it. Another project is computed as need be, and nothing of it is saved.
     */
    Comparison with(Table lines, Path home, Extensions extensions, Progress progress) {
        boolean itself = Locations.real(home).equals(Locations.real(path));
        String ownName = Dataset.nameOf(home, path) + (itself ? " on screen" : "");
        String otherName = Dataset.nameOf(path, home) + (itself ? " as saved" : "");
        return Comparison.of(new Dataset.Rows(ownName, Place.of(home), lines), read(otherName, extensions, progress),
                choices, extensions, progress);
    }

    /** Reads it alone. */
    public Dataset read(Extensions extensions, Progress progress) {
        return read(Dataset.nameOf(path, path), extensions, progress);
    }

    private Dataset read(String name, Extensions extensions, Progress progress) {
        Place place = Place.of(path);
        Optional<Path> project = CurrentResults.projectAt(path);
        Optional<GridInput> grid = project.isPresent() || Files.isDirectory(path) ? Optional.empty()
                : GridInput.recognise(path, extensions, progress);
        if (grid.isPresent()) {
            if (!options.columns().isEmpty() || !options.formulas().isEmpty()) {
                throw new BadInputException(place, "It is a grid, which has no columns.",
                        "Empty the columns and the formulas.");
            }
            GridOptions said = new GridOptions(GridOptions.Purpose.ANY, choices.channelOf(CompareChoices.Side.B), unit,
                    options.crs());
            return new Dataset.Grid(name, place, Dataset.Grid.open(grid.get(), said, progress));
        }
        if (!unit.isEmpty()) {
            throw new BadInputException(Place.of(UNIT), "It is only for a grid.",
                    Cure.of("Give a column's unit with ", Setting.column("NAME", "SOURCE:UNIT"), "."));
        }
        Table rows = project.map(file -> finalLines(file, extensions, progress))
                .orElseGet(() -> Input.open(path, options, extensions, progress).read(options, progress));
        return new Dataset.Rows(name, place, RequiredColumns.requireSystem(rows, place));
    }

    private Table finalLines(Path file, Extensions extensions, Progress progress) {
        Pipeline pipeline = new Pipeline(extensions, Optional.of(ProjectFile.folderOf(file)));
        FlightResults flights = pipeline.flights(ProjectFile.read(file, extensions), progress);
        CurrentResults.reportFailed(flights, progress);
        Table lines = pipeline.finalLines(flights.lines(), flights.project(), progress).value();
        Place place = Place.of(path);
        Table named = ComputedColumns.read(options, (columns, _) -> ColumnMappings.apply(columns, lines, place), true,
                place, progress);
        ColumnMappings.requireAll(options.columns(), List.of(named), place);
        return named;
    }
}
