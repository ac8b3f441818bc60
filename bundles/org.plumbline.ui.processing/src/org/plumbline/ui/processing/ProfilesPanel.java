package org.plumbline.ui.processing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.plumbline.core.flight.LineWindow;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.project.pipeline.AppliedStep;
import org.plumbline.project.pipeline.FlightTrace;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.ContextMenu;
import org.plumbline.ui.Export;
import org.plumbline.ui.Panel;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.PlotStack;
import org.plumbline.ui.plot.data.Band;

/** Stacked profiles of the selected flight, in which stretches are cut, and lines are drawn and changed. */
public final class ProfilesPanel implements Panel {
    private static final String TIME = "Time";
    private static final String DISTANCE = "Distance";
    /** What is shown beyond a line's ends, as a part of its length, and around a problem, in seconds. */
    private static final double MARGIN = 0.05;
    private static final double AROUND = 300;

    private final Workspace workspace;
    private final SelectedFlight shown;
    private final PlotStack plot;
    private final Label title;
    private final Combo axis;
    private final ProjectOverlay otherProject;
    private final OverlayChoice overlay;
    private final LineActions lines;
    private final ToolItem back;
    private final ToolItem cut;
    private final ToolItem add;
    private final ChangeDetector data = new ChangeDetector();
    private final ChangeDetector track = new ChangeDetector();
    private final ChangeDetector place = new ChangeDetector();
    private Abscissa abscissa = new Abscissa(Optional.empty(), false);
    private boolean drawn;

