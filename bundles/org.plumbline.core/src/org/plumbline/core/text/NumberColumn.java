package org.plumbline.core.text;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;

/** A channel of numbers while its file is being read. */
public final class NumberColumn {
    private final String name;
    private final Unit unit;
    private final NumberChannel.Builder values = new NumberChannel.Builder();

    /** An empty column. */
    public NumberColumn(String name, Unit unit) {
        this.name = name;
        this.unit = unit;
    }

    /** Adds a row. */
    public void add(double value) {
        values.add(value);
    }

    /** Adds a row from a field. */
    public void add(Fields fields, int index) {
        add(fields.number(index, name));
    }

    /** Adds a row to each column from neighbouring fields. */
    public static void addEach(List<NumberColumn> columns, Fields fields, int first) {
        for (int i = 0; i < columns.size(); i++) {
            columns.get(i).add(fields, first + i);
        }
    }

    /** The finished channel. */
    public NumberChannel finish() {
        return values.finish(name, unit);
    }

    /** A table of the finished channels: one, and then the others. */
    public static Table table(NumberColumn first, List<NumberColumn> others) {
        return Table.of(Stream.concat(Stream.of(first), others.stream()).map(NumberColumn::finish).toList());
    }
}
