package org.plumbline.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.files.ColumnMappings;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.CutOff;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.text.Fields;
import org.plumbline.core.text.NumberColumn;
import org.plumbline.core.text.Spelling;
import org.plumbline.core.text.TextLines;
import org.plumbline.core.text.Units;

/** The rows of a table with headings while they are read. A column holds numbers until it is seen to hold text. */
final class Rows {
    /** One reading of a file, which hands its headings and rows to the given object. */
    interface Pass {
        void read(Rows rows, Problems problems) throws IOException;
    }

    private final ReadOptions options;
    private final BitSet textual;
    private final CutOff cutOff = new CutOff();
    private final NumberColumn fileLines = new NumberColumn("", Unit.CODE);
    private final List<NumberColumn> numbers = new ArrayList<>();
    private final List<List<String>> texts = new ArrayList<>();
    private final Map<String, List<String>> marked = new LinkedHashMap<>();
    private final Map<String, String> marks = new HashMap<>();
    private List<Column> columns = List.of();
    private Place heading = Place.NOWHERE;
    private int size;
    private boolean readAgain;

    private Rows(ReadOptions options, BitSet textual) {
        this.options = options;
        this.textual = textual;
    }

    /** Reads the file; twice if a column that began with numbers turns out to be text. */
    static Table read(Source source, ReadOptions options, Problems problems, Pass pass) throws IOException {
        BitSet textual = new BitSet();
        while (true) {
            List<Problem> found = new ArrayList<>();
            Rows rows = new Rows(options, textual);
            pass.read(rows, found::add);
            if (rows.size == 0) {
                throw new BadInputException(source.place(), "It has no rows of values.", "Check that it is whole.");
            }
            if (!rows.readAgain) {
                found.forEach(problems::report);
                return rows.toTable(problems);
            }
        }
    }

    boolean hasHeadings() {
        return !columns.isEmpty();
    }

    void setHeadings(List<String> headings, Place place) {
        heading = place;
        columns = Headings.interpret(headings, options.columns(), place);
        for (Column column : columns) {
            if (column.isText()) {
                textual.set(numbers.size());
            }
            numbers.add(new NumberColumn(column.heading(), Unit.NONE));
            texts.add(new ArrayList<>());
        }
    }

    /** Sets a value that holds for all later rows, as "Line 1010" does in Geosoft XYZ. */
    void mark(String name, String value) {
        marks.put(name, value);
        marked.computeIfAbsent(name, _ -> new ArrayList<>(Collections.nCopies(size, "")));
    }

    void add(TextLines lines, Fields fields, Problems problems) {
        int count = columns.size();
        if (cutOff.test(lines, fields, count, problems)) {
            return;
        }
        if (fields.count() < count || fields.used() > count) {
            throw fields.error("The row has " + Spelling.count(fields.count(), "field") + ", but line " + heading.line()
                    + " has " + count + " headings.",
                    "Mend the row, and put quotes around text that holds a separator.");
        }
        for (int i = 0; i < count; i++) {
            if (!textual.get(i)) {
                addNumber(fields, i);
            }
            if (textual.get(i)) {
                List<String> values = texts.get(i);
                values.add(Cells.unguard(fields.text(i, values.isEmpty() ? "" : values.getLast())));
            }
        }
        marked.forEach((name, values) -> values.add(marks.getOrDefault(name, "")));
        fileLines.add(fields.place().line());
        size++;
    }

    private void addNumber(Fields fields, int index) {
        Column column = columns.get(index);
        if (!column.isNumeric() && (Double.isNaN(fields.tryNumber(index)) ? !fields.isMissing(index)
                : fields.isIdentifier(index) && !Times.isClock(column.name()))) {
            textual.set(index);
            readAgain |= size > 0;
        } else {
            numbers.get(index).add(fields, index);
        }
    }

    private Table toTable(Problems problems) {
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            Channel channel = textual.get(i) ? TextChannel.of(column.heading(), texts.get(i))
                    : Units.toChannel(column.name(), column.unit(), heading).convert(numbers.get(i).finish());
            channels.add(channel.named(column.name()));
        }
        NumberChannel lines = fileLines.finish();
        IntFunction<Place> places = row -> heading.at((int) lines.get(row));
        Table table = withMarks(Table.of(channels));
        checkRange(table, Names.LAT, 90, places);
        checkRange(table, Names.LON, 360, places);
        return new Times(table, options, places, problems).assemble();
    }

    /** Marks fill in for absent columns. A line mark, which is the format's own word, also overrules a column. */
    private Table withMarks(Table table) {
        Table result = table;
        for (Map.Entry<String, List<String>> mark : marked.entrySet()) {
            String name = mark.getKey();
            TextChannel channel = TextChannel.of(name, mark.getValue());
            if (!result.has(name)) {
                result = result.withChannels(Stream.concat(Stream.of(channel), result.channels().stream()).toList());
            } else if (name.equals(Names.LINE) && !result.text(name).toList().equals(mark.getValue())
                    && options.columns().stream().noneMatch(mapping -> mapping.name().equals(name))) {
                result = result.with(result.text(name).named(ColumnMappings.displaced(name))).with(channel);
            }
        }
        return result;
    }

    private static void checkRange(Table table, String name, double limit, IntFunction<Place> places) {
        if (table.has(name)) {
            NumberChannel channel = table.numbers(name);
            IntStream.range(0, table.size()).filter(row -> Math.abs(channel.get(row)) > limit).findFirst()
                    .ifPresent(row -> {
                        throw new BadInputException(places.apply(row), channel.heading() + " is "
                                + Decimals.plain(channel.get(row)) + ", which " + name + " in degrees cannot be.",
                                "Mend it, or name the right columns with --column lat=SOURCE --column lon=SOURCE.");
                    });
        }
    }
}
