package org.plumbline.ui.processing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Labels;
import org.plumbline.project.flights.FlightOutcome;
import org.plumbline.project.pipeline.FlightTrace;
import org.plumbline.survey.input.TrajectoryQuality;
import org.plumbline.survey.position.ImuChoices;
import org.plumbline.survey.position.Positioner;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.Export;
import org.plumbline.ui.Panel;
import org.plumbline.ui.Results;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.PlotStack;
import org.plumbline.ui.plot.data.Band;
import org.plumbline.ui.plot.data.Pane;
import org.plumbline.ui.plot.data.Series;

/** The quality of the flight's trajectory under its gravity, the choice of that trajectory, and how it is computed. */
public final class GnssPanel implements Panel {
    private static final String BEST = "Best trajectory";
    private static final String ALL = "All measures";
    /** The least height in pixels of a pane, with its title, that can still be read. */
    private static final int PANE_HEIGHT = 55;

    /** One pane, with the channels that it shows as far as the trajectory has them. */
    private record Kind(String label, String unit, List<String> channels) {
    }

    /** The six plots of the GRAV-D manual, version 1, section 2.1.2. */
    private static final List<Kind> KINDS = List.of(
            new Kind("Separation", "m", List.of(Names.SEPARATION_UP, Names.SEPARATION)),
            new Kind("PDOP", "", List.of(Names.PDOP)), new Kind("Satellites", "", List.of(Names.SATELLITES)),
            new Kind("Accuracy", "m", List.of(Names.SIGMA_UP, Names.SIGMA_EAST, Names.SIGMA_NORTH)),
            new Kind("Phase RMS", "m", List.of(Names.PHASE_RMS)), new Kind("Quality", "", List.of(Names.QUALITY)));

    private final Workspace workspace;
    private final SelectedFlight shown;
    private final PlotStack plot;
    private final Label title;
    private final Combo choice;
    private final Combo measures;
    private final SashForm sash;
    private final PositionForm form;
    private final Abscissa abscissa = new Abscissa(Optional.empty(), false);
    private final ChangeDetector data = new ChangeDetector();
    private final ChangeDetector place = new ChangeDetector();
    /** The measure under the gravity that the user has chosen; empty until then. */
    private String measure = "";

