package org.plumbline.core.receiver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.plumbline.core.gnss.Fix;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;

/** The records of one series, with a column for each field that any of them has. */
final class FixRows {
    private static final List<Fix.Field> FIELDS = List.of(Fix.Field.values());

    private final NumberChannel.Builder time = new NumberChannel.Builder();
    private final List<String> solutions = new ArrayList<>();
    private final Map<Fix.Field, NumberChannel.Builder> columns = new EnumMap<>(Fix.Field.class);
    private final BitSet positioned = new BitSet();
    private double first = Double.POSITIVE_INFINITY;
    private double last = Double.NEGATIVE_INFINITY;

    void add(Fix fix) {
        if (fix.hasPosition()) {
            positioned.set(size());
            first = Math.min(first, fix.time().seconds());
            last = Math.max(last, fix.time().seconds());
        }
        for (Fix.Field field : FIELDS) {
            if (!Double.isNaN(fix.get(field)) || columns.containsKey(field)) {
                columns.computeIfAbsent(field, _ -> missingSoFar()).add(fix.get(field));
            }
        }
        time.add(fix.time().seconds());
        solutions.add(fix.solution().toString().intern());
    }

    private NumberChannel.Builder missingSoFar() {
        NumberChannel.Builder column = new NumberChannel.Builder();
        solutions.forEach(_ -> column.add(Double.NaN));
        return column;
    }

    int size() {
        return solutions.size();
    }

    int positions() {
        return positioned.cardinality();
    }

    /** Seconds from the first position to the last. */
    double duration() {
        return Math.max(0, last - first);
    }

    /** The rows with a position; all, if the series only tells of quality. This empties the series. */
    Table finish() {
        List<Channel> channels = new ArrayList<>(List.of(time.finish(Names.TIME, Unit.GPS_TIME)));
        columns.forEach((field, column) -> channels.add(column.finish(field.channel(), field.unit())));
        if (solutions.stream().anyMatch(word -> !word.isEmpty())) {
            channels.add(TextChannel.of(Names.SOLUTION, solutions));
        }
        return Table.of(channels).where(row -> positioned.isEmpty() || positioned.get(row));
    }
}
