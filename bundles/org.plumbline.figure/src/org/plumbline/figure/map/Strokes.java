package org.plumbline.figure.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.figure.Box;
import org.plumbline.figure.Polylines;
import org.plumbline.figure.SimplifiedLines;

/** A track as it is drawn in one view: steps of a few pixels, each with the mean of the values along it. */
final class Strokes {
    /** A line through x0, y0, x1, y1 and so on. */
    private record Stroke(int rgb, double[] points) {
    }

    private static final int NEUTRAL = -1;

    private final List<Stroke> strokes = new ArrayList<>();
    private final Course course;
    private final MapView view;
    private final Box reach;
    private final double step;
    private Polylines runs = new Polylines();
    private int colour = NEUTRAL;

    /** Takes a step, as x0, y0, x1, y1, and its value. */
    private interface Steps {
        void add(double[] segment, double value);
    }

    /** The step is in pixels. Without colours, the whole track is neutral. */
    Strokes(Course course, MapView view, ColourScale colours, boolean darkGround, double step) {
        this.course = course;
        this.view = view;
        this.step = step;
        reach = view.box().grown(4);
        walk((segment, value) -> add(segment,
                Double.isFinite(value) && !colours.isEmpty() ? colours.coarseRgb(value, darkGround) : NEUTRAL));
        flush();
    }

    private void walk(Steps steps) {
        double[] x = course.x();
        double[] y = course.y();
        double[] values = course.track().value();
        double least = step * view.scale() * step * view.scale();
        int start = 0;
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            if (Double.isNaN(x[i])) {
                start = i + 1;
                sum = 0;
                continue;
            }
            sum += values[i];
            boolean ends = i + 1 == x.length || Double.isNaN(x[i + 1]);
            boolean changes = !ends && Double.isFinite(values[i]) != Double.isFinite(values[i + 1]);
            boolean changed = i == start + 1 && Double.isFinite(values[i]) != Double.isFinite(values[start]);
            double dx = x[i] - x[start];
            double dy = y[i] - y[start];
            if (ends || changes || changed || dx * dx + dy * dy >= least) {
                double[] segment = reach.clip(view.pixelX(x[start]), view.pixelY(y[start]), view.pixelX(x[i]),
                        view.pixelY(y[i]));
                if (segment.length > 0) {
                    steps.add(segment, sum / (i - start + 1));
                }
                start = i;
                sum = values[i];
            }
        }
    }

    private void add(double[] segment, int rgb) {
        if (rgb != colour || !runs.endsAt(segment[0], segment[1])) {
            flush();
            colour = rgb;
        }
        runs.add(segment[0], segment[1]);
        runs.add(segment[2], segment[3]);
    }

    private void flush() {
        for (double[] run : runs.finish()) {
            strokes.add(new Stroke(colour, run.length > 2 ? run : new double[] {run[0], run[1], run[0] + 0.1, run[1]}));
        }
        runs = new Polylines();
    }

    Track track() {
        return course.track();
    }

    /** The parts without values, with no more points than can be seen. */
    List<double[]> neutral() {
        return strokes.stream().filter(s -> s.rgb == NEUTRAL).map(s -> SimplifiedLines.of(s.points)).toList();
    }

    /** The parts with values. */
    List<double[]> coloured() {
        return strokes.stream().filter(s -> s.rgb != NEUTRAL).map(Stroke::points).toList();
    }

    /** Adds the parts with values to those of their colours. */
    void sortInto(Map<Integer, List<double[]>> byColour) {
        strokes.stream().filter(s -> s.rgb != NEUTRAL)
                .forEach(s -> byColour.computeIfAbsent(s.rgb, _ -> new ArrayList<>()).add(s.points));
    }

    void addTo(MeanValues means) {
        walk((segment, value) -> {
            if (Double.isFinite(value)) {
                means.add(segment, value);
            }
        });
    }

    /** Writes the label just above the track, as near its top as there is room. */
    void labelOn(Labels labels, int rgb) {
        String text = track().label();
        if (text.isEmpty()) {
            return;
        }
        pointsOf(strokes).sorted(Comparator.comparingDouble(at -> at[1] + at[0] / 4))
                .anyMatch(at -> labels.write(text, at[0], at[1] - 0.7 * labels.em(), view.box(), rgb));
    }

    /**
     * Writes the label beyond either end of the coloured part, and never across it.
     *
     * @param beside whether it may stand beside the track, if the frame leaves no room at the ends
     */
    void label(Labels labels, int rgb, boolean beside) {
        String text = track().label();
        Box box = view.box();
        double em = labels.em();
        List<Stroke> coloured = strokes.stream().filter(s -> s.rgb != NEUTRAL).toList();
        List<Stroke> named = coloured.isEmpty() ? strokes : coloured;
        if (text.isEmpty() || named.isEmpty()) {
            return;
        }
        double[] first = named.getFirst().points;
        double[] last = named.getLast().points;
        double[] a = {first[0], first[1]};
        double[] b = {last[last.length - 2], last[last.length - 1]};
        double length = Math.max(1e-9, Math.hypot(b[0] - a[0], b[1] - a[1]));
        double dx = (b[0] - a[0]) / length;
        double dy = (b[1] - a[1]) / length;
        double clear = Math.min(labels.reach(text) / Math.abs(dx), em / 2 / Math.abs(dy)) + 0.3 * em;
        // The left or upper end comes first whichever way the line was flown, so that labels line up.
        boolean forwards = (Math.abs(dx) > Math.abs(dy) ? dx : dy) > 0;
        for (double side : forwards ? new double[] {-1, 1} : new double[] {1, -1}) {
            double[] end = side < 0 ? a : b;
            if (labels.write(text, end[0] + side * clear * dx, end[1] + side * clear * dy, box, rgb)) {
                return;
            }
        }
        // An end that is well inside the frame lacks room because of other names, and one more would crowd them.
        Box inner = box.grown(-2 * labels.reach(text));
        if (beside && !inner.contains(a[0], a[1]) && !inner.contains(b[0], b[1])) {
            List<double[]> points = pointsOf(named).toList();
            labelBeside(labels, rgb, forwards ? points : points.reversed(), dx, dy);
        }
    }

    /** Writes the label clear of a track that runs along dx and dy, at the first point where the frame holds it. */
    private void labelBeside(Labels labels, int rgb, List<double[]> points, double dx, double dy) {
        String text = track().label();
        double across = labels.reach(text);
        double down = labels.em() / 2;
        double clear = across * Math.abs(dy) + down * Math.abs(dx) + 0.25 * labels.em();
        // Above a track that runs across the map, and right of one that runs down it.
        double side = Math.abs(dx) > Math.abs(dy) ? Math.signum(dx) : Math.signum(dy);
        Box inside = view.box().grown(-0.2 * labels.em());
        points.stream().map(at -> new double[] {at[0] + side * clear * dy, at[1] - side * clear * dx})
                .filter(at -> inside.contains(new Box(at[0] - across, at[1] - down, at[0] + across, at[1] + down)))
                .findFirst().ifPresent(at -> labels.write(text, at[0], at[1], view.box(), rgb));
    }

    private static Stream<double[]> pointsOf(List<Stroke> some) {
        return some.stream().flatMap(s -> IntStream.range(0, s.points.length / 2)
                .mapToObj(i -> new double[] {s.points[2 * i], s.points[2 * i + 1]}));
    }
}
