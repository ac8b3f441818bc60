package org.plumbline.ui.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.cli.info.GridReport;
import org.plumbline.cli.info.Report;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.GridOptions;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TableBuilder;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.Sampling;
import org.plumbline.core.words.Labels;
import org.plumbline.figure.map.MapContent;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.grid.GridCells;
import org.plumbline.io.input.GridInput;
import org.plumbline.io.input.Input;
import org.plumbline.maps.MapContents;
import org.plumbline.ui.DataTable;
import org.plumbline.ui.ResultTable;
import org.plumbline.ui.importing.ImportTerms;
import org.plumbline.ui.plot.data.Pane;
import org.plumbline.ui.plot.data.Plot;
import org.plumbline.ui.plot.data.Series;

/**
 * A file that has been read only to be looked at.
 *
 * @param report what {@code plumbline info} says of it
 * @param table its rows or its grid's nodes; empty if it has none, or too many nodes
 * @param problems what is wrong with it, with the cures that the workbench has
 */
record FileLook(Report report, Table table, Optional<Raster> grid, List<Problem> problems) {
    /** A larger grid is mapped by the window, and never held whole. */
    static final long MOST_NODES = 4_000_000;

    static FileLook of(Path file, Extensions extensions, Problems problems) {
        Optional<GridInput> input = GridInput.recognise(file, extensions, problems);
        return input.map(FileLook::ofGrid).orElseGet(() -> ofTable(file, extensions, problems));
    }

    private static FileLook ofTable(Path file, Extensions extensions, Problems problems) {
        try {
            Input input = Input.open(file, ReadOptions.NONE, extensions, problems);
            Report report = Report.of(input, ReadOptions.NONE);
            boolean importable = input.reader().role() == TableReader.Role.TABLE;
            return new FileLook(report, report.rows().orElse(Table.EMPTY), Optional.empty(), report.problems().stream()
                    .map(problem -> importable ? curedByImport(problem, extensions) : withoutSettings(problem))
                    .toList());
        } catch (BadInputException e) {
            throw new BadInputException(curedByImport(e.problem(), extensions));
        }
    }

    /** A look has no settings, and no project's file. The import wizard has a control for each. */
    private static Problem curedByImport(Problem problem, Extensions extensions) {
        if (problem.cure().settings().isEmpty()) {
            return problem;
        }
        return new Problem(problem.severity(), problem.place(), problem.matter(),
                Cure.of(problem.cure().worded(new ImportTerms(extensions)), " That is done in File ▸ Import a File…"));
    }

    private static Problem withoutSettings(Problem problem) {
        return problem.cure().settings().isEmpty() ? problem
                : new Problem(problem.severity(), problem.place(), problem.matter());
    }

    private static FileLook ofGrid(GridInput input) {
        GridReport report = GridReport.of(input, GridOptions.of(GridOptions.Purpose.DESCRIPTION));
        Raster grid = report.grid();
        boolean small = (long) grid.lattice().columns() * grid.lattice().rows() <= MOST_NODES;
        return new FileLook(report, small && grid.system().isPresent() ? nodesOf(grid) : Table.EMPTY, Optional.of(grid),
                report.problems().stream().map(FileLook::withoutSettings).toList());
    }

    /** The values are headed as the map's colour bar is. */
    private static Table nodesOf(Raster grid) {
        Table nodes = new GridCells(grid).table();
        String name = nodes.names().getLast();
        return nodes.without(List.of(name)).with(MapContents.nameOf(grid), grid.unit(), nodes.values(name));
    }

    /** What is known of it. A table's channels are left to {@link #contents}. */
    List<ResultTable.Row> facts() {
        List<ResultTable.Row> facts = new ArrayList<>();
        facts.add(new ResultTable.Row("File", report.path().toString()));
        facts.add(new ResultTable.Row("Format", report.format()));
        report.describe((label, value) -> {
            if (!label.equals("channels") || report.rows().isEmpty()) {
                facts.add(new ResultTable.Row(Labels.parameter(label.replace(' ', '_')), value.toString()));
            }
        });
        return facts;
    }

    /** A row for each channel of a table: what it has been taken for, its heading in the file, and its empty cells. */
    Optional<Table> contents() {
        return report.rows().map(rows -> new TableBuilder<>(rows.channels())
                .text("channel", channel -> Labels.column(channel.name(),
                        channel instanceof NumberChannel numbers ? DataTable.unitOf(numbers) : ""))
                .text("in_the_file", Channel::heading)
                .number("missing", Unit.NONE, 0, FileLook::missing).table());
    }

    private static double missing(Channel channel) {
        return switch (channel) {
            case NumberChannel numbers -> Arrays.stream(numbers.toArray()).filter(Double::isNaN).count();
            case TextChannel text -> text.toList().stream().filter(String::isEmpty).count();
        };
    }

    /** The columns that can be drawn. That of {@code plumbline map} is first, and then other gravity. */
    List<String> channels() {
        List<String> first = List.of(MapContents.usualChannel(table), Names.DISTURBANCE, Names.FREE_AIR, Names.BOUGUER,
                Names.GRAVITY, Names.FORCE, Names.RAW_GRAVITY, Names.H);
        List<String> all = table.channels().stream().filter(NumberChannel.class::isInstance).map(Channel::name)
                .filter(name -> grid.isEmpty() && !name.equals(Names.TIME)).toList();
        return Stream.concat(first.stream().filter(all::contains), all.stream()).distinct().toList();
    }

    /** That in which {@code plumbline map} draws it. */
    MapStyle style() {
        return grid.map(MapContents::usualStyle).orElse(MapStyle.DEFAULT);
    }

    /** Its map, unless it does not say where it lies. */
    Optional<MapContent> map(String channel) {
        if (grid.isPresent()) {
            return grid.filter(cells -> cells.system().isPresent())
                    .map(cells -> MapContents.ofGrid(cells, Optional.empty(), MapStyle.DEFAULT, _ -> { }));
        }
        if (!table.has(Names.LAT, Names.LON, channel)) {
            return Optional.empty();
        }
        return Optional.of(MapContents.ofLines(table, channel, MapStyle.DEFAULT, _ -> { }));
    }

    /** A channel against its times if they rise with no gap, and else against the rows' numbers. */
    Plot profile(String channel) {
        double[] time = table.has(Names.TIME) ? table.values(Names.TIME) : new double[0];
        boolean timed = time.length > 1 && IntStream.range(1, time.length).allMatch(row -> time[row] > time[row - 1])
                && Sampling.of(time).gaps().isEmpty();
        double[] x = timed ? time : IntStream.rangeClosed(1, table.size()).asDoubleStream().toArray();
        boolean joined = time.length > 1 || table.has(Names.LINE);
        Series series = new Series(Labels.column(channel), x, table.values(channel), 0,
                joined ? Series.Style.LINE : Series.Style.POINTS);
        return new Plot(timed ? Plot.Scale.TIME : Plot.Scale.LINEAR, timed ? "Time" : "Row", timed ? "UTC" : "",
                List.of(new Pane(series.label(), DataTable.unitOf(table.numbers(channel)), false, List.of(series))),
                List.of());
    }
}
