package org.plumbline.ui.processing;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Spelling;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.survey.FlightOutcome;
import org.plumbline.survey.session.Course;
import org.plumbline.survey.session.Trace;
import org.plumbline.ui.Changes;
import org.plumbline.ui.Desk;
import org.plumbline.ui.Export;
import org.plumbline.ui.Grid;
import org.plumbline.ui.Panel;
import org.plumbline.ui.Widgets;

/** The numbers of the selected line or flight: its results, or all its channels after the selected step. */
public final class TablePanel implements Panel {
    private final Desk desk;
    private final Shown shown;
    private final Grid grid;
    private final Label title;
    private final Changes data = new Changes();
    private Table rows = Table.EMPTY;
    private NumberChannel axis = NumberChannel.of("", Unit.NONE, new double[0]);

    /** The grid and its bar. */
    public TablePanel(Composite parent, Desk desk) {
        this.desk = desk;
        this.shown = new Shown(desk);
        Composite bar = Widgets.bar(parent, 2);
        title = Widgets.wide(new Label(bar, SWT.NONE), 1);
        Widgets.exportTool(new ToolBar(bar, SWT.FLAT), this, desk);
        grid = new Grid(parent, SWT.NONE);
        grid.widget().addListener(SWT.Selection, _ -> point(Desk.Pointer.HOVER));
        grid.widget().addListener(SWT.DefaultSelection, _ -> point(Desk.Pointer.REVEAL));
        desk.onPointer(grid.widget(), (how, at) -> IntStream.range(0, how == Desk.Pointer.PICK ? axis.size() : 0)
                .filter(row -> axis.get(row) == at).findFirst().ifPresent(grid.widget()::setSelection));
    }

    private void point(Desk.Pointer how) {
        int row = grid.widget().getSelectionIndex();
        if (row >= 0 && row < rows.size()) {
            desk.point(how, axis.get(row));
        }
    }

    @Override
    public void refresh() {
        Table all = desk.stage().map(stage -> stage.after().flight().samples())
                .or(() -> desk.focus().map(Trace::outcome).filter(FlightOutcome.Done.class::isInstance)
                        .map(outcome -> ((FlightOutcome.Done) outcome).lines()))
                .or(() -> shown.flight().map(Flight::samples)).orElse(Table.EMPTY);
        List<TimeSpan> spans = desk.selection().line().isEmpty() ? List.of() : shown.spans();
        if (data.in(all, spans)) {
            NumberChannel along = Course.axisOf(all, shown.isPoints() || all == Table.EMPTY);
            int[] kept = IntStream.range(0, all.size())
                    .filter(row -> spans.isEmpty() || spans.stream().anyMatch(span -> span.contains(along.get(row))))
                    .toArray();
            axis = along.select(kept);
            rows = (kept.length == all.size() ? all : all.select(kept)).only(Stream.of(
                    Stream.of(Names.STATION, Names.LINE, Names.TIME),
                    shown.isPoints() ? Stream.concat(Stream.of(Names.LAT, Names.LON, Names.GRAVITY),
                            Shown.OF_POINTS.stream()) : Stream.<String>empty(),
                    all.names().stream()).flatMap(Function.identity()).distinct().toList());
            grid.show(rows);
        }
        title.setText(Widgets.plain(all == Table.EMPTY ? shown.excuse() : shown.name() + desk.stage()
                .map(stage -> " after " + stage.step().declaration().label()).orElse("") + ": "
                + Spelling.count(rows.size(), "row")));
    }

    @Override
    public Optional<Export> export() {
        return Optional.of(new Export(shown.name(), Optional.empty(), Optional.empty(), () -> rows))
                .filter(_ -> rows.size() > 0);
    }
}
