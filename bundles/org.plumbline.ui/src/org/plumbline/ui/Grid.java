package org.plumbline.ui;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.time.GpsTime;

/** A table on screen. Only the rows that are in sight are turned into text. */
public final class Grid {
    private final org.eclipse.swt.widgets.Table widget;
    private Table shown = Table.EMPTY;
    /** The channels that hold only whole numbers. */
    private Set<String> whole = Set.of();

    /** An empty grid that fills its parent. */
    public Grid(Composite parent, int style) {
        widget = Widgets.fill(new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | style));
        ((GridData) widget.getLayoutData()).widthHint = 100;
        ((GridData) widget.getLayoutData()).heightHint = 150;
        widget.setHeaderVisible(true);
        widget.addListener(SWT.SetData, event -> {
            // GTK also asks for rows while it is removing them.
            if (event.index >= 0 && event.index < shown.size()) {
                ((TableItem) event.item).setText(shown.channels().stream().map(channel -> cell(channel, event.index))
                        .toArray(String[]::new));
            }
        });
    }

    /** The widget, for listeners. */
    public org.eclipse.swt.widgets.Table widget() {
        return widget;
    }

    /** Shows a table, at the same place as before. */
    public void show(Table table) {
        boolean sameColumns = table.names().equals(shown.names());
        shown = table;
        whole = table.channels().stream().filter(channel -> channel instanceof NumberChannel numbers
                && IntStream.range(0, table.size()).noneMatch(row -> Math.abs(numbers.get(row) % 1) > 0))
                .map(Channel::name).collect(Collectors.toSet());
        if (!sameColumns) {
            widget.setItemCount(0);
            Stream.of(widget.getColumns()).forEach(TableColumn::dispose);
            GC gc = new GC(widget);
            for (Channel channel : table.channels()) {
                String unit = channel instanceof NumberChannel numbers ? unitOf(numbers) : "";
                TableColumn column = new TableColumn(widget, channel instanceof NumberChannel ? SWT.RIGHT : SWT.LEFT);
                column.setText(Widgets.plain(channel.name() + (unit.isEmpty() ? "" : " (" + unit + ")")));
                column.setWidth(28 + Math.max(gc.stringExtent(column.getText()).x,
                        table.size() == 0 ? 0 : gc.stringExtent(cell(channel, table.size() / 2) + "00").x));
            }
            gc.dispose();
        }
        widget.setItemCount(table.size());
        widget.clearAll();
    }

    /** A channel's unit as users see it; empty where it has none to speak of. */
    public static String unitOf(NumberChannel channel) {
        return channel.unit().equals(Unit.GPS_TIME) ? "UTC" : channel.unit().equals(Unit.CODE) ? ""
                : channel.unit().symbol();
    }

    private String cell(Channel channel, int row) {
        return switch (channel) {
            case TextChannel text -> text.get(row);
            case NumberChannel numbers when Double.isNaN(numbers.get(row)) -> "";
            case NumberChannel numbers when numbers.unit().equals(Unit.GPS_TIME) ->
                new GpsTime(numbers.get(row)).toString();
            case NumberChannel numbers -> Decimals.fixed(numbers.get(row), whole.contains(numbers.name()) ? 0
                    : numbers.unit().equals(Unit.DEGREE) ? 7 : 3);
        };
    }
}