    /** The plot and its bar. */
    public GnssPanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        this.shown = new SelectedFlight(workspace);
        Composite bar = Widgets.bar(parent, 3);
        sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        plot = new PlotStack(sash);
        Composite side = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(side);
        form = new PositionForm(side, workspace);
        sash.setWeights(5, 2);
        measures = Widgets.combo(bar, List.of(ALL), ALL, label -> {
            measure = label;
            refresh();
        });
        measures.setToolTipText("The measure of the trajectory's quality that is shown under the gravity");
        GridDataFactory.swtDefaults().grab(true, false).applyTo(measures);
        choice = Widgets.combo(bar, List.of(BEST), BEST,
                name -> workspace.edit("Choose Trajectory", old -> old.withTrajectory(name.equals(BEST) ? "" : name)));
        choice.setToolTipText("The file that this flight's positions are taken from, or computed from its "
                + "observations");
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        Widgets.tool(tools, SWT.PUSH, "fit", "Fit the flight", plot::showAll);
        Widgets.exportTool(tools, this, workspace);
        title = Widgets.wide(Widgets.label(bar, ""), 3);
        sash.addListener(SWT.Resize, _ -> refresh());
        plot.onCursor(time -> workspace.point(Workspace.Pointer.HOVER, time));
    }

    private Optional<Table> curve() {
        return shown.flight().filter(_ -> !isOutdated()).flatMap(flight -> flight.curve(TrajectoryQuality.CURVE));
    }

    /** A solution takes long enough for the earlier one to be mistaken for that of the new choices. */
    private boolean isOutdated() {
        return workspace.project().flatMap(project -> workspace.focus().filter(trace -> !trace.position()
                .equals(project.position())
                || !trace.edits().trajectory().equals(project.editsOf(workspace.flight()).trajectory()))).isPresent();
    }

    @Override
    public void refresh() {
        Optional<Results.Entry> entry = workspace.results().entry(workspace.flight());
        String chosen = workspace.project().map(project -> project.editsOf(workspace.flight()).trajectory())
                .filter(name -> !name.isEmpty()).orElse(BEST);
        List<String> names = entry.map(Results.Entry::trajectories).orElse(List.of());
        Widgets.offer(choice, Stream.of(List.of(BEST), names, List.of(chosen)).flatMap(List::stream).distinct()
                .toList(),
                chosen);
        choice.setEnabled(!names.isEmpty());
        title.setText(Widgets.plain(workspace.flight() + entry.map(Results.Entry::outcome)
                .filter(outcome -> outcome instanceof FlightOutcome.Done && !isOutdated())
                .map(done -> ":  " + ((FlightOutcome.Done) done).describeTrajectory()).filter(text -> text.length() > 3)
                .orElse("")));
        title.requestLayout();
        // A flight whose trajectory could not be computed needs the choices most.
        Optional<Positioner.Account> account = workspace.focus().filter(GnssPanel::hasChoices)
                .map(FlightTrace::account);
        sash.setMaximizedControl(account.isPresent() ? null : plot);
        account.ifPresent(form::show);
        Optional<Table> curve = curve();
        List<Kind> kinds = chooseKinds(curve.orElse(Table.EMPTY));
        if (curve.isEmpty()) {
            data.in();
            plot.setMessage(isOutdated() ? shown.excuse()
                    : shown.lacking("This trajectory says nothing of its quality. Put the smrmsg file beside an SBET, "
                            + "or export satellites, PDOP and standard deviations."));
        } else if (data.in(shown.flight(), kinds)) {
            plot.setPlot(abscissa.plot(panes(kinds, curve.get(), shown.flight().orElseThrow().samples()), shown.lines()
                    .stream().map(line -> abscissa.band(Band.Kind.SPAN, line.name(), line.span())).toList()));
        }
        if (!isOutdated() && place.in(workspace.flight(), curve.isPresent())) {
            plot.showAll();
        }
    }

    /** Whether the flight has raw observations or an IMU, or if other choices might couple or cure it. */
    private static boolean hasChoices(FlightTrace trace) {
        return trace.isStrapdown() || !trace.account().rovers().isEmpty()
                || !trace.position().imu().equals(ImuChoices.DEFAULT)
                || trace.flight().flatMap(flight -> flight.curve(Positioner.COMPUTED)).isPresent()
                || trace.outcome().problems().stream().anyMatch(GnssPanel::isCuredHere);
    }

    private static boolean isCuredHere(Problem problem) {
        return problem.cure().parts().stream().flatMap(part -> part.setting().stream())
                .anyMatch(setting -> setting.owner().equals(Setting.POSITION));
    }

    /** Offers the measures that the trajectory has. Until the user chooses, a low view shows only the first. */
    private List<Kind> chooseKinds(Table quality) {
        List<Kind> known = KINDS.stream().filter(kind -> kind.channels().stream().anyMatch(quality::has)).toList();
        List<String> labels = Stream.concat(Stream.of(ALL), known.stream().map(Kind::label)).toList();
        boolean fits = known.isEmpty() || (known.size() + 1) * PANE_HEIGHT <= sash.getSize().y;
        String usual = fits ? ALL : known.getFirst().label();
        String label = labels.contains(measure) ? measure : usual;
        Widgets.offer(measures, labels, label);
        return known.stream().filter(kind -> label.equals(ALL) || label.equals(kind.label())).toList();
    }

    private List<Pane> panes(List<Kind> kinds, Table quality, Table samples) {
        List<Pane> panes = new ArrayList<>();
        if (samples.has(Names.DISTURBANCE)) {
            panes.add(pane(new Kind("Gravity", "mGal", List.of(Names.DISTURBANCE)), samples));
        }
        kinds.forEach(kind -> panes.add(pane(kind, quality)));
        return panes;
    }

    private Pane pane(Kind kind, Table table) {
        return new Pane(kind.label(), kind.unit(), false, kind.channels().stream().filter(table::has).map(
                name -> abscissa.series(Labels.column(name), table.numbers(Names.TIME), table.numbers(name),
                        kind.channels().indexOf(name), Series.Style.LINE)).toList());
    }

    @Override
    public Optional<Export> export() {
        return curve().map(table -> Export.ofPlot(workspace.flight() + "-gnss", plot, () -> table));
    }
}
