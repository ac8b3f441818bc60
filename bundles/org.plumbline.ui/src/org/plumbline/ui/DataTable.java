package org.plumbline.ui;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Labels;

/** A table on screen. Only the rows that are in sight are turned into text. */
public final class DataTable {
    /** Other angles are taken for places, which need seven decimals for a centimetre. */
    private static final Pattern ATTITUDE = Pattern.compile("(sigma_)?(heading|roll|pitch)|tilt");

    private final org.eclipse.swt.widgets.Table widget;
    private List<String> headings = List.of();
    private boolean sortable;
    /** The names of the icons that stand before some words of the column {@link #marked}. */
    private Map<String, String> icons = Map.of();
    private String marked = "";
    /** The channel that the rows are sorted by; empty for the table's own order. */
    private String sortedBy = "";
    private boolean descending;
    /** The table's row at each place on screen; none while they are in its own order. */
    private int[] order = {};
    private Table shown = Table.EMPTY;
    /** The channels that hold only whole numbers. */
    private Set<String> whole = Set.of();

    /** An empty grid that fills its parent. */
    public DataTable(Composite parent, int style) {
        widget = Widgets.fill(new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | style));
        ((GridData) widget.getLayoutData()).widthHint = 100;
        ((GridData) widget.getLayoutData()).heightHint = 150;
        widget.setHeaderVisible(true);
        widget.addListener(SWT.SetData, event -> {
            // GTK also asks for rows while it is removing them.
            if (event.index >= 0 && event.index < shown.size()) {
                ((TableItem) event.item).setText(shown.channels().stream()
                        .map(channel -> cell(channel, rowAt(event.index))).toArray(String[]::new));
                mark((TableItem) event.item, rowAt(event.index));
            }
        });
    }

    /** The widget, for listeners. */
    public org.eclipse.swt.widgets.Table widget() {
        return widget;
    }

    /** Lets a click on a heading sort the rows: up, then down, and then as they were. */
    public DataTable sortable() {
        sortable = true;
        return this;
    }

    /** Puts an icon before each of some words in a column. The map gives the icons' names by the words. */
    public DataTable marking(String column, Map<String, String> iconsByWord) {
        marked = column;
        icons = iconsByWord;
        return this;
    }

    private void mark(TableItem item, int row) {
        if (shown.has(marked)) {
            Optional.ofNullable(icons.get(cell(shown.channel(marked), row)))
                    .ifPresent(icon -> item.setImage(shown.names().indexOf(marked), Widgets.icon(icon)));
        }
    }

    /** The selected rows, as the table numbers them. */
    public int[] selection() {
        return Arrays.stream(widget.getSelectionIndices()).map(this::rowAt).toArray();
    }

    /** Selects rows of the table, and scrolls to the first if it is not selected already. */
    public void select(int... rows) {
        if (!Arrays.equals(rows, selection())) {
            widget.setSelection(placesOf(rows));
        }
    }

    /** Opens a menu on a right click, once that has changed the selection. */
    public void onMenu(Consumer<Menu> fill) {
        ContextMenu.on(widget, fill);
    }

    private int rowAt(int place) {
        return order.length == 0 ? place : order[place];
    }

    private int[] placesOf(int[] rows) {
        BitSet wanted = new BitSet();
        Arrays.stream(rows).forEach(wanted::set);
        return IntStream.range(0, shown.size()).filter(place -> wanted.get(rowAt(place))).toArray();
    }

    /** Shows a table, at the same place and in the same order as before. */
    public void show(Table table) {
        int[] selected = sortable && table.size() == shown.size() ? selection() : new int[0];
        List<String> now = table.channels().stream().map(DataTable::headingOf).toList();
        shown = table;
        whole = table.channels().stream().filter(channel -> channel instanceof NumberChannel numbers
                && IntStream.range(0, table.size()).noneMatch(row -> Math.abs(numbers.get(row) % 1) > 0))
                .map(Channel::name).collect(Collectors.toSet());
        order = sorted();
        if (!now.equals(headings)) {
            headings = now;
            widget.setItemCount(0);
            Stream.of(widget.getColumns()).forEach(TableColumn::dispose);
            table.channels().forEach(this::addColumn);
            if (!now.isEmpty() && table.channels().getLast() instanceof NumberChannel) {
                // GTK stretches the last column, which would put its numbers far from the rest.
                new TableColumn(widget, SWT.LEFT).setWidth(1);
            }
        }
        widen();
        widget.setItemCount(table.size());
        widget.clearAll();
        if (sortable) {
            int index = table.names().indexOf(sortedBy);
            widget.setSortColumn(index < 0 ? null : widget.getColumn(index));
            widget.setSortDirection(index < 0 ? SWT.NONE : descending ? SWT.DOWN : SWT.UP);
            int[] places = placesOf(selected);
            if (!Arrays.equals(places, widget.getSelectionIndices())) {
                widget.deselectAll();
                widget.select(places);
            }
        }
    }

    private static String headingOf(Channel channel) {
        String unit = channel instanceof NumberChannel numbers ? unitOf(numbers) : "";
        return Labels.column(channel.name(), unit);
    }

    private void addColumn(Channel channel) {
        TableColumn column = new TableColumn(widget, channel instanceof NumberChannel ? SWT.RIGHT : SWT.LEFT);
        column.setText(Widgets.plain(headingOf(channel)));
        String name = channel.name();
        column.setToolTipText(Widgets.plain(name));
        if (sortable) {
            column.addListener(SWT.Selection, _ -> {
                boolean again = sortedBy.equals(name);
                sortedBy = again && descending ? "" : name;
                descending = again && !descending;
                show(shown);
                widget.setTopIndex(0);
            });
        }
    }

    /** A column grows when it needs more room than it ever has; otherwise it stays as the user has dragged it. */
    private void widen() {
        GC gc = new GC(widget);
        for (int i = 0; i < headings.size(); i++) {
            Channel channel = shown.channels().get(i);
            TableColumn column = widget.getColumn(i);
            String sample = channel instanceof TextChannel text && sortable
                    ? text.toList().stream().max(Comparator.comparingInt(String::length)).orElse("")
                    : shown.size() == 0 ? "" : cell(channel, shown.size() / 2) + "00";
            // Headings are bold.
            int needed = 28 + Math.max(gc.stringExtent(column.getText()).x * 11 / 10
                    + (channel.name().equals(sortedBy) ? 12 : 0),
                    gc.stringExtent(sample).x);
            if (!(column.getData() instanceof Integer most) || needed > most) {
                column.setData(needed);
                column.setWidth(needed);
            }
        }
        gc.dispose();
    }

    /** Empty cells come last either way. */
    private int[] sorted() {
        if (!shown.has(sortedBy)) {
            return new int[0];
        }
        Channel channel = shown.channel(sortedBy);
        Comparator<Integer> values = switch (channel) {
            case TextChannel text -> Comparator.comparing(text::get);
            case NumberChannel numbers -> Comparator.comparingDouble(numbers::get);
        };
        Comparator<Integer> empty = Comparator.comparing(row -> switch (channel) {
            case TextChannel text -> text.get(row).isEmpty();
            case NumberChannel numbers -> Double.isNaN(numbers.get(row));
        });
        return IntStream.range(0, shown.size()).boxed()
                .sorted(empty.thenComparing(descending ? values.reversed() : values)).mapToInt(row -> row).toArray();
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
                    : numbers.unit().equals(Unit.DEGREE) && !ATTITUDE.matcher(numbers.name()).matches() ? 7 : 3);
        };
    }
}
