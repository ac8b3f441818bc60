package org.plumbline.core.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plumbline.core.extension.Source;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;

/**
 * An instrument's text format: no heading, and the same fields on every line. It finds out how this file separates
 * them, passes over title lines, and leaves out a cut-off last record.
 *
 * @param name what the user calls such a file, such as "TAGS .dat"
 * @param fields how many fields a record has
 * @param widths the fields' widths where they can stand without separators; otherwise none
 * @param looksRight whether a line with the right number of fields is a record of this format
 */
public record RecordLayout(String name, int fields, int[] widths, Predicate<Fields> looksRight) {
    private static final int MOST_TITLE_LINES = 100;
    /** Every reader bids on every file of a survey, so a bid looks less far. */
    private static final int LINES_FOR_A_BID = 20;

    /** Whether there is a record among the file's first lines. */
    public boolean recognises(Source source) {
        try (TextLines lines = TextLines.ofHead(source)) {
            Fields split = new Fields(lines);
            for (int i = 0; i < LINES_FOR_A_BID && lines.next(); i++) {
                if (splitter(split).isPresent()) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Hands over each record in turn. */
    public void read(Source source, Problems problems, Consumer<Fields> each) throws IOException {
        try (TextLines lines = TextLines.open(source, problems)) {
            Fields split = new Fields(lines);
            Consumer<Fields> splitter = firstRecord(source, lines, split, problems);
            CutOff cutOff = new CutOff();
            do {
                splitter.accept(split);
                if (split.used() == 0 || lines.first() == '#' || cutOff.test(lines, split, fields, problems)) {
                    continue;
                }
                if (split.count() >= fields && split.used() <= fields) {
                    each.accept(split);
                    continue;
                }
                Place place = lines.place();
                int found = split.used();
                if (found > fields || lines.next()) {
                    throw new BadInputException(place, "The line has " + Spelling.count(found, "field") + ", but a "
                            + name + " record has " + fields + ".", "Mend or remove the line.");
                }
                CutOff.report(place, problems);
                return;
            } while (lines.next());
        }
    }

    private Consumer<Fields> firstRecord(Source source, TextLines lines, Fields split, Problems problems)
            throws IOException {
        for (int skipped = 0; skipped <= MOST_TITLE_LINES && lines.next(); skipped++) {
            Optional<Consumer<Fields>> splitter = splitter(split);
            if (splitter.isPresent()) {
                if (skipped > 0) {
                    problems.note(lines.place(), "The first record is here; " + Spelling.count(skipped, "line")
                            + " before it " + (skipped == 1 ? "was" : "were") + " passed over.");
                }
                return splitter.get();
            }
        }
        throw new BadInputException(source.place(), "No " + name + " record of " + fields + " fields is at its start.",
                "Check the file, or choose another reader with --reader.");
    }

    private Optional<Consumer<Fields>> splitter(Fields line) {
        List<Consumer<Fields>> ways = new ArrayList<>();
        if (widths.length > 0) {
            ways.add(split -> split.split(widths));
        }
        Stream.of(Delimiter.values()).forEach(delimiter -> ways.add(split -> split.split(delimiter)));
        return ways.stream().filter(way -> {
            way.accept(line);
            return line.used() == fields && looksRight.test(line);
        }).findFirst();
    }
}
