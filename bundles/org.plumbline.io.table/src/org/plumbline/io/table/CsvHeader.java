package org.plumbline.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.text.Delimiter;
import org.plumbline.core.text.Fields;
import org.plumbline.core.text.TextLines;
import org.plumbline.core.text.Units;

/**
 * Where a CSV file's headings are, and how its rows are split.
 *
 * @param line the number of the line of headings
 * @param lastLine that of the row of units under it, or the same if there is none
 * @param units what the row of units says; none if there is no such row
 * @param width the number of fields, with any empty ones at the end
 */
record CsvHeader(int line, int lastLine, Delimiter delimiter, List<String> headings, List<String> units, int width) {
    private static final int MOST_TITLE_LINES = 100;
    private static final Pattern EMPTY_ROW = Pattern.compile("[\\s,;|]*");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[](.*)[)\\]]");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:[T ]\\d.*)?");

    /**
     * The first line without values that is followed by a line with some, in as many fields. That line is then current.
     *
     * @param mostRows how many lines with values and no headings to pass before giving up
     */
    static Optional<CsvHeader> find(TextLines lines, int mostRows) throws IOException {
        Fields fields = new Fields(lines);
        List<CsvHeader> candidates = List.of();
        int rows = 0;
        for (int i = 0; i <= MOST_TITLE_LINES && rows <= mostRows && lines.next(); i++) {
            if (isEmptyRow(lines)) {
                continue;
            }
            boolean comment = lines.first() == '#';
            List<CsvHeader> above = new ArrayList<>();
            for (CsvHeader header : comment ? List.<CsvHeader>of() : candidates) {
                if (header.fits(fields.split(header.delimiter))) {
                    if (hasValue(fields)) {
                        return Optional.of(header);
                    }
                    header.over(fields).ifPresent(above::add);
                }
            }
            List<CsvHeader> here = !above.isEmpty() ? above : Stream.of(Delimiter.values())
                    .map(delimiter -> of(lines, fields, delimiter)).flatMap(Optional::stream).toList();
            candidates = comment ? Stream.concat(candidates.stream(), here.stream())
                    .sorted(Comparator.comparing(CsvHeader::delimiter)).toList() : here;
            rows += here.isEmpty() && !comment ? 1 : 0;
        }
        return Optional.empty();
    }

    static boolean isEmptyRow(TextLines lines) {
        return EMPTY_ROW.matcher(lines.text()).matches();
    }

    private static Optional<CsvHeader> of(TextLines lines, Fields fields, Delimiter delimiter) {
        fields.split(delimiter, lines.text().startsWith("#") || lines.text().startsWith("%") ? 1 : 0);
        if (fields.used() < 2 || hasValue(fields)) {
            return Optional.empty();
        }
        List<String> headings = IntStream.range(0, fields.used()).mapToObj(fields::text).map(Cells::unguard).toList();
        int line = lines.place().line();
        return Optional.of(new CsvHeader(line, line, delimiter, headings, List.of(), fields.count()));
    }

    /** This header, if the line without values under it holds units or is a row with gaps, and not better headings. */
    private Optional<CsvHeader> over(Fields fields) {
        List<String> cells = IntStream.range(0, headings.size()).mapToObj(fields::text)
                .map(cell -> cell.equals("-") ? "" : cell).toList();
        long known = cells.stream().filter(cell -> BRACKETED.matcher(cell).matches() || Units.parse(cell).isPresent())
                .count();
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        boolean named = cells.stream().anyMatch(cell -> !cell.equals("h") && Headings.isKnownHeading(cell)
                && !cell.equalsIgnoreCase("utc"));
        if (named || headings.size() < fields.used()) {
            return Optional.empty();
        }
        if (units.isEmpty() && 2 * known >= filled) {
            return Optional.of(new CsvHeader(line, fields.place().line(), delimiter, headings,
                    cells.stream().map(cell -> BRACKETED.matcher(cell).replaceFirst("$1")).toList(), width));
        }
        boolean gaps = IntStream.range(0, headings.size()).anyMatch(i -> fields.isMissing(i)
                && !headings.get(i).isEmpty());
        return gaps ? Optional.of(this) : Optional.empty();
    }

    /** Whether a line has as many fields as there are headings. */
    boolean fits(Fields fields) {
        return fields.count() >= headings.size() && fields.used() <= width;
    }

    /** A line that starts with # is a comment, unless it has a row's shape: "#12" can name a station. */
    boolean isRow(TextLines lines, Fields fields) {
        return fields.used() > 0 && (lines.first() != '#'
                || fields.count() >= headings.size() && hasValue(fields) && !fields.text(0).startsWith("# "));
    }

    /** Whether a line has the headings again, as where files have been joined. */
    boolean isRepeatedBy(Fields fields) {
        boolean same = fields.used() == headings.size();
        for (int i = headings.size() - 1; same && i >= 0; i--) {
            same = fields.is(i, headings.get(i));
        }
        return same;
    }

    static boolean hasValue(Fields fields) {
        for (int i = 0; i < fields.count(); i++) {
            if (fields.areNumbers(i, i + 1) || !Double.isNaN(fields.tryClock(i))
                    || DATE.matcher(fields.text(i)).matches()) {
                return true;
            }
        }
        return false;
    }
}
