package org.plumbline.figure.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plumbline.figure.DrawingSurface;
import org.plumbline.figure.Palette;
import org.plumbline.figure.Pen;

/** A map's lines and points in one view. On a coloured grid they are plain, and elsewhere coloured by their values. */
final class TrackLayer {
    /** About as many strokes as can be drawn while the map still follows the pointer. */
    private static final double STROKES = 6000;
    /** Lines longer than this in all, in units of the drawing, are averaged if they lie closer than the gap. */
    private static final double LONG = 10_000;
    private static final double GAP = 3;
    /** Line by line, a reflight covers its original. Of more lines than this, each colour is drawn at once. */
    private static final int MOST_LAYERS = 60;
    /** A survey that is narrower than this many names would be hidden by them. */
    private static final double NAMES_ACROSS = 3;
    /** In ems: lines that lie so far apart have room for a name between them. */
    private static final double NAME_GAP = 2;
    /** Over a grid, lines that lie so far apart are bolder than any contour. Closer ones would hide the grid. */
    private static final double BOLD_GAP = 10;

    private final MapView view;
    private final Palette inks;
    private final ColourScale colours;
    private final boolean onGrid;
    private final boolean named;
    private final List<Strokes> plain = new ArrayList<>();
    private final List<Strokes> chosen = new ArrayList<>();
    private final List<Dots> dots;
    private final double width;
    /** The longer side of the survey, in units of the drawing. */
    private final double surveySize;
    private final boolean dense;
    private final boolean bold;
    private final boolean roomBetween;

    TrackLayer(MapDrawing map, MapView view, Palette inks, Set<String> selected, double em) {
        this.view = view;
        this.inks = inks;
        colours = map.trackColours();
        surveySize = map.kilometresAcross() / view.scale();
        onGrid = map.coloursGrids();
        named = !onGrid || map.content().hasRelief();
        List<Course> lines = map.tracks().stream().filter(course -> !course.track().dots()).toList();
        double[] seen = lengthAndArea(lines);
        double apart = seen[1] / Math.max(1, seen[0]);
        dense = !colours.isEmpty() && seen[0] > LONG && apart < GAP;
        // The box about one or two lines has no area to speak of.
        boolean few = seen[0] < view.box().width() + view.box().height();
        bold = !named && (few || apart > BOLD_GAP);
        roomBetween = few || apart > NAME_GAP * em;
        // Lines are as wide as they can be without running together.
        width = seen[0] > LONG / 4 ? Math.clamp(0.55 * apart, 1.5, 4) : 4;
        double step = colours.isEmpty() ? 2 : Math.clamp(seen[0] / STROKES, 2, 8);
        for (Course course : lines) {
            (selected.contains(course.track().id()) ? chosen : plain)
                    .add(new Strokes(course, view, colours, inks.dark(), step));
        }
        dots = map.tracks().stream().filter(course -> course.track().dots())
                .map(course -> new Dots(course, view, em)).toList();
    }

    /** Roughly how much line is in sight, coloured or over a grid, and the area of the box about it. */
    private double[] lengthAndArea(List<Course> lines) {
        double length = 0;
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        DoubleSummaryStatistics down = new DoubleSummaryStatistics();
        for (Course course : lines) {
            double[] x = course.x();
            double[] y = course.y();
            int stride = 1 + x.length / 200;
            for (int i = stride; i < x.length; i += stride) {
                double[] part = view.box().clip(view.pixelX(x[i - stride]), view.pixelY(y[i - stride]),
                        view.pixelX(x[i]), view.pixelY(y[i]));
                if (part.length > 0 && (onGrid || Double.isFinite(course.track().value()[i]))) {
                    length += Math.sqrt(Math.pow(part[2] - part[0], 2) + Math.pow(part[3] - part[1], 2));
                    across.accept(part[0]);
                    down.accept(part[1]);
                }
            }
        }
        return new double[] {length, (across.getMax() - across.getMin()) * (down.getMax() - down.getMin())};
    }

    void draw(DrawingSurface paper) {
        Pen thin = onGrid ? new Pen(inks.text(), 0.7).faded(0.65) : new Pen(inks.shade(0.42), 0.8);
        Pen neutral = bold ? new Pen(inks.text(), 1.2) : thin;
        Map<Optional<Track.Ink>, List<double[]>> byInk = new LinkedHashMap<>();
        plain.forEach(line -> byInk.computeIfAbsent(line.track().ink(), _ -> new ArrayList<>())
                .addAll(line.neutral()));
        if (bold) {
            // A pale edge shows them on dark colours, and sets them apart from contours.
            paper.group("line-edges", () -> paper.stroke(new Pen(inks.background(), 2.8).faded(0.55),
                    byInk.getOrDefault(Optional.empty(), List.of())));
        }
        byInk.forEach((ink, runs) -> paper.group(ink.map(Track.Ink::kind).orElse("lines"),
                () -> paper.stroke(ink.map(own -> new Pen(own.rgb(), own.width())).orElse(neutral), runs)));
        paper.group("values", () -> drawValues(paper));
        drawChosen(paper);
        for (Dots some : dots) {
            if (onGrid && some.isPlain()) {
                some.drawSmall(paper, inks.text());
            } else {
                paper.group("points", () -> some.draw(paper, colours, inks));
            }
        }
    }

    private void drawValues(DrawingSurface paper) {
        if (dense) {
            MeanValues means = new MeanValues(view, GAP / 2, paper.pixelsPerUnit());
            plain.forEach(line -> line.addTo(means));
            means.draw(paper, colours, inks.dark());
        } else if (plain.size() > MOST_LAYERS) {
            drawColoured(paper, plain);
        } else {
            plain.forEach(line -> drawColoured(paper, List.of(line)));
        }
    }

    private void drawColoured(DrawingSurface paper, List<Strokes> lines) {
        Map<Integer, List<double[]>> byColour = new LinkedHashMap<>();
        lines.forEach(line -> line.sortInto(byColour));
        byColour.forEach((rgb, runs) -> paper.stroke(new Pen(rgb, width), runs));
    }

    private void drawChosen(DrawingSurface paper) {
        for (Strokes line : chosen) {
            if (onGrid) {
                paper.stroke(new Pen(inks.background(), 5), line.neutral());
            }
            paper.stroke(onGrid ? new Pen(inks.cut(), 3) : new Pen(inks.text(), 1), line.neutral());
        }
        chosen.forEach(line -> paper.stroke(new Pen(inks.text(), width + 6), line.coloured()));
        chosen.forEach(line -> paper.stroke(new Pen(inks.background(), width + 2), line.coloured()));
        chosen.forEach(line -> drawColoured(paper, List.of(line)));
    }

    /** Names the lines where there is room: the selected ones first, then those that are drawn boldest. */
    void label(Labels labels) {
        dots.stream().filter(_ -> !onGrid).forEach(some -> some.reserve(labels));
        chosen.forEach(line -> line.label(labels, inks.text(), true));
        plain.stream().filter(line -> named && NAMES_ACROSS * 2 * labels.reach(line.track().label()) <= surveySize)
                .sorted(Comparator.comparingDouble(line -> -line.track().ink().map(Track.Ink::width).orElse(0.0)))
                .forEach(line -> line.label(labels, inks.shade(0.85), roomBetween));
    }
}
