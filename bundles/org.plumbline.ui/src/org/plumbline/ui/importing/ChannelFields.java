package org.plumbline.ui.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.plumbline.core.extension.ColumnMapping;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Labels;
import org.plumbline.geodesy.CoordinateSystems;
import org.plumbline.survey.input.PointFile;
import org.plumbline.ui.Widgets;

/**
 * The controls that say which column is which channel, and which system the eastings and northings are in. Those for
 * what is missing come first.
 */
final class ChannelFields {
    static final String SYSTEM = "System";
    private static final String OTHERS = "Other channels";
    private static final int COLUMNS = 8;
    private static final List<String> ANGLES = List.of("deg", "rad");
    private static final List<String> LENGTHS = List.of("m", "ft", "ftUS", "km");
    private static final List<String> GRAVITIES = List.of("mGal", "um/s2", "uGal", "Gal", "m/s2");
    /** In the order of the form, which has two in a row: when and where on the left, and what on the right. */
    private static final List<Offered> CHANNELS = List.of(
            new Offered(Names.TIME, "", List.of()), new Offered(Names.H, "", LENGTHS),
            new Offered(Names.LINE, "", List.of()), new Offered(Names.H_ORTHO, "", LENGTHS),
            new Offered(Names.FLIGHT, "", List.of()), new Offered(Names.FORCE, "tied", GRAVITIES),
            new Offered(Names.LAT, "", ANGLES), new Offered(Names.GRAVITY, "full field", GRAVITIES),
            new Offered(Names.LON, "", ANGLES), new Offered(Names.FREE_AIR, "", GRAVITIES),
            new Offered(Names.EASTING, "", LENGTHS), new Offered(Names.DISTURBANCE, "", GRAVITIES),
            new Offered(Names.NORTHING, "", LENGTHS), new Offered(Names.BOUGUER, "", GRAVITIES));

    /** What can be given in place of a channel that is missing. */
    private static final Map<String, List<String>> ALTERNATIVES = Map.of(
            Names.FORCE, List.of(Names.FREE_AIR, Names.DISTURBANCE, Names.BOUGUER),
            Names.LAT, List.of(Names.EASTING, Names.NORTHING, SYSTEM));

    /** A channel, with the units that it is commonly found in. */
    private record Offered(String name, String meaning, List<String> units) {
    }

    private record Row(String channel, Combo column, Combo unit, Label found) {
    }

    /** In the order in which the user has last changed them, which the project keeps as it does a command's. */
    private final List<Row> rows = new ArrayList<>();
    /** The heading that each channel was last found under. A unit that is chosen without a column is that one's. */
    private final Map<String, String> headings = new HashMap<>();
    /** The cells of each channel, and of the system, that have yet to be asked for. */
    private final Map<String, List<Control>> unasked = new HashMap<>();
    private final Label first;
    private final Label rest;
    private final Text system;
    private final Text others;

