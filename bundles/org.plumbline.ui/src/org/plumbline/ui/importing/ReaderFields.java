package org.plumbline.ui.importing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.plumbline.core.extension.DateOrder;
import org.plumbline.core.extension.DecimalMark;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.words.Labels;
import org.plumbline.ui.ReadingFields;
import org.plumbline.ui.Widgets;

/**
 * The controls for the reader, and for what a file may leave open: its sheet, date, order of dates and decimal mark.
 */
final class ReaderFields {
    static final String READER = "Reader";
    static final String SHEET = "Sheet";
    static final String DAY = "First day or GPS week";
    static final String ORDER = "Date order";
    static final String MARK = "Decimal mark";
    /** What these controls set. */
    static final List<Setting> SETTINGS = List.of(Setting.READER, Setting.PART, Setting.DATE.itself(),
            Setting.WEEK.itself(), Setting.DATE_ORDER, Setting.DECIMAL);

    /** Each reader's id, by its name. */
    private final Map<String, String> readers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Combo reader;
    private final Text sheet;
    private final Text day;
    private final Combo order;
    private final Combo mark;

    ReaderFields(Composite form, Extensions extensions, Runnable changed) {
        GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).spacing(10, 4).applyTo(form);
        extensions.readers().ids().forEach(id -> readers.put(nameOf(id, extensions), id));
        reader = choice(form, READER, List.copyOf(readers.keySet()), changed);
        Widgets.label(form, SHEET);
        sheet = Widgets.field(form, SHEET, "If a workbook has several", 1, changed);
        Widgets.label(form, DAY);
        day = Widgets.field(form, DAY, "YYYY-MM-DD or a week, if the file lacks it", 1, changed);
        order = choice(form, ORDER, Stream.of(DateOrder.values()).map(ReaderFields::wordsOf).toList(), changed);
        mark = choice(form, MARK, Stream.of(DecimalMark.values()).map(ReaderFields::wordsOf).toList(), changed);
    }

    /** A reader as the list names it. Only two readers of one label need their ids to be told apart. */
    static String nameOf(String id, Extensions extensions) {
        String label = extensions.readers().entry(id).map(entry -> entry.extension().declaration().label()).orElse(id);
        long namesakes = extensions.readers().all().stream()
                .filter(other -> other.declaration().label().equalsIgnoreCase(label)).count();
        return namesakes > 1 ? label + " (" + id + ")" : label;
    }

    private static String wordsOf(Enum<?> value) {
        return Labels.choice("", value.toString());
    }

    private static Combo choice(Composite form, String name, List<String> items, Runnable changed) {
        Widgets.label(form, name);
        return AutomaticChoice.combo(form, name, items, changed);
    }

    /** What the controls say. It is refused if the day cannot be read. */
    ReadOptions options() {
        String id = readers.getOrDefault(AutomaticChoice.of(reader), "");
        ReadOptions dated = ReadingFields.dated(ReadOptions.NONE.withReader(id).withPart(sheet.getText().strip()),
                day.getText().strip());
        ReadOptions ordered = chosen(order, DateOrder.values()).map(dated::withDateOrder).orElse(dated);
        return chosen(mark, DecimalMark.values()).map(ordered::withDecimalMark).orElse(ordered);
    }

    private static <T extends Enum<T>> Optional<T> chosen(Combo combo, T[] values) {
        return Stream.of(values).filter(value -> wordsOf(value).equals(combo.getText())).findFirst();
    }
}
