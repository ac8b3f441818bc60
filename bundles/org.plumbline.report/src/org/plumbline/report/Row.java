package org.plumbline.report;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;

/** One row of a result table. What the table lacks is missing. */
record Row(Table table, int index) {
    static List<Row> all(Table table) {
        return IntStream.range(0, table.size()).mapToObj(index -> new Row(table, index)).toList();
    }

    double number(String name) {
        return table.has(name) && table.channel(name) instanceof NumberChannel numbers ? numbers.get(index)
                : Double.NaN;
    }

    String text(String name) {
        return table.has(name) && table.channel(name) instanceof TextChannel text ? text.get(index) : "";
    }

    boolean has(String name) {
        return !Double.isNaN(number(name));
    }

    String flight() {
        return text(Names.FLIGHT);
    }
}