    ChannelFields(Composite form, Runnable changed) {
        GridLayoutFactory.fillDefaults().numColumns(COLUMNS).margins(8, 4).spacing(8, 2).applyTo(form);
        Font italic = JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT);
        Stream.of("Channel", "Column", "Unit", "Found", "Channel", "Column", "Unit", "Found")
                .forEach(heading -> Widgets.label(form, heading).setFont(italic));
        first = heading(form, "No column is missing");
        rest = heading(form, "Found, or optional");
        CHANNELS.forEach(channel -> rows.add(row(form, channel, changed)));
        Label ofSystem = Widgets.label(form, SYSTEM);
        system = Widgets.field(form, SYSTEM, "Of easting and northing, as in EPSG:28355", 3, changed);
        unasked.put(SYSTEM, List.of(ofSystem, system));
        Widgets.label(form, OTHERS);
        others = Widgets.field(form, OTHERS, "As in date=DAY; pdop=DOP", 3, changed);
    }

    private static Label heading(Composite form, String text) {
        Label label = Widgets.wide(Widgets.label(form, text), COLUMNS);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        return label;
    }

    private Row row(Composite form, Offered channel, Runnable changed) {
        String name = channel.name;
        Runnable chosen = () -> {
            rows.sort(Comparator.comparing(row -> row.channel.equals(name)));
            changed.run();
        };
        Label label = Widgets.label(form, Labels.column(name, channel.meaning));
        label.setToolTipText(name);
        Combo column = AutomaticChoice.combo(form, "Column of " + name, List.of(), chosen);
        Combo unit = AutomaticChoice.combo(form, "Unit of " + name, channel.units, chosen);
        unit.setVisible(!channel.units.isEmpty());
        Label found = Widgets.wide(new Label(form, SWT.NONE), 1);
        unasked.put(name, List.of(label, column, unit, found));
        return new Row(name, column, unit, found);
    }

    /** Some options with the columns that the controls name. They are refused if a channel or a column comes twice. */
    ReadOptions withColumns(ReadOptions options) {
        Place place = Place.of(Setting.COLUMNS);
        List<ColumnMapping> mappings = Stream.concat(rows.stream().flatMap(row -> mappingOf(row).stream()),
                Widgets.itemsOf(others.getText()).stream().map(text -> ColumnMapping.parse(text, place))).toList();
        Set<String> channels = new HashSet<>();
        Set<String> columns = new HashSet<>();
        for (ColumnMapping mapping : mappings) {
            if (!channels.add(mapping.name()) || !columns.add(mapping.source())) {
                throw new BadInputException(place, mapping + " names a channel or a column a second time.",
                        "Keep one.");
            }
        }
        return options.withColumns(mappings);
    }

    private Optional<ColumnMapping> mappingOf(Row row) {
        String unit = AutomaticChoice.of(row.unit);
        String column = AutomaticChoice.of(row.column);
        String source = column.isEmpty() && !unit.isEmpty() ? headings.getOrDefault(row.channel, "") : column;
        return Optional.of(new ColumnMapping(row.channel, source, unit)).filter(_ -> !source.isEmpty());
    }

    /** Some options with the system that is typed. They are refused if it is no known one. */
    ReadOptions withSystem(ReadOptions options) {
        String code = system.getText().strip();
        return code.isEmpty() ? options : options.withCrs(CoordinateSystems.parse(code,
                Place.of(Setting.CRS.itself())));
    }

    private static List<String> alternativesIn(Trial trial) {
        return trial.lacking().stream().flatMap(channel -> ALTERNATIVES.getOrDefault(channel, List.of()).stream())
                .toList();
    }

    /** Moves the controls of what is missing to the top. They stay there once they are filled in. */
    private void askFirst(Trial trial) {
        List<String> missing = new ArrayList<>(trial.lacking());
        missing.addAll(alternativesIn(trial));
        if (trial.wanted().contains(Setting.CRS.itself())) {
            missing.add(SYSTEM);
        }
        List<Control> cells = missing.stream().flatMap(name -> Stream.ofNullable(unasked.remove(name)))
                .flatMap(List::stream).toList();
        if (!cells.isEmpty()) {
            cells.forEach(cell -> cell.moveAbove(rest));
            first.setText("Missing: give these first");
            first.getShell().layout(true, true);
        }
    }

    void show(Trial trial) {
        askFirst(trial);
        Table table = trial.table();
        for (Row row : rows) {
            AutomaticChoice.offer(row.column, trial.headings());
            String words = trial.lacking().contains(row.channel) ? "◂ needed" : "";
            if (table.has(row.channel)) {
                String heading = table.channel(row.channel).heading();
                boolean isColumn = trial.headings().contains(heading);
                headings.put(row.channel, isColumn ? heading : "");
                words = "✓ " + (isColumn ? heading : "derived");
            } else if (row.channel.equals(Names.LINE) && table.has(Names.LAT) && !PointFile.isOne(table)) {
                words = "from the track";
            }
            if (words.isEmpty() && alternativesIn(trial).contains(row.channel)) {
                words = "◂ or this";
            }
            row.found.setText(Widgets.plain(words));
        }
    }
}
