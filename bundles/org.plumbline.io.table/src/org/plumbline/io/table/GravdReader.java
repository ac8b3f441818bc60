package org.plumbline.io.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.NumberColumn;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Undated;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.words.Spelling;
import org.plumbline.io.headings.Plausibility;
import org.plumbline.io.headings.Times;
import org.plumbline.io.input.ColumnMappings;
import org.plumbline.io.text.DecimalMarks;
import org.plumbline.io.text.Fields;
import org.plumbline.io.text.MissingValues;
import org.plumbline.io.text.RecordLayout;
import org.plumbline.io.text.TypedNumbers;
import org.plumbline.io.values.Dates;
import org.plumbline.io.values.Units;

/**
 * GRAV-D's gravity without headings: a block's release (Table 13 of the manual's version 1, Table 6 of version 2.1),
 * or one flight's output from Newton (Table 12 of version 1), which has no line but may have the disturbance.
 *
 * <p>A release is known by lines named like CN03507, or by GRAVD in the file's name. Newton's output is known by
 * {@code _filt_v} in its name. Stamps of the form yyyymmddHHMMSSFFF are UTC, and seconds of the day are taken to be.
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
            "Line, time, latitude, longitude, ellipsoidal height and full-field gravity, with no headings; or a "
            + "block's folder or zip, with its supplement.");

    private static RecordLayout layout(int fields, Predicate<Fields> looksRight) {
        return new RecordLayout("GRAV-D", fields, new int[0], looksRight);
    }

    /** Whether a time, a position and gravity follow one another from that field on. */
    private static boolean isPoint(Fields fields, int time) {
        double gravity = TypedNumbers.glance(fields, time + 4);
        return fields.areNumbers(time, time + 1) && TypedNumbers.isValue(fields, time + 1)
                && TypedNumbers.isValue(fields, time + 2) && (fields.isMissing(time + 3) || TypedNumbers.glance(fields,
                time + 3) < 1e5)
                && (gravity > 9.6e5 && gravity < 9.9e5 || time > 0 && (fields.isMissing(time + 4) || gravity <= -999));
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
    public boolean appliesColumns() {
        return true;
    }

    @Override
    public int bid(Source source) {
        // These are results. In a flight's folder they would be taken for its trajectory.
        return recognises(source) || GravdBlock.isZip(source) ? IF_NAMED : NO;
    }

    @Override
    public boolean takesFolder(Path folder) throws IOException {
        return !GravdBlock.filesIn(folder).isEmpty();
    }

    @Override
    public List<Path> companions(Source source) throws IOException {
        return Files.isDirectory(source.path()) ? GravdBlock.filesIn(source.path()) : List.of();
    }

    @Override
    public Table read(Source source, ReadOptions options, Problems problems) throws IOException {
        if (Files.isDirectory(source.path()) || GravdBlock.isZip(source)) {
            return GravdBlock.of(source).read(options, problems);
        }
        return ColumnMappings.apply(options.columns(), readFile(source, options, problems), source.place());
    }

    static Table readFile(Source source, ReadOptions options, Problems problems) throws IOException {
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
        NumberChannel numbers = fileLines.finish();
        IntFunction<Place> places = row -> source.place().at((int) numbers.get(row));
        List<Channel> channels = new ArrayList<>();
        if (first > 0) {
            channels.add(TextChannel.of(Names.LINE, lines));
        }
        long count = lines.stream().distinct().count();
        channels.add(stamped.contains(true) ? times.finish()
                : ofDay(times.finish(), count, options, source.place(), problems));
        for (int i = 0; i < names.size(); i++) {
            columns.get(i).requireDigits();
            NumberChannel values = columns.get(i).finish(Units.of(names.get(i)).orElseThrow(), problems);
            channels.add(MissingValues.clear(names.get(i), values, 1, false, places, problems));
        }
        Table table = Table.of(channels).withFact(Names.PLATFORM, "airborne");
        new Plausibility(table, places, problems).check(source.place());
        return table.has(Names.TIME) || count > 1 ? table : Undated.NO_DATE.markOn(table);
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

    /** Seconds of the day. The user's date holds for one line or flight, but a block is flown over many days. */
    private static NumberChannel ofDay(NumberChannel seconds, long lines, ReadOptions options, Place place,
            Problems problems) {
        Optional<LocalDate> day = options.date();
        if (lines > 1) {
            problems.report(new Problem(day.isPresent() ? Problem.Severity.WARNING : Problem.Severity.NOTE, place,
                    "The file does not say on which days its " + lines + " lines were flown, and one date cannot hold "
                    + "for all, so the times stay time_of_day.",
                    Cure.of("If you know the days, convert it to CSV, add a column headed date, and read that with ",
                    Setting.column("time", "time_of_day"), ".")));
        }
        if (lines > 1 || day.isEmpty()) {
            return seconds.labelled(Unit.SECOND).named(Names.TIME_OF_DAY);
        }
        double[] times = new double[seconds.size()];
        double previous = Double.NaN;
        double added = 0;
        for (int row = 0; row < times.length; row++) {
            double second = seconds.get(row);
            // A count that falls back by nearly a day has passed midnight.
            added += second < previous - 0.75 * GpsTime.DAY ? GpsTime.DAY : 0;
            previous = Double.isNaN(second) ? previous : second;
            times[row] = Double.isNaN(second) ? Double.NaN : GpsTime.fromUtc(day.get(), second + added).seconds();
        }
        return NumberChannel.of(Names.TIME, Unit.GPS_TIME, times);
    }
}
