package org.plumbline.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.audit.Audit;
import org.plumbline.audit.lines.Course;
import org.plumbline.audit.lines.Span;
import org.plumbline.audit.result.Failure;
import org.plumbline.audit.spec.Check;
import org.plumbline.figure.map.MapContent;
import org.plumbline.figure.map.MapDrawing;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.figure.map.Track;
import org.plumbline.geodesy.Vector;
import org.plumbline.report.draw.PageMap;
import org.plumbline.report.draw.Svg;
import org.plumbline.report.page.Html;

/** The lines that were checked, with the stretches that fail in a colour for each check. */
final class FailureMap {
    private static final int LINE = 0x9aa4b0;
    private static final int PLANNED = 0xd5dbe1;
    /** Okabe and Ito's colours, which most who are colour-blind can tell apart. */
    private static final List<Integer> COLOURS = List.of(0xd55e00, 0x0072b2, 0xcc79a7, 0x009e73, 0xe69f00);
    private static final int OTHER = 0x1c1f24;
    /** A stretch that is shorter than this part of the map gets a ring. */
    private static final double VISIBLE = 0.01;
    /** The part of its width that a stroke gains for each that is drawn over it. */
    private static final double WIDER = 0.5;
    private static final int MOST_RINGS = 1000;
    private static final int MOST_NAMED = 40;

    private final Audit audit;

    FailureMap(Audit audit) {
        this.audit = audit;
    }

    private static Track track(List<Vector> points, Track.Ink ink) {
        return Track.through(points.stream().map(Failure::placeOf).toList()).inked(ink);
    }

    /** @param map draws a map so many pixels wide */
    Html figure(BiFunction<MapContent, Integer, Html> map) {
        boolean few = audit.lines().size() <= MOST_NAMED;
        List<Failure> failures = audit.findings().failures();
        List<Track> tracks = new ArrayList<>();
        Track.Ink planned = new Track.Ink("planned", "planned", PLANNED, few ? 2.5 : 1);
        audit.contract().plan().tracks().forEach(plan -> tracks.add(track(thinned(plan.course()), planned)));
        Set<String> failing = failures.stream().map(failure -> failure.verdict().line()).collect(Collectors.toSet());
        Set<String> named = audit.lines().stream().map(line -> line.name())
                .filter(name -> few || failing.contains(name)).limit(MOST_NAMED).collect(Collectors.toSet());
        Track.Ink checked = new Track.Ink("line", "checked", LINE, few ? 1 : 0.4);
        audit.lines().stream().sorted(Comparator.comparing(line -> !failing.contains(line.name())))
                .forEach(line -> tracks.add(track(thinned(line.course()), checked)
                        .named(named.contains(line.name()) ? line.name() : "")));
        if (tracks.isEmpty() && failures.isEmpty()) {
            return Html.NONE;
        }
        double metres = 1000 * new MapDrawing(PageMap.content(tracks, ""), MapStyle.DEFAULT).kilometresAcross();
        addFailures(tracks, failures, VISIBLE * metres, few ? 3 : 1.5);
        return Html.figure("failure-map", map.apply(PageMap.content(tracks, "the lines"), Svg.WIDE),
                failures.isEmpty() ? "The lines that were checked. No stretch of them fails."
                        : "Where the checks fail. A ring marks a short stretch, or one row.");
    }

    /** Checks that fail over more are drawn first and wider, so that none hides another. */
    private static void addFailures(List<Track> tracks, List<Failure> failures, double visible, double width) {
        Map<Check, List<Failure>> byCheck = failures.stream().collect(Collectors.groupingBy(
                failure -> failure.verdict().check(), LinkedHashMap::new, Collectors.toList()));
        List<List<Failure>> ordered = byCheck.values().stream().sorted(Comparator.comparingDouble(
                own -> -own.stream().mapToDouble(failure -> failure.span().length()).sum())).toList();
        for (int i = 0; i < ordered.size(); i++) {
            List<Failure> own = ordered.get(i);
            int colour = i < COLOURS.size() ? COLOURS.get(i) : OTHER;
            String meaning = colour == OTHER ? "other checks" : own.getFirst().verdict().check().key();
            Track.Ink ink = new Track.Ink("failure", meaning, colour,
                    width * (1 + WIDER * Math.min(ordered.size() - 1 - i, 3)));
            own.forEach(failure -> tracks.add(track(pointsOf(failure), ink)));
            List<Vector> middles = own.stream().filter(failure -> failure.span().length() < visible)
                    .limit(MOST_RINGS).map(FailureMap::pointsOf).map(points -> points.get(points.size() / 2)).toList();
            tracks.add(track(middles, new Track.Ink("failure", "", colour, 1.8)).asDots());
        }
    }

    private static List<Vector> pointsOf(Failure failure) {
        Span span = failure.span();
        return span.length() > 0 ? thinned(failure.course().part(span.from(), span.to()))
                : List.of(failure.course().pointAt(span.from()));
    }

    /** No more points than a line across the map has pixels to show. */
    private static List<Vector> thinned(Course course) {
        int pieces = Math.clamp(course.points().size() - 1, 1, 200);
        return IntStream.rangeClosed(0, pieces)
                .mapToObj(piece -> course.pointAt(course.start() + course.length() * piece / pieces)).toList();
    }
}
