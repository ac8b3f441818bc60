package org.plumbline.io.table;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Dates;
import org.plumbline.core.text.DecimalMarks;
import org.plumbline.core.text.Fields;
import org.plumbline.core.text.NumberColumn;
import org.plumbline.core.text.RecordLayout;
import org.plumbline.core.text.Spelling;
import org.plumbline.core.text.TypedNumbers;
import org.plumbline.core.text.Units;
import org.plumbline.core.time.GpsTime;

/**
 * GRAV-D's gravity without headings: a block's release (Table 13 of the manual's version 1, Table 6 of version 2.1),
 * or one flight's output from Newton (Table 12 of version 1), which has no line but may have the disturbance.
 */
public final class GravdReader implements TableReader {
    private static final Pattern LINE = Pattern.compile("[A-Za-z]{2}\\d{5}\\w?");
    private static final Pattern STAMP = Pattern.compile("(\\d{8})(\\d\\d)(\\d\\d)(\\d\\d)(\\d{3})");
    private static final RecordLayout RELEASE = layout(6, fields -> isPoint(fields, 1));
    private static final RecordLayout NAMED_RELEASE =
            layout(6, fields -> isPoint(fields, 1) && LINE.matcher(fields.text(0)).matches());
    private static final List<RecordLayout> FLIGHTS =
            List.of(layout(5, fields -> isPoint(fields, 0)), layout(6, fields -> isPoint(fields, 0)));
    private static final Declaration DECLARATION = Declaration.of("gravd", "GRAV-D release",
            "Line, time, latitude, longitude, ellipsoidal height and full-field gravity, with no headings.");

    private static RecordLayout layout(int fields, Predicate<Fields> looksRight) {
        return new RecordLayout("GRAV-D", fields, new int[0], looksRight);
    }

    /** Whether a time, a position and gravity follow one another from that field on. */
    private static boolean isPoint(Fields fields, int time) {
        double gravity = TypedNumbers.glance(fields, time + 4);
        return fields.areNumbers(time, time + 1) && TypedNumbers.isValue(fields, time + 1)
                && TypedNumbers.isValue(fields, time + 2) && (fields.isMissing(time + 3) || TypedNumbers.glance(fields,
                time + 3) < 1e5)
                && (gravity > 9.6e5 && gravity < 9.9e5 || time > 0 && fields.isMissing(time + 4));
    }

