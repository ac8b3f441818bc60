package org.plumbline.io.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.io.text.CutOff;
import org.plumbline.io.text.Delimiter;
import org.plumbline.io.text.Fields;
import org.plumbline.io.text.Preamble;
import org.plumbline.io.text.TextLines;
import org.plumbline.io.text.TypedNumbers;
import org.plumbline.io.values.Units;

/**
 * Splits the lines of an ASEG-GDF2 {@code .dat}. The declared widths come first, since only they can tell an empty
 * field or text with blanks. Many files do not keep them, so a line that does not fit is split at its separators.
 *
 * <p>At fixed widths, fields may touch, the field of the record's type may be absent, the line's first blanks may be
 * trimmed, and one blank may be added between fields. A line that is split at separators must have every field.
 */
final class AsegRecords {
    private static final List<Delimiter> DELIMITERS =
            List.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.BLANKS, Delimiter.COMMA);

    private final AsegDefinition definition;
    private final List<AsegField> declared;
    private final TextLines lines;
    private final Fields fields;
    private final Problems problems;
    private final int[] widths;
    private final List<int[]> spacings;
    private final double[] nulls;
    private final BitSet numeric = new BitSet();
    private boolean started;
    private boolean fixed;
    /** The fields with decimals in their format that have had a point, and where the others first lacked it. */
    private final BitSet pointed = new BitSet();
    private final Map<Integer, Place> unpointed = new TreeMap<>();

    AsegRecords(AsegDefinition definition, TextLines lines, Problems problems) {
        this.definition = definition;
        this.declared = definition.fields();
        this.lines = lines;
        this.fields = new Fields(lines);
        this.problems = problems;
        this.widths = declared.stream().mapToInt(AsegField::width).toArray();
        int[] gaps = declared.stream().mapToInt(AsegField::gap).toArray();
        // Some programs keep the widths but put a blank between the fields.
        this.spacings = List.of(gaps, IntStream.range(0, gaps.length).map(i -> gaps[i] + Math.min(i, 1)).toArray());
        this.nulls = declared.stream().mapToDouble(field -> Decimals.parse(field.missing())).toArray();
        IntStream.range(0, widths.length).filter(i -> declared.get(i).numeric()).forEach(numeric::set);
    }

    /** Hands every data record to the rows. */
    void addTo(HeadedRows rows) throws IOException {
        Map<String, Integer> others = new TreeMap<>();
        Preamble titles = new Preamble();
        while (lines.next()) {
            String text = lines.text();
            String other = definition.otherTypes().stream().filter(type -> startsWith(text, type)).findFirst()
                    .orElse("");
            // A station may be called COMMON.
            boolean word = text.length() > other.length() && Character.isLetterOrDigit(text.charAt(other.length()));
            if (CsvHeader.isEmptyRow(lines)) {
                continue;
            }
            if ((other.isEmpty() || word) && split(text)) {
                add(rows);
            } else if (!other.isEmpty()) {
                others.merge(other, 1, Integer::sum);
            } else if (!lines.isTerminated()) {
                CutOff.report(lines.place(), problems);
            } else if (!started && isTitle(text) && !isHeadings()) {
                titles.add(lines, fields);
            } else if (lines.first() != '#' && !isHeadings()) {
                throw misfit();
            }
        }
        titles.report(problems);
        requirePoints(rows);
        others.keySet().removeAll(AsegDefinition.DESCRIPTIONS);
        others.forEach((type, count) -> problems.warn(definition.place(), "Left out "
                + Spelling.count(count, "record") + " of type " + type + ". Only one type is read from a file."));
    }

    /** A record that is damaged still has numbers, or starts with its type. */
    private boolean isTitle(String text) {
        return !fields.isMostlyNumbers() && !text.matches(".*\\d[.,]\\d.*")
                && (definition.type().isEmpty() || !startsWith(text, definition.type()));
    }

    private void add(HeadedRows rows) {
        // A spreadsheet pads a title with separators, which would make a station of it.
        if (!started && !fixed && fields.used() <= 2 && widths.length > 2 * fields.used() && !numeric.get(0)) {
            problems.note(lines.place(), "Passed over " + Spelling.quote(fields.text(0)) + ", which seems a title.");
            return;
        }
        started = true;
        clearNulls();
        rows.add(lines, fields, problems);
    }

    private static boolean startsWith(String text, String type) {
        return text.regionMatches(true, 0, type, 0, type.length());
    }

    /** Whether the line is a record. Its type can be there without being declared, and be declared but absent. */
    private boolean split(String text) {
        int skip = Math.max(definition.typeWidth(), definition.type().length());
        if (startsWith(text, definition.type())) {
            return definition.typeWidth() > 0 ? split(text, skip) || split(text, 0)
                    : split(text, 0) || split(text, skip);
        }
        return definition.typeWidth() > 0 && text.length() > skip && text.substring(0, skip).isBlank()
                && isFixed(text, skip) || split(text, 0);
    }

    private boolean split(String text, int skip) {
        if (isFixed(text, skip) || skip == 0 && isFixed(text, lostBlanks(text))) {
            return true;
        }
        fixed = false;
        return DELIMITERS.stream().anyMatch(delimiter -> isSeparated(delimiter, skip) && holdsNumbers());
    }

    /** Where the first field would start if its blanks had been trimmed off, as in the standard's own examples. */
    private int lostBlanks(String text) {
        int end = text.indexOf(' ');
        return numeric.get(0) && end > 0 ? Math.min(0, end - widths[0]) : 0;
    }

    private boolean isFixed(String text, int offset) {
        boolean wide = text.length() != lines.length();
        // While widths are tried, 12 345 is a sign that they do not fit, and no number.
        fixed = true;
        fixed = text.indexOf('\t') < 0 && spacings.stream().anyMatch(gaps ->
                wide && fields.cut(offset, widths, gaps, numeric, true) && holdsNumbers()
                || fields.cut(offset, widths, gaps, numeric, false) && holdsNumbers());
        return fixed;
    }

    private boolean isSeparated(Delimiter delimiter, int skip) {
        boolean separator = skip > 0 && lines.text().matches(".{" + skip + "}[\\t,;].*");
        fields.split(delimiter, separator ? skip + 1 : skip);
        return fields.count() >= widths.length && fields.used() <= widths.length;
    }

    private boolean holdsNumbers() {
        return numeric.stream().allMatch(this::holdsNumber);
    }

    private boolean holdsNumber(int index) {
        return isNumber(index) || fields.isMissing(index)
                || fields.is(index, declared.get(index).missing());
    }

    private boolean isNumber(int index) {
        return !Double.isNaN(fixed ? fields.tryNumber(index) : TypedNumbers.glance(fields, index));
    }

    private void clearNulls() {
        for (int i = 0; i < widths.length; i++) {
            AsegField field = declared.get(i);
            if (fields.is(i, field.missing()) || field.numeric() && !isNumber(i)
                    || !Double.isNaN(nulls[i]) && field.isNull(TypedNumbers.glance(fields, i), nulls[i])) {
                fields.clear(i);
            } else if (field.decimals() > 0 && !fields.isWhole(i)) {
                pointed.set(i);
            } else if (fixed && field.decimals() > 0 && fields.tryNumber(i) != 0) {
                unpointed.computeIfAbsent(i, _ -> lines.place());
            }
        }
    }

    /**
     * Fortran takes the last digits of a number without a point for its decimals, and most programs do not. Points in
     * other records show which is meant. For a number of a line or the like, so do those in other fields.
     */
    private void requirePoints(HeadedRows rows) {
        unpointed.forEach((index, place) -> {
            AsegField field = declared.get(index);
            String channel = rows.nameOf(index);
            boolean measured = Units.of(channel).isPresent() && !channel.equals(Names.TIME);
            if (!pointed.get(index) && (measured || pointed.isEmpty())) {
                throw new BadInputException(place, field.name() + " has no decimal point, so by its format its last "
                        + Spelling.count(field.decimals(), "digit") + " may be decimals.", "If so, write the points. "
                        + "If it is whole, give it the format I" + field.width() + " in " + definition.place().file()
                        + ".");
            }
        });
    }

    private boolean isHeadings() {
        return DELIMITERS.stream().anyMatch(delimiter -> isSeparated(delimiter, 0) && IntStream.range(0, widths.length)
                .allMatch(i -> fields.text(i).equalsIgnoreCase(declared.get(i).name())));
    }

    private BadInputException misfit() {
        String file = definition.place().file();
        if (DELIMITERS.stream().anyMatch(delimiter -> isSeparated(delimiter, 0))) {
            int bad = numeric.stream().filter(i -> !holdsNumber(i)).findFirst().orElse(0);
            return fields.error(declared.get(bad).name() + " is " + Spelling.quote(fields.text(bad))
                    + ", which is not a number.", "Correct it, or give the field the format A in " + file + ".");
        }
        return fields.error("The line fits neither the widths nor the number of the "
                + Spelling.count(widths.length, "field") + " that " + file + " defines: it has "
                + Spelling.count(fields.split(Delimiter.BLANKS).count(), "word") + ".",
                "Mend the line, or check that the two files belong together.");
    }
}
