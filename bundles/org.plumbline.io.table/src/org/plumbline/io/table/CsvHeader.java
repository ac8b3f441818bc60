package org.plumbline.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.text.Angles;
import org.plumbline.core.text.Delimiter;
import org.plumbline.core.text.Fields;
import org.plumbline.core.text.TextLines;
import org.plumbline.core.text.TypedNumbers;
import org.plumbline.core.text.Typography;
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
    private static final int ROWS_IN_A_TITLE = 12;
    private static final Pattern EMPTY_ROW = Pattern.compile("(?:[\\s,;|]|\"\")*+");
    private static final Pattern BRACKETED = Pattern.compile("[(\\[](.*)[)\\]]");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:[T ]\\d.*)?");

    /**
     * The first line without values that is followed by a line with some, in as many fields. Titles such as "Survey:,
     * North" over "Year:, 2026" are like that too, so they give way to a longer line with known headings.
     *
     * @param mostRows how many lines with values and no headings to pass before giving up
     */
    static Optional<CsvHeader> find(TextLines lines, int mostRows) throws IOException {
        Optional<CsvHeader> first = next(lines, mostRows);
        Optional<CsvHeader> found = first;
        while (found.isPresent() && found.get().headings.stream().filter(Headings::isKnownHeading).count() < 2) {
            found = lines.lastNumber() > MOST_TITLE_LINES ? Optional.empty() : next(lines, ROWS_IN_A_TITLE);
        }
        return found.filter(later -> later.headings.size() > first.orElseThrow().headings.size()).or(() -> first);
    }

    private static Optional<CsvHeader> next(TextLines lines, int mostRows) throws IOException {
        Fields fields = new Fields(lines);
        List<CsvHeader> candidates = List.of();
        int rows = 0;
        for (int i = 0; i <= MOST_TITLE_LINES && rows <= mostRows && lines.next(); i++) {
            if (isEmptyRow(lines)) {
                continue;
            }
            boolean comment = lines.first() == '#';
            for (Delimiter delimiter : comment ? List.<Delimiter>of() : List.of(Delimiter.values())) {
                fields.splitRow(delimiter, Integer.MAX_VALUE);
            }
            List<CsvHeader> above = new ArrayList<>();
            for (CsvHeader header : comment ? List.<CsvHeader>of() : candidates) {
                if (header.fits(fields.split(header.delimiter))) {
                    if (hasValue(fields)) {
                        return Optional.of(header.overAngle(fields.used()));
                    }
                    header.over(fields, lines.lastNumber()).ifPresent(above::add);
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

    /** Refuses a file without a header whose known headings are over a longer row, since that has a likely cause. */
    static void refuseSplitValues(TextLines lines) throws IOException {
        Fields fields = new Fields(lines);
        Optional<CsvHeader> above = Optional.empty();
        while (lines.nextRow() && lines.lastNumber() <= MOST_TITLE_LINES) {
            if (above.isPresent() && fields.split(above.get().delimiter).used() > above.get().headings.size()
                    && hasValue(fields)) {
                throw new BadInputException(lines.place(), "The row has " + fields.used() + " fields, but line "
                        + above.get().line + " has " + above.get().headings.size() + " headings. A comma or blank "
                        + "within a value may have split it.", "Put such values in quotes, or separate the fields with "
                        + "semicolons or tabs.");
            }
            above = Stream.of(Delimiter.values()).flatMap(delimiter -> of(lines, fields, delimiter).stream())
                    .filter(header -> header.headings.stream().filter(Headings::isKnownHeading).count() >= 2)
                    .findFirst();
        }
    }

    static boolean isEmptyRow(TextLines lines) {
        return EMPTY_ROW.matcher(lines.text()).matches();
    }

    private static Optional<CsvHeader> of(TextLines lines, Fields fields, Delimiter delimiter) {
        fields.split(delimiter, lines.text().startsWith("#") || lines.text().startsWith("%") ? 1 : 0);
        if (fields.used() < 2 || hasValue(fields)) {
            return Optional.empty();
        }
        List<String> headings = IntStream.range(0, fields.used()).mapToObj(fields::text).map(Typography::cell)
                .map(Cells::unguard).toList();
        int line = lines.place().line();
        return Optional.of(new CsvHeader(line, lines.lastNumber(), delimiter, headings, List.of(), fields.count()));
    }

    /** This header, if the line without values under it holds units or is a row with gaps, and not better headings. */
    private Optional<CsvHeader> over(Fields fields, int last) {
        if (overAngle(fields.used()).headings.size() > headings.size()) {
            return overAngle(fields.used()).over(fields, last);
        }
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
            return Optional.of(new CsvHeader(line, last, delimiter, headings,
                    cells.stream().map(cell -> BRACKETED.matcher(cell).replaceFirst("$1")).toList(), width));
        }
        boolean gaps = IntStream.range(0, headings.size()).anyMatch(i -> fields.isMissing(i)
                && !headings.get(i).isEmpty());
        return gaps ? Optional.of(this) : Optional.empty();
    }

    /**
     * This header, with empty headings for the minutes, seconds and hemisphere that a last "Longitude" spans, if the
     * heading before it spans some too. Otherwise the spare fields may be the decimals of numbers.
     */
    private CsvHeader overAngle(int used) {
        List<String> more = Collections.nCopies(Math.clamp(used - headings.size(), 0, 3), "");
        return Angles.of(Headings.guess(headings.getLast()).name()).isEmpty() || !units.isEmpty()
                || !headings.get(headings.size() - 2).isEmpty() ? this
                : new CsvHeader(line, lastLine, delimiter, Stream.concat(headings.stream(), more.stream()).toList(),
                        units, width);
    }

    /** Splits the current line, with those that its quotes go on over. A comment's quotes need not close. */
    Fields split(TextLines lines, Fields fields) throws IOException {
        return lines.first() == '#' ? fields.split(delimiter) : fields.splitRow(delimiter, headings.size());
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
            if (TypedNumbers.isValue(fields, i) || !Double.isNaN(fields.tryClock(i))
                    || DATE.matcher(fields.text(i)).matches()) {
                return true;
            }
        }
        return false;
    }
}
