package org.plumbline.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.crossover.Analysis;
import org.plumbline.crossover.Crossing;
import org.plumbline.crossover.CrossoverSummary;
import org.plumbline.crossover.Levelling;
import org.plumbline.crossover.LineCorrection;
import org.plumbline.crossover.LinePair;
import org.plumbline.crossover.Misfit;
import org.plumbline.crossover.Profiles;
import org.plumbline.crossover.track.SurveyLine;
import org.plumbline.figure.Numerals;
import org.plumbline.figure.map.MapContent;
import org.plumbline.figure.map.Track;
import org.plumbline.report.draw.Chart;
import org.plumbline.report.draw.PageMap;
import org.plumbline.report.draw.Svg;
import org.plumbline.report.page.Html;
import org.plumbline.report.page.HtmlTable;

/** How well the lines agree where they cross and where they repeat, as the survey step finds it. */
record CrossoverSections(ReportedSurvey survey) {
    private static final int SHOWN = 12;
    private static final int MOST_GROUPS = 4;

    Section crossings() {
        return new Section("crossovers", "Crossovers", survey.analysis().map(this::crossings)
                .orElseGet(this::unanalysed));
    }

    Section repeats() {
        return new Section("repeats", "Repeat lines", survey.analysis().map(this::repeats)
                .orElseGet(this::unanalysed));
    }

    private Html unanalysed() {
        if (survey.flown().drawn().isEmpty()) {
            return survey.absent("The table has no lines to compare.", "If a column names them, say which:",
                    Setting.column(Names.LINE));
        }
        return survey.absent("The lines cannot be compared.",
                survey.contents().comparison().error().map(survey::message).orElse(""));
    }

    /** A heading or title with the unit of what is compared. */
    static String titled(String title, Analysis analysis) {
        return Numerals.title(title, analysis.quantity().unit().symbol());
    }

    private Html crossings(Analysis analysis) {
        CrossoverSummary words = new CrossoverSummary(analysis);
        if (analysis.misfit().count() == 0) {
            return Html.all(Html.paragraph(words.lines() + " " + words.adjacent()), survey.absent(words.crossings(),
                    "Fly a line across the others, far enough past them that the filter leaves results at each "
                    + "crossing."), Html.paragraph(words.levelling()), offsets(analysis));
        }
        List<Crossing> counted = analysis.crossings().stream().filter(Crossing::counts).toList();
        double[] differences = counted.stream().mapToDouble(Crossing::difference).toArray();
        String title = titled("Difference", analysis);
        List<Map.Entry<String, Misfit>> byLine = analysis.misfitByLine().entrySet().stream()
                .filter(line -> line.getValue().count() > 0)
                .sorted(Comparator.comparingDouble(line -> -line.getValue().rms())).toList();
        return Html.all(Html.of("p class=\"intro\"", String.join(" ", words.lines(), words.crossings(),
                words.adjacent())),
                Html.paragraph(words.levelling()), offsets(analysis),
                Html.of("p id=\"accuracy\"", survey.contents().accuracy().orElseThrow().statement()),
                Html.pairs(List.of(map(counted.stream().mapToDouble(one -> one.meeting().lat()).toArray(),
                        counted.stream().mapToDouble(one -> one.meeting().lon()).toArray(), differences, title),
                        histogram(differences, title))),
                new HtmlTable<>("crossover-table", byLine).name("Line", Map.Entry::getKey).number("Crossings", 0,
                line -> line.getValue().count())
                        .number(titled("Mean", analysis), 2, line -> line.getValue().mean())
                        .number("Standard deviation", 2, line -> line.getValue().deviation()).number("RMS", 2,
                        line -> line.getValue().rms())
                        .number("Outliers", 0, line -> line.getValue().outliers()).show(SHOWN),
                Html.note(words.method() + " The table has each line minus those that it crosses, the worst first."));
    }

    /** What was fitted to each flight; nothing unless the flights were levelled. */
    private static Html offsets(Analysis analysis) {
        List<LineCorrection> flights = analysis.levelling().map(Levelling::flights).orElse(List.of());
        if (flights.isEmpty()) {
            return Html.NONE;
        }
        return Html.all(new HtmlTable<>("flight-offsets", flights).name("Flight", LineCorrection::flight)
                .name("Group", one -> one.group() == 0 ? "not levelled" : Integer.toString(one.group()))
                .number("Crossings", 0, LineCorrection::crossings).number("Overlaps", 0, LineCorrection::overlaps)
                .number(titled("Offset", analysis), 2, LineCorrection::bias).show(SHOWN),
                Html.note("Each offset is subtracted. Only those of one group can be compared."));
    }