    /** Bare numbers could be in any order, so the lines or the file must be named as GRAV-D names them. */
    static boolean recognises(Source source) {
        return (source.name().contains("gravd") ? RELEASE : NAMED_RELEASE).recognises(source)
                || source.name().contains("_filt_v") && FLIGHTS.stream().anyMatch(flight -> flight.recognises(source));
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
    public int bid(Source source) {
        // These are results. In a flight's folder they would be taken for its trajectory.
        return recognises(source) ? IF_NAMED : NO;
    }

    @Override
    public Table read(Source source, ReadOptions options, Problems problems) throws IOException {
        RecordLayout layout = FLIGHTS.stream().filter(flight -> flight.recognises(source)).findFirst().orElse(RELEASE);
        int first = layout == RELEASE ? 1 : 0;
        DecimalMarks marks = new DecimalMarks(options);
        List<String> names = Stream.of(Names.LAT, Names.LON, Names.H, Names.GRAVITY, Names.DISTURBANCE)
                .limit(layout.fields() - first - 1L).toList();
        List<TypedNumbers> columns = names.stream().map(name -> new TypedNumbers(name, name, marks)).toList();
        NumberColumn times = new NumberColumn(Names.TIME, Unit.GPS_TIME);
        NumberColumn fileLines = new NumberColumn("", Unit.CODE);
        List<String> lines = new ArrayList<>();
        Set<Boolean> stamped = new HashSet<>();
        layout.read(source, problems, fields -> {
            lines.add(first == 0 ? "" : fields.text(0, lines.isEmpty() ? "" : lines.getLast()));
            times.add(timeOf(fields, first, stamped));
            for (int i = 0; i < columns.size(); i++) {
                columns.get(i).add(fields, first + 1 + i);
            }
            fileLines.add(fields.place().line());
        });
        Table table = Table.of(Stream.concat(Stream.of(times.finish()), IntStream.range(0, names.size())
                .mapToObj(i -> columns.get(i).finish(Units.of(names.get(i)).orElseThrow(), problems))).toList());
        NumberChannel numbers = fileLines.finish();
        new Plausibility(table, row -> source.place().at((int) numbers.get(row)), problems)
                .check(options, source.place());
        List<Channel> channels = new ArrayList<>(table.channels());
        boolean undated = !stamped.contains(true) && options.date().isEmpty();
        if (undated) {
            channels.set(0, table.numbers(Names.TIME).map(Unit.SECOND, seconds -> seconds).named(Names.TIME_OF_DAY));
        } else if (!stamped.contains(true)) {
            channels.set(0, onDay(table.values(Names.TIME), lines, options.date().get(), source.place(), problems));
        }
        if (first > 0) {
            channels.addFirst(TextChannel.of(Names.LINE, lines));
        }
        table = Table.of(channels).withFact(Names.PLATFORM, "airborne");
        return undated ? table.withFact(Names.UNDATED, "Give --date YYYY-MM-DD."
                + (first == 0 ? "" : " It is given to every line, though a block is flown over many days.")) : table;
    }

    /** GPS seconds for a stamp, which has too many digits to be read as a number; otherwise seconds of the day. */
    private static double timeOf(Fields fields, int index, Set<Boolean> stamped) {
        if (fields.isMissing(index)) {
            return Double.NaN;
        }
        String text = fields.text(index);
        Matcher stamp = STAMP.matcher(text);
        boolean whole = stamp.matches();
        List<LocalDate> days = whole ? Dates.readings(stamp.group(1)) : List.of();
        double seconds = !whole ? fields.tryNumber(index) : days.isEmpty() ? Double.NaN
                : Dates.clock(stamp.group(2) + ":" + stamp.group(3) + ":" + stamp.group(4) + "." + stamp.group(5));
        if (!(seconds >= 0 && seconds <= Times.LONGEST_DAY) || whole && Integer.parseInt(stamp.group(2)) > 23) {
            throw fields.error("The time is " + Spelling.quote(text) + ", which is neither seconds of a day nor "
                    + "yyyymmddHHMMSSFFF.", "Mend it. If a spreadsheet has rounded it, use the file as released.");
        }
        if (stamped.add(whole) && stamped.size() > 1) {
            throw fields.error("The times change here between seconds of the day and yyyymmddHHMMSSFFF.",
                    "Put each kind in a file of its own.");
        }
        return whole ? GpsTime.fromUtc(days.getFirst(), seconds).seconds() : seconds;
    }

    /** Each line starts on the day. Only within a line does a count that falls back mean midnight. */
    private static NumberChannel onDay(double[] seconds, List<String> lines, LocalDate day, Place place,
            Problems problems) {
        long count = lines.stream().distinct().count();
        if (count > 1) {
            problems.warn(place, "All " + count + " lines are put on " + day + ", though a block is flown over many "
                    + "days. The times of day are right, but the dates may not be. The block's KML of lines has them.");
        }
        double[] times = new double[seconds.length];
        double previous = Double.NaN;
        double added = 0;
        for (int row = 0; row < times.length; row++) {
            if (row > 0 && !lines.get(row).equals(lines.get(row - 1))) {
                previous = Double.NaN;
                added = 0;
            }
            added += seconds[row] < previous - 0.75 * GpsTime.DAY ? GpsTime.DAY : 0;
            previous = Double.isNaN(seconds[row]) ? previous : seconds[row];
            times[row] = Double.isNaN(seconds[row]) ? Double.NaN : GpsTime.fromUtc(day, seconds[row] + added).seconds();
        }
        return NumberChannel.of(Names.TIME, Unit.GPS_TIME, times);
    }
}
