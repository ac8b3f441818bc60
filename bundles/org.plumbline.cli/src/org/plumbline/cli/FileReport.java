package org.plumbline.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.files.Input;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.text.Spelling;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.time.Sampling;

/** What {@code info} has to say about a table. */
record FileReport(Input input, Table table, Optional<Timing> timing, List<Problem> problems) implements Report {
    private static final int MOST_LISTED = 10;

    /** The times of a file; where it lacks its date, {@code dated} is false and they are its own seconds. */
    record Timing(boolean dated, double first, double last, Sampling sampling) {
        Object show(double time) {
            return dated ? new GpsTime(time).toString() : (Object) Decimals.round(time, 6);
        }

        double rate() {
            return Double.isNaN(sampling.interval()) ? Double.NaN
                    : new BigDecimal(1 / sampling.interval()).round(new MathContext(5)).doubleValue();
        }
    }

    static FileReport of(Input input, ReadOptions options) {
        List<Problem> found = new ArrayList<>();
        Problems problems = found::add;
        Table table = input.read(options, problems);
        Place place = input.source().place();
        if (table.facts().containsKey(Names.UNDATED)) {
            problems.warn(place, "The file does not say which day its times are in. "
                    + table.facts().get(Names.UNDATED));
        }
        Optional<NumberChannel> clock =
                table.only(List.of(Names.TIME, "seconds_of_week", Names.TIME_OF_DAY, "sow")).channels()
                .stream().filter(NumberChannel.class::isInstance).map(NumberChannel.class::cast).findFirst();
        Optional<Timing> timing = clock.flatMap(channel -> {
            double[] times = Arrays.stream(channel.toArray()).filter(Double::isFinite).toArray();
            if (times.length < table.size()) {
                problems.warn(place, "There is no time in " + Spelling.count(table.size() - times.length, "row") + ".");
            }
            DoubleSummaryStatistics span = Arrays.stream(times).summaryStatistics();
            return times.length == 0 ? Optional.empty() : Optional.of(
                    new Timing(channel.name().equals(Names.TIME), span.getMin(), span.getMax(), Sampling.of(times)));
        });
        return new FileReport(input, table, timing, found);
    }

    @Override
    public Map<String, Object> toMap() {
        Map<String, Object> map = new LinkedHashMap<>();
        map.put("file", input.path());
        map.put("reader", input.reader().declaration().id());
        map.put("format", input.reader().declaration().label());
        map.put("rows", table.size());
        timing.ifPresent(times -> {
            map.put(times.dated() ? "start" : "start_s", times.show(times.first()));
            map.put(times.dated() ? "end" : "end_s", times.show(times.last()));
            map.put("rate_hz", times.rate());
            map.put("gaps", times.sampling().gaps().stream().map(gap -> new TreeMap<>(Map.of("after",
                    times.show(gap.start().seconds()), "seconds", Decimals.round(gap.duration(), 3)))).toList());
            map.put("repeated_times", times.sampling().repeated());
            map.put("backward_times", times.sampling().backward());
        });
        if (table.has(Names.CLAMPED)) {
            map.put("clamped_rows", clamped());
        }
        map.put("lines", lines());
        map.put("channels", table.channels().stream().map(channel -> new TreeMap<>(Map.of("name", channel.name(),
                "heading", channel.heading(), "unit", unitOf(channel), "missing", missing(channel)))).toList());
        map.put("facts", facts());
        map.put("problems", problemMaps());
        return map;
    }

    @Override
    public String toText() {
        StringBuilder text = new StringBuilder(input.path().toString());
        BiConsumer<String, Object> row = Report.rowsOf(text);
        row.accept("format", input.reader().declaration().label() + " (--reader " + input.reader().declaration().id()
                + ")");
        row.accept("rows", table.size());
        timing.ifPresent(times -> {
            Sampling sampling = times.sampling();
            row.accept("span", times.show(times.first()) + " to " + times.show(times.last()));
            row.accept("rate", Double.isNaN(times.rate()) ? "unknown" : Decimals.plain(times.rate()) + " Hz");
            row.accept("gaps", sampling.gaps().isEmpty() ? "none" : listed(sampling.gaps().stream().map(gap ->
                    Decimals.plain(Decimals.round(gap.duration(), 3)) + " s after " + times.show(gap.start().seconds()))
                    .toList()));
            if (sampling.repeated() + sampling.backward() > 0) {
                row.accept("disorder", Spelling.count(sampling.repeated(), "repeated time") + ", "
                        + Spelling.count(sampling.backward(), "step") + " backward");
            }
        });
        if (table.has(Names.CLAMPED)) {
            row.accept("clamped", Spelling.count(clamped(), "row"));
        }
        if (!lines().isEmpty()) {
            row.accept("lines", listed(lines()));
        }
        row.accept("channels", table.channels().stream().map(FileReport::describe).collect(Collectors.joining(", ")));
        facts().forEach((name, value) -> row.accept(name.replace('_', ' '), value));
        problems.forEach(problem -> row.accept(problem.severity().name().toLowerCase(Locale.ROOT), problem));
        return text.toString();
    }

    private static String listed(List<String> items) {
        return items.size() + ": " + items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (items.size() > MOST_LISTED ? ", ..." : "");
    }

    private Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>(table.facts());
        facts.remove(Names.UNDATED);
        return facts;
    }

    private long clamped() {
        return Arrays.stream(table.values(Names.CLAMPED)).filter(flag -> flag > 0).count();
    }

    private List<String> lines() {
        return !table.has(Names.LINE) ? List.of()
                : table.text(Names.LINE).toList().stream().filter(name -> !name.isEmpty()).distinct().toList();
    }

    private static String describe(Channel channel) {
        String remarks = Stream.of(channel.heading().equalsIgnoreCase(channel.name()) ? ""
                : "from " + channel.heading(),
                unitOf(channel), missing(channel) == 0 ? "" : missing(channel) + " missing")
                .filter(remark -> !remark.isEmpty()).collect(Collectors.joining("; "));
        return channel.name() + (remarks.isEmpty() ? "" : " (" + remarks + ")");
    }

    private static String unitOf(Channel channel) {
        return channel instanceof NumberChannel numbers && !List.of(Unit.GPS_TIME, Unit.CODE).contains(numbers.unit())
                ? numbers.unit().symbol() : "";
    }

    private static long missing(Channel channel) {
        return switch (channel) {
            case NumberChannel numbers -> Arrays.stream(numbers.toArray()).filter(Double::isNaN).count();
            case TextChannel text -> text.toList().stream().filter(String::isEmpty).count();
        };
    }
}