    /** The plot and its bar. */
    public ProfilesPanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        this.shown = new SelectedFlight(workspace);
        Composite bar = Widgets.bar(parent, 4);
        plot = Widgets.fill(new PlotStack(parent));
        title = Widgets.wide(new Label(bar, SWT.NONE), 1);
        lines = new LineActions(workspace, parent.getShell());
        otherProject = new ProjectOverlay(workspace, plot);
        overlay = new OverlayChoice(bar, workspace, otherProject);
        axis = Widgets.combo(bar, List.of(TIME, DISTANCE), workspace.memory().words("axis").contains(DISTANCE)
                ? DISTANCE
                : TIME,
                choice -> {
                    workspace.memory().put("axis", List.of(choice));
                    refresh();
                });
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        back = Widgets.tool(tools, SWT.PUSH, "channel", "Show the channels rather than the step",
                () -> workspace.select(workspace.selection().atStep(-1)));
        cut = Widgets.tool(tools, SWT.CHECK, "cut", "Drag to cut a stretch (or hold Shift)", () -> { });
        add = Widgets.tool(tools, SWT.CHECK, "line", "Drag to add a line", () -> { });
        cut.addListener(SWT.Selection, _ -> setTools(cut.getSelection(), false));
        add.addListener(SWT.Selection, _ -> setTools(false, add.getSelection()));
        ContextMenu.tool(tools, "profiles", "Display: one axis, differences, closed gaps",
                menu -> ProfileDisplay.offer(menu, workspace));
        Widgets.tool(tools, SWT.PUSH, "fit", "Fit the line or flight", () -> {
            workspace.memory().put(zoomKey());
            restoreZoom();
        });
        Widgets.exportTool(tools, this, workspace);
        plot.onRangeChanged(() -> workspace.memory().put(zoomKey(), times()));
        plot.onCursor(x -> workspace.point(Workspace.Pointer.HOVER, abscissa.timeAt(x)));
        plot.onSpanMarked(this::mark);
        ContextMenu.at(plot, (menu, point) -> offerAt(menu, abscissa.timeAt(plot.valueAt(point.x))));
        plot.onBandMoved(this::moveLine);
        workspace.onPointer(plot, (how, time) -> {
            if (how == Workspace.Pointer.PICK) {
                plot.showCursor(abscissa.at(time));
            } else if (how == Workspace.Pointer.REVEAL) {
                workspace.memory().put(workspace.key("zoom " + workspace.selection().flight() + " "
                        + workspace.selection().line()),
                        time - AROUND, time + AROUND);
                restoreZoom();
            }
        });
    }

    private void setTools(boolean cutting, boolean adding) {
        cut.setSelection(cutting);
        add.setSelection(adding);
        plot.setCutting(cutting || adding);
        plot.setMarkedKind(adding ? Band.Kind.LINE : Band.Kind.CUT);
    }

    private void mark(double from, double to) {
        if (add.getSelection()) {
            setTools(false, false);
            (shown.isPoints() ? Optional.of(TimeSpan.of(from, to)) : span(from, to)).ifPresent(lines::add);
        } else {
            span(from, to).ifPresent(span -> workspace.edit("Cut",
                    old -> old.withCuts(Stream.concat(old.cuts().stream(), Stream.of(span)).toList())));
        }
    }

    private void offerAt(Menu menu, double time) {
        lines.offer(menu, time);
        if (shown.flight().isPresent() && !shown.isPoints() && !shown.isStrapdown() && Double.isFinite(time)) {
            Widgets.item(menu, "Enter a Tare Here…", () -> new TareEntry(workspace, plot.getShell()).ask(time));
        }
        workspace.project().stream().flatMap(project -> project.editsOf(workspace.flight()).cuts().stream())
                .filter(span -> span.contains(time)).findFirst().ifPresent(span -> Widgets.item(menu,
                        "Restore This Cut", () -> workspace.edit("Remove Cut",
                                old -> old.withCuts(old.cuts().stream().filter(one -> !one.equals(span)).toList()))));
    }

    /** Edits are in whole seconds, as a crew's log is. */
    private Optional<TimeSpan> span(double from, double to) {
        double start = Math.rint(abscissa.timeAt(Math.min(from, to)));
        double end = Math.rint(abscissa.timeAt(Math.max(from, to)));
        return end > start && !shown.isPoints() ? Optional.of(TimeSpan.of(start, end)) : Optional.empty();
    }

    private void moveLine(Band old, Band moved) {
        shown.lines().stream().filter(line -> bandOf(line).equals(old)).findFirst()
                .ifPresent(line -> span(moved.from(), moved.to()).ifPresent(ends -> lines.move(line, ends)));
    }

    /** The lines of points are runs of rows, whose ends are not dragged. */
    private Band bandOf(LineWindow line) {
        return abscissa.band(shown.isPoints() ? Band.Kind.SPAN : Band.Kind.LINE, line.name(), line.span());
    }

    private ProfilePanes panes() {
        return new ProfilePanes(workspace, abscissa, ProfileDisplay.of(workspace), otherProject.ask());
    }

    private String zoomKey() {
        return workspace.key("zoom " + workspace.flight() + " " + workspace.selection().line());
    }

    private double[] times() {
        return Arrays.stream(plot.range()).map(abscissa::timeAt).toArray();
    }

    /** The zoom that the user left on this line or flight; at first, its lines with a margin. */
    private void restoreZoom() {
        double[] kept = workspace.memory().numbers(zoomKey());
        List<TimeSpan> spans = shown.spans();
        if (kept.length == 2) {
            plot.setRange(abscissa.at(kept[0]), abscissa.at(kept[1]));
        } else if (spans.isEmpty()) {
            plot.showAll();
        } else {
            double margin = MARGIN * spans.getFirst().duration();
            plot.setRange(abscissa.at(spans.getFirst().start().seconds() - margin),
                    abscissa.at(spans.getLast().end().seconds() + margin));
        }
    }

    @Override
    public void refresh() {
        Optional<AppliedStep> stage = workspace.stage();
        title.setText(Widgets.plain(shown.name() + stage.map(s -> "  ›  " + s.step().declaration().label()).orElse("")
                + state()));
        cut.setEnabled(!shown.isPoints());
        axis.setVisible(!shown.isPoints());
        add.setEnabled(lines.canEdit());
        overlay.refresh();
        back.setEnabled(workspace.selection().step() >= 0);
        if (shown.channels().isEmpty()) {
            drawn = false;
            data.in();
            plot.setMessage(shown.excuse());
            return;
        }
        List<LineWindow> kept = ProfileDisplay.of(workspace).closedUp() ? shown.lines() : List.of();
        if (track.in(workspace.focus().flatMap(FlightTrace::loaded), axis.getText(), kept)) {
            abscissa = Abscissa.of(axis.getText().equals(DISTANCE), workspace.focus()).closedBetween(kept);
        }
        ProfilePanes panes = panes();
        // Points are laid out by their rows, where a time has no place.
        List<TimeSpan> cuts = shown.isPoints() ? List.of() : workspace.focus().orElseThrow().edits().allCuts();
        if (data.in(shown.flight(), workspace.results().compared().flatMap(FlightTrace::flight),
                stage.map(AppliedStep::after), panes.finalRows(), panes.display(), panes.matched(),
                shown.channels(), axis.getText())) {
            plot.setPlot(abscissa.plot(panes.panes(), Stream.concat(
                    shown.lines().stream().map(this::bandOf),
                    Stream.concat(cuts.stream().map(span -> abscissa.band(Band.Kind.CUT, "", span)), undecidedFlags()))
                    .toList()));
            drawn = true;
        }
        if (place.in(zoomKey(), axis.getText(), abscissa.gaps())) {
            restoreZoom();
        }
    }

    private String state() {
        if (workspace.focus().isEmpty()) {
            return "";
        }
        if (!workspace.hasCurrentResults()) {
            return "  (before the change: computing …)";
        }
        if (otherProject.hasFailed()) {
            return "  (no overlay: see Problems)";
        }
        return shown.hasFailed() ? "  (failed: see Problems)" : "";
    }

    /** A tare is a moment, so each is widened enough to be seen. */
    private Stream<Band> undecidedFlags() {
        return workspace.focus().orElseThrow().outcome().review().findings().stream()
                .filter(finding -> !finding.ruling().isDecided())
                .map(finding -> finding.flag().span()).map(span -> abscissa.band(Band.Kind.FLAG, "",
                        span.duration() > 0 ? span : new TimeSpan(span.start().plus(-2), span.end().plus(2))));
    }

    @Override
    public Optional<Export> export() {
        return Optional.of(Export.ofPlot(shown.name() + "-profiles", plot,
                () -> panes().data(times()[0], times()[1])))
                .filter(_ -> drawn && workspace.hasCurrentResults());
    }
}
