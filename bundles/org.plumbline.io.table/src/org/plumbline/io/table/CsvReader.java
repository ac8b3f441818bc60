package org.plumbline.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Table;
import org.plumbline.core.text.Delimiter;
import org.plumbline.core.text.Fields;
import org.plumbline.core.text.TextLines;

/** A table with a row of headings, separated by commas, semicolons, tabs, bars or blanks. */
public final class CsvReader implements TableReader {
    private static final int MOST_TITLE_LINES = 100;
    /** After this many lines with numbers and no headings, a bid gives up: every file of a survey gets one. */
    private static final int ROWS_FOR_A_BID = 8;
    private static final Pattern EMPTY_ROW = Pattern.compile("[\\s,;|]*");
    private static final Declaration DECLARATION = Declaration.of("csv", "CSV",
            "A table with a row of headings, separated by commas, semicolons, tabs, bars or blanks.");

    private record Header(int line, Delimiter delimiter, List<String> headings, int width) {
    }

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Role role() {
        return Role.TABLE;
    }

    @Override
    public boolean appliesColumns() {
        return true;
    }

    @Override
    public int bid(Source source) {
        try (TextLines lines = TextLines.ofHead(source)) {
            // A .csv with no headings is better refused by this reader, which can say so, than by none.
            return findHeader(lines, ROWS_FOR_A_BID).isPresent() ? POSSIBLE : source.name().endsWith(".csv") ? 1 : NO;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Table read(Source source, ReadOptions options, Problems problems) throws IOException {
        Header header;
        try (TextLines lines = TextLines.open(source, _ -> { })) {
            header = findHeader(lines, MOST_TITLE_LINES).orElseThrow(() -> new BadInputException(source.place(),
                    "No row of headings with a row of as many values under it is at its start.",
                    "Put the columns' names in the first row, or choose another reader with --reader."));
        }
        return Rows.read(source, options, problems, (rows, found) -> {
            rows.setHeadings(header.headings(), source.place().at(header.line()));
            try (TextLines lines = TextLines.open(source, found)) {
                Fields fields = new Fields(lines);
                while (lines.next()) {
                    if (lines.place().line() > header.line()
                            && isRow(lines, fields.split(header.delimiter()), header)) {
                        rows.add(lines, fields, found);
                    }
                }
            }
        });
    }

    /** A line that starts with # is a comment, unless it has a row's shape: "#12" can name a station. */
    private static boolean isRow(TextLines lines, Fields fields, Header header) {
        return fields.used() > 0 && (lines.first() != '#'
                || fields.count() >= header.headings().size() && hasValue(fields) && !fields.text(0).startsWith("# "));
    }

    /** The first line without numbers that is followed by a line with some, in as many fields. */
    private static Optional<Header> findHeader(TextLines lines, int mostRows) throws IOException {
        Fields fields = new Fields(lines);
        List<Header> candidates = List.of();
        int rows = 0;
        for (int i = 0; i <= MOST_TITLE_LINES && rows <= mostRows && lines.next(); i++) {
            if (EMPTY_ROW.matcher(lines.text()).matches()) {
                continue;
            }
            boolean comment = lines.first() == '#';
            for (Header header : comment ? List.<Header>of() : candidates) {
                fields.split(header.delimiter());
                if (fields.count() >= header.headings().size() && fields.used() <= header.width() && hasValue(fields)) {
                    return Optional.of(header);
                }
            }
            List<Header> here = Stream.of(Delimiter.values()).map(delimiter -> asHeader(lines, fields, delimiter))
                    .flatMap(Optional::stream).toList();
            candidates = comment ? Stream.concat(candidates.stream(), here.stream())
                    .sorted(Comparator.comparing(Header::delimiter)).toList() : here;
            rows += here.isEmpty() && !comment ? 1 : 0;
        }
        return Optional.empty();
    }

    private static Optional<Header> asHeader(TextLines lines, Fields fields, Delimiter delimiter) {
        fields.split(delimiter, lines.text().startsWith("#") || lines.text().startsWith("%") ? 1 : 0);
        if (fields.used() < 2 || hasValue(fields)) {
            return Optional.empty();
        }
        List<String> headings = IntStream.range(0, fields.used()).mapToObj(fields::text).map(Cells::unguard).toList();
        return Optional.of(new Header(lines.place().line(), delimiter, headings, fields.count()));
    }

    private static boolean hasValue(Fields fields) {
        for (int i = 0; i < fields.count(); i++) {
            if (fields.areNumbers(i, i + 1)) {
                return true;
            }
        }
        return false;
    }
}
