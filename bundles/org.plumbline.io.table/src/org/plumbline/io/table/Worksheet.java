package org.plumbline.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.limit.Limit;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;

/**
 * A workbook's sheet as CSV, with a line for each row and quotes around the cells that were typed as text.
 *
 * <p>A formula gives its stored value, so a workbook that was never calculated is refused. Hidden and filtered rows are
 * read too, with a warning.
 */
final class Worksheet {

    private static final int MOST_ROWS = 1 << 20;
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}&&[^\\t]]+");

    private record Line(int number, String text, int cells) {
    }

    private final Workbook book;
    private final Workbook.Tab tab;
    private final Source file;
    private final List<Line> lines = new ArrayList<>();
    private final StringBuilder line = new StringBuilder();
    private int row;
    private int column;
    private int cells;
    private int width;
    private long length;
    private int hiddenRows;
    private int uncalculatedRow;

    Worksheet(Workbook book, Workbook.Tab tab, Source file) throws IOException {
        this.book = book;
        this.tab = tab;
        this.file = file;
        book.read(tab.part(), xml -> {
            if (xml.getLocalName().equals("row")) {
                startRow(xml);
            } else if (xml.getLocalName().equals("c") && row > 0) {
                addCell(xml);
            }
        });
        endRow();
    }

    private void startRow(XMLStreamReader xml) {
        endRow();
        String written = Workbook.attribute(xml, "r");
        int number = written.isEmpty() ? row + 1 : Integer.parseInt(written);
        if (number <= row || number > MOST_ROWS) {
            throw Workbook.damaged(file.place());
        }
        row = number;
        hiddenRows += Workbook.isSet(xml, "hidden") ? 1 : 0;
    }

    private void endRow() {
        if (cells > 0) {
            // As in CSV, "# " starts a comment.
            lines.add(new Line(row, line.substring(line.indexOf("\"# ") == 0 ? 1 : 0), cells));
            width = Math.max(width, cells);
            length += line.length();
            book.check(length + (long) width * lines.size());
        }
        line.setLength(0);
        cells = 0;
        column = 0;
    }

    private void addCell(XMLStreamReader xml) throws XMLStreamException {
        int number = Workbook.attribute(xml, "r").chars().limit(4).takeWhile(Character::isUpperCase)
                .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
        if (number != 0 && number <= column) {
            throw Workbook.damaged(file.place());
        }
        column = number == 0 ? column + 1 : number;
        String text = textOf(xml);
        if (text.isEmpty()) {
            return;
        }
        if (column > Limit.COLUMNS.most()) {
            throw Limit.COLUMNS.refusal(file.place().at(row), "The row has more than", "Clear its last cells.");
        }
        line.repeat(',', column - Math.max(1, cells)).append(text);
        book.check(length + line.length());
        cells = column;
    }

    private String textOf(XMLStreamReader xml) throws XMLStreamException {
        String type = Workbook.attribute(xml, "t");
        int style = (int) Decimals.parse(Workbook.attribute(xml, "s"));
        String value = "";
        boolean formula = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("c")) {
            String name = xml.isStartElement() ? xml.getLocalName() : "";
            formula |= name.equals("f");
            value = name.equals("v") ? xml.getElementText() : name.equals("is") ? Workbook.richText(xml) : value;
        }
        if (formula && uncalculatedRow == 0
                && (value.isEmpty() && !type.equals("str") || value.equals("0") && book.isUncalculated())) {
            uncalculatedRow = row;
        }
        return value.isEmpty() ? "" : switch (type) {
            case "s" -> quoted(book.string(Integer.parseInt(value.strip())));
            case "b" -> value.equals("1") ? "TRUE" : "FALSE";
            case "", "n" -> {
                double number = Decimals.parse(value.strip());
                yield Double.isNaN(number) ? quoted(value) : book.number(number, style);
            }
            default -> quoted(value);
        };
    }

    private static String quoted(String text) {
        return text.isBlank() ? "" : '"' + BREAKS.matcher(text).replaceAll(" ").strip().replace("\"", "\"\"") + '"';
    }

    String name() {
        return tab.name();
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    /** The text, which is made anew whenever it is read. */
    Source source() throws IOException {
        return file.derive("sheet " + Spelling.quote(tab.name()), _ -> {
            Iterator<InputStream> parts = IntStream.range(0, lines.size()).mapToObj(this::bytesOf).iterator();
            return new SequenceInputStream(new Enumeration<InputStream>() {
                @Override
                public boolean hasMoreElements() {
                    return parts.hasNext();
                }

                @Override
                public InputStream nextElement() {
                    return parts.next();
                }
            });
        });
    }

    private InputStream bytesOf(int index) {
        Line here = lines.get(index);
        int skipped = here.number() - 1 - (index == 0 ? 0 : lines.get(index - 1).number());
        return new ByteArrayInputStream(("\n".repeat(skipped) + here.text() + ",".repeat(width - here.cells()) + "\n")
                .getBytes(StandardCharsets.UTF_8));
    }

    /** The sheet's table, as from the same CSV. */
    Table read(ReadOptions options, Problems problems) throws IOException {
        Source text = source();
        if (uncalculatedRow > 0) {
            throw new BadInputException(text.place().at(uncalculatedRow), "A formula's value is not stored with it.",
                    "Open the workbook in a spreadsheet, have it calculated, and save it.");
        }
        if (hiddenRows > 0) {
            problems.warn(text.place(), "Its " + Spelling.count(hiddenRows, "hidden or filtered row")
                    + " are read like "
                    + "the others. Delete any that are not wanted.");
        }
        Table table = CsvReader.read(text, true, options, problems);
        // A table need not start in column A.
        return table.without(table.channels().stream().takeWhile(channel -> channel.name().matches("column_\\d+")
                && channel instanceof NumberChannel numbers && Arrays.stream(numbers.toArray()).allMatch(Double::isNaN))
                .map(Channel::name).toList());
    }
}