    private Html map(double[] lat, double[] lon, double[] differences, String title) {
        Track.Ink faint = new Track.Ink("lines", "", Svg.INKS.shade(0.3), 0.6);
        List<Track> tracks = Stream.concat(survey.finals().tracks().stream().map(line -> line.inked(faint)),
                Stream.of(Track.dots("", lat, lon, differences, List.of()))).toList();
        return Html.figure("crossover-map", survey.map(PageMap.content(tracks, title)
                .withKind(MapContent.Kind.DIFFERENCES), Svg.NARROW), "The crossings, before any levelling.");
    }

    private static Html histogram(double[] differences, String title) {
        double reach = Math.max(0.01, Arrays.stream(differences).map(Math::abs).max().orElse(0));
        double width = Numerals.roundUp(reach / Math.clamp(Math.sqrt(differences.length) * 1.5, 5, 30));
        Map<Long, Long> bins = Arrays.stream(differences).boxed()
                .collect(Collectors.groupingBy(value -> Math.round(value / width),
                TreeMap::new, Collectors.counting()));
        Chart chart = new Chart(Svg.NARROW, 200, new Chart.Range(-reach - width, reach + width),
                new Chart.Range(0, 1.08 * Math.max(5, Collections.max(bins.values()))), "Crossings");
        bins.forEach((bin, count) -> chart.bar(Svg.INKS.series(0), (bin - 0.5) * width, (bin + 0.5) * width, count));
        return Html.figure("histogram", chart.finish(title), "All that count, in steps of " + Numerals.toStep(width,
                width) + ".");
    }

    private Html repeats(Analysis analysis) {
        List<LinePair> pairs = analysis.repeats().pairs().stream().filter(pair -> pair.agreement().count() > 0)
                .sorted(Comparator.comparingDouble(pair -> -pair.agreement().rms())).toList();
        if (pairs.isEmpty()) {
            return survey.absent("No line has results from two passes.",
                    "Fly one again, best on another day and the other way.");
        }
        List<Profiles> groups = analysis.repeats().groups();
        Map<SurveyLine, Profiles> groupOf = new HashMap<>();
        groups.forEach(group -> group.lines().forEach(line -> groupOf.put(line, group)));
        List<Html> charts = pairs.stream().flatMap(pair -> Stream.ofNullable(groupOf.get(pair.a()))).distinct()
                .limit(MOST_GROUPS)
                .map(group -> passes(group, analysis, groups.size() == 1 ? Svg.WIDE : Svg.NARROW)).toList();
        return Html.all(groups.size() == 1 ? Html.all(charts) : Html.pairs(charts), new HtmlTable<>("repeat-table",
                pairs).name("Line a", pair -> pair.a().name())
                .name("Line b", pair -> pair.b().name()).name("Flown", pair -> pair.opposite() ? "opposite"
                : "same way")
                .number("Shared (km)", 1, pair -> pair.length() / 1000).number("Apart (m)", 0, LinePair::separation)
                .number(titled("Mean", analysis), 2, pair -> pair.agreement().mean())
                .number("Standard deviation", 2, pair -> pair.agreement().deviation()).number("RMS", 2,
                pair -> pair.agreement().rms())
                .number("Correlation", 4, pair -> pair.agreement().correlation()).show(SHOWN),
                Html.note(new CrossoverSummary(analysis).method()
                + " They are from before any levelling. The worst pair is first."
                + (groups.size() > MOST_GROUPS
                        ? " The charts are of the " + MOST_GROUPS + " worst of " + groups.size() + " repeated lines."
                        : "")));
    }

    private static Html passes(Profiles group, Analysis analysis, int width) {
        double[] km = Arrays.stream(group.distance()).map(metres -> metres / 1000).toArray();
        Chart chart = new Chart(width, 190, Chart.Range.of(0.1, Arrays.stream(km)), Chart.Range.of(0.01,
                group.values().stream().flatMapToDouble(Arrays::stream)).padded(),
                titled(analysis.quantity().fullField() ? "Disturbance" : analysis.quantity().name(), analysis));
        SequencedMap<String, Integer> key = new LinkedHashMap<>();
        for (int i = 0; i < group.lines().size(); i++) {
            chart.curve("curve", Svg.INKS.series(i), km, group.values().get(i));
            key.put(group.lines().get(i).name(), Svg.INKS.series(i));
        }
        chart.key(key);
        return Html.of("figure", chart.finish("km along " + group.lines().getFirst().name()));
    }
}
