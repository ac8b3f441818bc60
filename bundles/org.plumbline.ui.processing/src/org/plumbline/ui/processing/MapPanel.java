package org.plumbline.ui.processing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Labels;
import org.plumbline.figure.map.Track;
import org.plumbline.project.pipeline.FlightOverview;
import org.plumbline.project.session.FlightRows;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.ChannelList;
import org.plumbline.ui.Export;
import org.plumbline.ui.FinalLines;
import org.plumbline.ui.Panel;
import org.plumbline.ui.Request;
import org.plumbline.ui.Results;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.TrackMap;

/** Every flight's track, with its lines coloured by any channel. A result is that of the final lines. */
public final class MapPanel implements Panel {
    private final Workspace workspace;
    private final TrackMap map;
    private final ChannelList channels;
    private final ChangeDetector data = new ChangeDetector();
    private final ChangeDetector survey = new ChangeDetector();
    private final Label remark;
    /** A flight that is being computed anew keeps its track, uncoloured, so that the map does not jump. */
    private final Map<String, FlightOverview> outlines = new HashMap<>();
    private final ChangeDetector opened = new ChangeDetector();
    private List<FlightTracks> flights = List.of();
    private String channel = Names.DISTURBANCE;

    /** The map and its bar. */
    public MapPanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        Composite bar = Widgets.bar(parent, 4);
        map = Widgets.fill(new TrackMap(parent));
        Widgets.label(bar, "Colour by");
        channels = new ChannelList(bar, choice -> {
            channel = choice;
            refresh();
        });
        Widgets.wide(channels.widget(), 1);
        remark = new Label(bar, SWT.NONE);
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        Widgets.tool(tools, SWT.PUSH, "fit", "Fit the survey", () -> {
            map.showAll();
            remember();
        });
        Widgets.exportTool(tools, this, workspace);
        map.onPicked(this::picked);
        IntStream.of(SWT.MouseUp, SWT.MouseWheel).forEach(type -> map.addListener(type, _ -> remember()));
        workspace.onPointer(map, (_, time) -> mark(time));
    }

    private void picked(Track track, int row) {
        String name = FlightTracks.flightOf(track);
        if (!track.dots() || !name.equals(workspace.flight())) {
            workspace.select(workspace.selection().at(name, track.label()));
        }
        flights.stream().filter(flight -> track.dots() && flight.name().equals(name))
                .forEach(flight -> workspace.point(Workspace.Pointer.PICK, flight.points().axis().get(row)));
    }

    private void remember() {
        workspace.memory().put(workspace.key("map"), map.view());
    }

    private void mark(double time) {
        SelectedFlight shown = new SelectedFlight(workspace);
        Table samples = shown.flight().map(Flight::samples).filter(table -> table.has(Names.LAT, Names.LON))
                .orElse(Table.EMPTY);
        int found = samples.size() == 0 || Double.isNaN(time) ? -1 : shown.isPoints() ? (int) Math.round(time) - 1
                : Arrays.binarySearch(samples.values(Names.TIME), time);
        int row = found < 0 ? -found - 1 : found;
        boolean inside = (found >= 0 || row > 0 && !shown.isPoints()) && row < samples.size();
        map.showMarker(inside ? samples.numbers(Names.LAT).get(row) : Double.NaN,
                inside ? samples.numbers(Names.LON).get(row) : Double.NaN);
    }

    /** The numbers of a flight that are known to be of the project as it is now. */
    private Optional<FlightRows> valuesOf(String flight, boolean isResult) {
        if (isResult) {
            return FinalLines.of(workspace).rowsOf(flight);
        }
        return workspace.results().entry(flight).filter(_ -> workspace.hasCurrentResults())
                .flatMap(Results.Entry::overview).filter(MapPanel::hasPlaces)
                .map(overview -> new FlightRows(overview.samples(), overview.points()));
    }

    /** A flight has none if it failed before it got its positions, as a strapdown one does with a wrong mounting. */
    private static boolean hasPlaces(FlightOverview overview) {
        return overview.samples().has(Names.LAT, Names.LON);
    }

    private void keepOutlines() {
        Results results = workspace.results();
        boolean another = opened.in(workspace.key(""));
        if (another) {
            // The last project's channel may be one that this project lacks.
            channel = Names.DISTURBANCE;
        }
        if (another || !workspace.background().isComputing()) {
            outlines.clear();
        }
        results.entries().forEach((name, entry) -> entry.overview().filter(MapPanel::hasPlaces)
                .ifPresent(overview -> outlines.put(name, overview)));
    }

    @Override
    public void refresh() {
        FinalLines finalLines = FinalLines.of(workspace);
        finalLines.request().ask();
        keepOutlines();
        List<String> names = workspace.results().flights().stream().filter(outlines::containsKey).toList();
        List<Table> results = Stream.concat(names.stream().flatMap(name -> finalLines.rowsOf(name).stream())
                .map(FlightRows::table), workspace.results().ordered().stream().flatMap(one -> one.lines().stream()))
                .toList();
        offerChannels(results);
        boolean isResult = results.stream().anyMatch(table -> table.has(channel));
        boolean waits = finalLines.hasSteps() && finalLines.request().answer().isEmpty() && !names.isEmpty();
        // The bar has room for two words, which it takes from the list.
        String words = waits ? briefly(finalLines.request()) : "";
        if (!words.equals(remark.getText())) {
            remark.setText(words);
            remark.requestLayout();
        }
        remark.setToolTipText(waits ? Widgets.plain(finalLines.request().excuse()) : "");
        if (!finalLines.request().isBetweenAnswers()) {
            boolean stations = workspace.project().filter(project -> project.recipe().isPointwise()).isPresent();
            show(names.stream().map(name -> new FlightTracks(name, Objects.requireNonNull(outlines.get(name)),
                    valuesOf(name, isResult), channel, stations)).toList());
        }
        String line = workspace.selection().line();
        map.setSelected(line.isEmpty() ? Set.of() : Set.of(FlightTracks.idOf(workspace.flight(), line)));
    }

    private String briefly(Request<?, ?> request) {
        if (request.hasFailed()) {
            return "See Problems";
        }
        return workspace.background().isBusy() ? "Computing …" : "Not computed";
    }

    private void offerChannels(List<Table> results) {
        List<String> offered = Stream.concat(results.stream(), outlines.values().stream().map(FlightOverview::samples))
                .flatMap(table -> SelectedFlight.channelsOf(table).stream()).distinct()
                .sorted(Comparator.comparing(Labels::column)).toList();
        boolean points = outlines.values().stream().anyMatch(FlightOverview::points);
        if (points && !offered.contains(channel) && !workspace.background().isBusy()) {
            channel = new SelectedFlight(workspace).channels().stream().findFirst().orElse(channel);
        }
        channels.offer(offered, channel);
    }

    private void show(List<FlightTracks> now) {
        flights = now;
        if (flights.isEmpty()) {
            data.in();
            survey.in();
            map.setMessage(new SelectedFlight(workspace).excuse());
        } else if (data.in(flights)) {
            map.setTracks(flights.stream().flatMap(FlightTracks::tracks).toList(), Labels.column(channel),
                    flights.stream().flatMap(flight -> flight.unit().stream()).findFirst().orElse(""));
            if (survey.in(workspace.key("map"))) {
                map.setView(workspace.memory().numbers(workspace.key("map")));
            }
        }
    }

    @Override
    public Optional<Export> export() {
        List<FlightTracks> coloured = flights.stream().filter(flight -> flight.unit().isPresent()).toList();
        boolean current = workspace.hasCurrentResults() && !FinalLines.of(workspace).request().isBetweenAnswers();
        return Optional.of(Export.ofPlot("map-" + channel, map,
                () -> Table.concatenate(coloured.stream().map(FlightTracks::table).toList())))
                .filter(_ -> current && !flights.isEmpty());
    }
}
