package org.plumbline.io.lines;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.records.HeadedTable;
import org.plumbline.core.records.LineReader;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.io.values.Dates;

/**
 * MGD77T, in which NCEI keeps ships' tracks. The survey's header is in a {@code .h77t}, or above the records.
 *
 * <p>GRA_OBS has the Eötvös correction in it already. An empty time zone is taken for UTC. A platform that floats has
 * an {@code h_ortho} of 0, and any other has no height.
 */
public final class Mgd77tReader implements TableReader {
    private static final Declaration DECLARATION = Declaration.of("mgd77t", "MGD77T",
            "A ship's track: a .m77t of records, with its header above them or in a .h77t of the same name.");
    private static final String DATA = ".m77t";
    private static final String HEADER = ".h77t";
    private static final String SURVEY = "SURVEY_ID";
    private static final Map<String, String> CHANNELS = Map.of("GRA_OBS", Names.GRAVITY, "FREEAIR", Names.FREE_AIR,
            "CORR_DEPTH", Names.WATER_DEPTH);
    private static final Map<String, String> UNITS = Map.of("GRA_OBS", "mGal", "FREEAIR", "mGal", "EOTVOS", "mGal",
            "CORR_DEPTH", "m", "BAT_TTIME", "s", "MAG_TOT", "nT", "MAG_TOT2", "nT", "MAG_RES", "nT", "MAG_DICORR", "nT",
            "MAG_SDEPTH", "m");
    /** The header's fields, by their numbers in the specification. */
    private static final int PLATFORM_TYPE = 9;
    private static final int FORMULA_CODE = 47;
    private static final int DATUM_CODE = 49;
    private static final List<Map.Entry<Integer, String>> FACTS = List.of(Map.entry(6, "institution"),
            Map.entry(8, "vessel"), Map.entry(12, "cruise"), Map.entry(19, "positioning"), Map.entry(24, "meter"),
            Map.entry(51, "gravity_corrections"));
    private static final Map<String, String> FORMULAS = Map.of("1", "Heiskanen 1924", "2", "International 1930",
            "3", "IAG 1967", "4", "IAG 1980");
    private static final Map<String, String> DATUMS = Map.of("2", "Potsdam", "3", "IGSN71");
    /** The platform types that float: unspecified, a surface ship and a buoy. */
    private static final List<String> AFLOAT = List.of("", "1", "4");
    private static final String AIRCRAFT = "3";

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
        try (LineReader lines = LineReader.ofHead(source)) {
            for (int i = 0; i < 10 && lines.next(); i++) {
                if (Mgd77tRecords.isSignature(lines.text())) {
                    return CERTAIN;
                }
            }
            return source.name().endsWith(DATA) || !zipped(source, DATA).isEmpty() ? LIKELY : NO;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public List<Path> companions(Source source) throws IOException {
        String wanted = source.name().replaceFirst("\\.[^.]*$", "") + (source.name().endsWith(HEADER) ? DATA : HEADER);
        List<Path> found = new ArrayList<>();
        for (Path file : source.siblings(wanted)) {
            if (found.isEmpty() && Source.of(file).name().equals(wanted)) {
                found.add(file);
            }
        }
        return found;
    }

    @Override
    public Table read(Source source, ReadOptions options, Problems problems) throws IOException {
        Mgd77tRecords records = new Mgd77tRecords();
        List<Source> cruises = zipped(source, DATA);
        List<Source> parts = Stream.concat(zipped(source, HEADER).stream(), cruises.stream()).toList();
        for (Source part : cruises.isEmpty() ? List.of(source) : parts) {
            records.read(part, problems);
        }
        Source data = cruises.size() == 1 ? cruises.getFirst() : source;
        for (Path file : companions(source)) {
            Source other = Source.of(file);
            records.read(other, problems);
            data = other.name().endsWith(DATA) ? other : source;
        }
        Table written = records.table();
        if (written.size() == 0) {
            throw new BadInputException(source.place(), "It has no data records.",
                    "Put the cruise's .m77t beside its .h77t, under the same name.");
        }
        List<Channel> columns = new ArrayList<>(List.of(lines(written), times(written, records, data, problems)));
        written.without(List.of("TIMEZONE", "DATE", "TIME")).channels().stream().filter(Mgd77tReader::hasValues)
                .map(Mgd77tReader::labelled).forEach(columns::add);
        List<String> surveys = written.text(SURVEY).toList();
        Table table = CruiseReference.onGrs80(withHeader(Table.of(columns), surveys, records), surveys,
                survey -> new CruiseReference.Stated(coded(survey, FORMULA_CODE, FORMULAS, records),
                        coded(survey, DATUM_CODE, DATUMS, records)), data.place(), problems);
        HeadedTable headed = new HeadedTable(withoutBadValues(table.without(List.of(SURVEY)), data.place(), problems));
        CHANNELS.forEach(headed::alias);
        List.of("LINEID", "POINTID").forEach(headed::keepAsText);
        Table result = headed.interpret(data, options, problems);
        for (Map.Entry<String, String> fact : table.facts().entrySet()) {
            result = result.withFact(fact.getKey(), fact.getValue());
        }
        return result;
    }

    private static List<Source> zipped(Source archive, String ending) throws IOException {
        return List.copyOf(archive.members(name -> name.toLowerCase(Locale.ROOT).endsWith(ending)).values());
    }

    private static boolean hasValues(Channel channel) {
        return switch (channel) {
            case NumberChannel numbers -> Arrays.stream(numbers.toArray()).anyMatch(Double::isFinite);
            case TextChannel text -> text.toList().stream().anyMatch(cell -> !cell.isEmpty());
        };
    }

    private static Channel labelled(Channel channel) {
        return channel instanceof NumberChannel numbers
                ? numbers.labelled(new Unit(UNITS.getOrDefault(channel.name(), ""))) : channel;
    }

    /** A cruise is one line, unless each record names its own. Most name only those along which seismics were shot. */
    private static TextChannel lines(Table written) {
        List<String> surveys = written.text(SURVEY).toList();
        if (!written.has("LINEID") || written.text("LINEID").toList().contains("")) {
            return TextChannel.of(Names.LINE, surveys);
        }
        Map<String, String> shared = new HashMap<>();
        return TextChannel.of(Names.LINE, IntStream.range(0, written.size()).mapToObj(row -> shared
                .computeIfAbsent(surveys.get(row) + "-" + written.text("LINEID").get(row), same -> same)).toList());
    }

    /** TIME is hours and decimal minutes, as in 2359.6667. TIMEZONE is the hours to add to it for UTC. */
    private static NumberChannel times(Table written, Mgd77tRecords records, Source data, Problems problems) {
        NumberChannel zones = written.numbers("TIMEZONE");
        if (Arrays.stream(zones.toArray()).anyMatch(Double::isNaN)) {
            problems.note(data.place(), "Where TIMEZONE is empty, the time is taken for UTC.");
        }
        Map<String, List<LocalDate>> days = new HashMap<>();
        return NumberChannel.of(Names.TIME, Unit.GPS_TIME, written.size(), row -> {
            String date = written.text("DATE").get(row);
            double clock = written.numbers("TIME").get(row);
            double zone = Double.isNaN(zones.get(row)) ? 0 : zones.get(row);
            if (date.isEmpty() || Double.isNaN(clock)) {
                return Double.NaN;
            }
            List<LocalDate> day = days.computeIfAbsent(date, _ -> Dates.readings(date.replaceFirst("\\.0$", "")));
            if (day.size() != 1 || clock < 0 || clock > 2400 || clock % 100 > 60 || Math.abs(zone) > 24) {
                throw new BadInputException(data.place().at(records.lineOf(row)), "DATE " + date + ", TIME "
                        + Decimals.plain(clock) + " and TIMEZONE " + Decimals.plain(zone) + " are no time.",
                        "Write them as 19990412, as 1358.5 for 13:58:30, and as the hours to add for UTC.");
            }
            // Four decimals of a minute are 6 ms, so 2359.6667 is 23:59:40.
            double seconds = Decimals.round(3600 * (Math.floor(clock / 100) + zone) + 60 * (clock % 100), 2);
            long later = (long) Math.floor(seconds / GpsTime.DAY);
            return GpsTime.fromUtc(day.getFirst().plusDays(later), seconds - later * GpsTime.DAY).seconds();
        });
    }

    /** The table with what the headers say: the meter's height, and the facts. */
    private static Table withHeader(Table table, List<String> surveys, Mgd77tRecords records) {
        Function<Integer, List<String>> stated = field -> surveys.stream().distinct()
                .map(survey -> records.header(survey, field)).distinct().toList();
        Table result = table.withFact("survey", String.join(", ", surveys.stream().distinct().toList()));
        if (stated.apply(PLATFORM_TYPE).stream().anyMatch(AFLOAT::contains)) {
            result = result.with(NumberChannel.of(Names.H_ORTHO, Unit.METRE, table.size(),
                    row -> AFLOAT.contains(records.header(surveys.get(row), PLATFORM_TYPE)) ? 0 : Double.NaN))
                    .withFact(Names.PLATFORM, "ship");
        } else if (stated.apply(PLATFORM_TYPE).contains(AIRCRAFT)) {
            result = result.withFact(Names.PLATFORM, "airborne");
        }
        for (Map.Entry<Integer, String> fact : FACTS) {
            result = withFact(result, fact.getValue(), stated.apply(fact.getKey()).stream());
        }
        return result;
    }

    /** What a header's code stands for, or else the words in the field after it. */
    private static String coded(String survey, int field, Map<String, String> codes, Mgd77tRecords records) {
        return codes.getOrDefault(records.header(survey, field), records.header(survey, field + 1));
    }

    private static Table withFact(Table table, String name, Stream<String> values) {
        String text = values.filter(value -> !value.isEmpty()).distinct().collect(Collectors.joining("; "));
        return text.isEmpty() ? table : table.withFact(name, text);
    }

    /** Clears what the quality codes condemn. Gravity rests on the navigation, through the Eötvös correction. */
    private static Table withoutBadValues(Table table, Place place, Problems problems) {
        Table result = table;
        for (String field : Stream.of("GRA_OBS", "FREEAIR", "CORR_DEPTH").filter(table::has).toList()) {
            List<String> codes = field.equals("CORR_DEPTH") ? List.of("BAT_QUALCO")
                    : List.of("GRA_QUALCO", "NAV_QUALCO");
            NumberChannel given = table.numbers(field);
            IntPredicate bad = row -> !Double.isNaN(given.get(row))
                    && codes.stream().filter(table::has).anyMatch(code -> isBad(table.numbers(code).get(row)));
            long count = IntStream.range(0, table.size()).filter(bad).count();
            if (count > 0) {
                String kept = field + "_as_given";
                result = result.with(given.named(kept)).with(NumberChannel.of(field, given.unit(), table.size(),
                        row -> bad.test(row) ? Double.NaN : given.get(row)));
                problems.warn(place, field + " is left out in " + Spelling.count(count, "row") + ", where "
                        + String.join(" or ", codes) + " says that it is bad.",
                        Cure.of("To take it all the same, give ",
                        Setting.column(CHANNELS.getOrDefault(field, field), kept), "."));
            }
        }
        return result;
    }

    /** 1 to 3 are good, fair and poor. 4 is bad, and 5 and 6 are suspected by the contributor and the data centre. */
    private static boolean isBad(double code) {
        return code >= 4 && code <= 6;
    }
}
