package org.plumbline.io.tags;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.LogChannels;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Fields;
import org.plumbline.core.text.NumberColumn;
import org.plumbline.core.text.Spelling;
import org.plumbline.core.text.TextLines;

/** {@code meta_f##.txt} (Table 8): the still readings, then each line with its start and end in UTC. */
public final class FlightLogReader implements TableReader {
    private static final Declaration DECLARATION = Declaration.of("tags-flight-meta", "GRAV-D flight metadata",
            "meta_f##.txt: the still readings before and after a flight, and when each line starts and ends.");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Role role() {
        return Role.FLIGHT_LOG;
    }

    @Override
    public int bid(Source source) {
        if (source.name().matches("meta_f\\w*\\.(txt|csv)")) {
            return CERTAIN;
        }
        try (TypedLines lines = new TypedLines(TextLines.ofHead(source))) {
            boolean stills = lines.next() && isStillReading(lines) && lines.next() && isStillReading(lines);
            return stills && (!lines.next() || isLine(lines)) ? LIKELY : NO;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Table read(Source source, ReadOptions options, Problems problems) throws IOException {
        List<String> names = new ArrayList<>();
        NumberColumn start = new NumberColumn(LogChannels.START, Unit.SECOND);
        NumberColumn end = new NumberColumn(LogChannels.END, Unit.SECOND);
        NumberColumn reading = new NumberColumn(LogChannels.STILL_READING, Unit.MGAL);
        NumberColumn number = new NumberColumn(LogChannels.FILE_LINE, Unit.CODE);
        try (TypedLines lines = new TypedLines(TextLines.open(source, problems))) {
            Fields fields = lines.fields();
            int digits = 0;
            while (lines.next()) {
                boolean line = isLine(lines);
                if (line || isStillReading(lines)) {
                    lines.refuseIfCut(line ? fields.text(2).split(":").length < fields.text(1).split(":").length
                            : fields.text(1).length() < digits);
                    digits = line ? digits : fields.text(1).length();
                    names.add(line ? fields.text(0) : "");
                    start.add(fields.tryClock(line ? 1 : 0));
                    end.add(line ? fields.tryClock(2) : Double.NaN);
                    reading.add(line ? Double.NaN : fields.tryNumber(1));
                    number.add(lines.place().line());
                } else if (names.isEmpty() && !lines.text().matches(".*(\\d:\\d|\\d{4}[.,]\\d).*")) {
                    problems.note(lines.place(), "This was taken for a title and passed over.");
                } else {
                    throw fields.error(Spelling.quote(lines.text()) + " is neither a still reading nor a line.",
                            "Write 'HH:MM:SS reading' or 'name HH:MM:SS HH:MM:SS', in UTC.");
                }
            }
        }
        if (names.isEmpty()) {
            throw new BadInputException(source.place(), "It has no still reading and no line.",
                    "Write 'HH:MM:SS reading' for before and after the flight, then 'name start end' for each line.");
        }
        return Table.of(List.of(TextChannel.of(Names.LINE, names), start.finish(), end.finish(), reading.finish(),
                number.finish()));
    }

    private static boolean isStillReading(TypedLines lines) {
        return lines.splitsInto(2, fields -> !Double.isNaN(fields.tryClock(0)) && fields.areNumbers(1, 2));
    }

    private static boolean isLine(TypedLines lines) {
        return lines.splitsInto(3, fields -> !fields.text(0).isEmpty()
                && !Double.isNaN(fields.tryClock(1) + fields.tryClock(2)));
    }
}
