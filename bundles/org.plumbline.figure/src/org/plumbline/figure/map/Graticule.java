package org.plumbline.figure.map;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.figure.Box;
import org.plumbline.figure.DrawingSurface;
import org.plumbline.figure.Numerals;
import org.plumbline.figure.Palette;
import org.plumbline.figure.Pen;
import org.plumbline.figure.Polylines;
import org.plumbline.figure.SimplifiedLines;
import org.plumbline.figure.TextStyle;

/** A view's frame and axes: parallels and meridians at round degrees, or round eastings and northings. */
public final class Graticule {
    private static final int PROBES = 12;
    private static final int SEGMENTS = 96;
    /** A tick's length in ems. */
    private static final double TICK = 0.3;

    private record Line(boolean meridian, String label, List<double[]> runs) {
    }

    private final MapView view;
    private final Box box;
    private final List<Line> lines = new ArrayList<>();

    Graticule(MapView view, double em) {
        this.view = view;
        box = view.box();
        switch (view.projection()) {
            case GridPlane _ -> addEastingsAndNorthings(em);
            case PlateCarree(double meridian) -> addStraightDegrees(meridian, em);
            case Azimuthal _ -> addParallelsAndMeridians(em);
        }
    }

    private void addStraightDegrees(double meridian, double em) {
        double degree = PlateCarree.DEGREE;
        double step = roundDegrees(3.5 * em * view.scale() / degree);
        double across = box.width() / 2 * view.scale();
        double down = box.height() / 2 * view.scale();
        double lonStep = step == 30 && 30 * degree / view.scale() < 3.5 * em ? 60 : step;
        for (double lon : Numerals.multiples(lonStep, meridian + Math.max(-180, (view.x() - across) / degree),
                meridian + Math.min(180, (view.x() + across) / degree))) {
            double x = view.pixelX((lon - meridian) * degree);
            lines.add(new Line(true, longitude(lon, lonStep),
                    List.of(new double[] {x, box.top(), x, box.bottom()})));
        }
        for (double lat : Numerals.multiples(step, Math.max(-90, (view.y() - down) / degree),
                Math.min(90, (view.y() + down) / degree))) {
            double y = view.pixelY(lat * degree);
            lines.add(new Line(false, latitude(lat, step), List.of(new double[] {box.left(), y, box.right(), y})));
        }
    }

    private void addEastingsAndNorthings(double em) {
        double step = Numerals.roundUp(Math.min(4 * em, Math.min(box.width(), box.height()) / 6) * view.scale());
        double across = box.width() / 2 * view.scale();
        double down = box.height() / 2 * view.scale();
        for (double east : Numerals.multiples(step, view.x() - across, view.x() + across)) {
            double x = view.pixelX(east);
            lines.add(new Line(true, Numerals.toStep(east, step),
                    List.of(new double[] {x, box.top(), x, box.bottom()})));
        }
        for (double north : Numerals.multiples(step, view.y() - down, view.y() + down)) {
            double y = view.pixelY(north);
            lines.add(new Line(false, Numerals.toStep(north, step),
                    List.of(new double[] {box.left(), y, box.right(), y})));
        }
    }

    private void addParallelsAndMeridians(double em) {
        // Longitudes are counted from the view's own, so that they run on across the antimeridian.
        double middle = view.place(box.centreX(), box.centreY())[1];
        double south = 90;
        double north = -90;
        double west = 0;
        double east = 0;
        for (int i = 0; i <= PROBES; i++) {
            for (int j = 0; j <= PROBES; j++) {
                double[] place = view.place(box.left() + box.width() * i / PROBES,
                        box.top() + box.height() * j / PROBES);
                if (!Double.isNaN(place[0])) {
                    south = Math.min(south, place[0]);
                    north = Math.max(north, place[0]);
                    west = Math.min(west, Math.IEEEremainder(place[1] - middle, 360));
                    east = Math.max(east, Math.IEEEremainder(place[1] - middle, 360));
                }
            }
        }
        // A small frame still gets two numbers on each axis.
        double latStep = roundDegrees(Math.toDegrees(Math.min(3.5 * em, box.height() / 5) * view.scale()
                / Azimuthal.RADIUS));
        south = shows(-90) ? -90 : Math.max(-90, south - latStep / 2);
        north = shows(90) ? 90 : Math.min(90, north + latStep / 2);
        boolean round = shows(90) || shows(-90) || east - west > 270;
        double lonStep = round ? 30 : roundDegrees((east - west) * Math.min(5 * em / box.width(), 0.2));
        west = round ? -180 : middle + west - lonStep / 2;
        east = round ? 180 : middle + east + lonStep / 2;
        for (long i = (long) Math.ceil(south / latStep); i * latStep <= north; i++) {
            if (Math.abs(i * latStep) < 90) {
                lines.add(new Line(false, latitude(i * latStep, latStep), trace(i * latStep, west, i * latStep, east)));
            }
        }
        for (long i = (long) Math.ceil(west / lonStep); i * lonStep < east; i++) {
            lines.add(new Line(true, longitude(i * lonStep, lonStep), trace(south, i * lonStep, north, i * lonStep)));
        }
    }

    public static String latitude(double lat, double step) {
        return Numerals.toStep(Math.abs(lat), step) + (Math.abs(lat) < step / 2 ? "°" : lat < 0 ? "°S" : "°N");
    }

    public static String longitude(double lon, double step) {
        double east = Math.IEEEremainder(lon, 360);
        boolean neither = Math.abs(Math.IEEEremainder(east, 180)) < step / 2;
        return Numerals.toStep(Math.abs(east), step) + (neither ? "°" : east < 0 ? "°W" : "°E");
    }

    /** A step that divides 180. */
    private static double roundDegrees(double least) {
        return least > 15 ? 30 : least > 10 ? 15 : Numerals.roundUp(Math.max(least, 1e-6));
    }

    private boolean shows(double pole) {
        double[] pixel = view.pixel(pole, 0);
        return box.contains(pixel[0], pixel[1]);
    }

    private List<double[]> trace(double fromLat, double fromLon, double toLat, double toLon) {
        Polylines runs = new Polylines();
        double[] before = view.pixel(fromLat, fromLon);
        for (int i = 1; i <= SEGMENTS; i++) {
            double[] next = view.pixel(fromLat + (toLat - fromLat) * i / SEGMENTS,
                    fromLon + (toLon - fromLon) * i / SEGMENTS);
            double[] part = box.clip(before[0], before[1], next[0], next[1]);
            // A line that passes the antipode leaps across the whole map.
            boolean leaps = Math.hypot(next[0] - before[0], next[1] - before[1]) * view.scale() > Azimuthal.RADIUS;
            if (part.length > 0 && !leaps) {
                runs.add(part[0], part[1]);
                runs.add(part[2], part[3]);
            }
            if (leaps || !box.contains(next[0], next[1])) {
                runs.gap();
            }
            before = next;
        }
        return runs.finish();
    }

    /** Faint, and grey so that they show on any colour. */
    void drawLines(DrawingSurface paper, Palette inks) {
        paper.group("graticule", () -> paper.stroke(new Pen(inks.shade(0.6), 0.6).faded(0.3),
                lines.stream().flatMap(line -> line.runs.stream()).map(SimplifiedLines::of).toList()));
    }

    /**
     * Draws the frame with a tick wherever a line meets it. Meridians are named below it and parallels left of it.
     * Round a pole, those that reach neither side are named inside.
     */
    void drawFrame(DrawingSurface paper, Palette inks, Labels labels) {
        double em = paper.em();
        boolean polar = view.projection() instanceof Azimuthal && (shows(90) || shows(-90));
        List<double[]> ticks = new ArrayList<>();
        for (Line line : lines) {
            boolean named = false;
            for (double[] run : line.runs) {
                for (int i : new int[] {0, run.length - 2}) {
                    double x = run[i];
                    double y = run[i + 1];
                    int right = line.meridian ? 0 : side(x, box.left(), box.right());
                    int down = line.meridian ? side(y, box.top(), box.bottom()) : 0;
                    if (right != 0 || down != 0) {
                        ticks.add(new double[] {x, y, x + TICK * em * right, y + TICK * em * down});
                    }
                    if (right < 0 || down > 0) {
                        named |= number(paper, inks, labels, line.label,
                                x + right * (TICK * em + labels.reach(line.label)), y + down * (TICK + 0.6) * em);
                    }
                }
            }
            if (polar && !named && !line.runs.isEmpty()) {
                labelInside(line, labels);
            }
        }
        paper.stroke(new Pen(inks.muted(), 0.8), ticks);
        paper.outline(box, inks.muted());
        if (view.projection() instanceof GridPlane plane) {
            paper.text(paper.shorten("Easting (km), " + plane.system().name(), box.width() + 2 * em), box.centreX(),
                    box.bottom() + 2.05 * em, DrawingSurface.Anchor.MIDDLE, inks.text());
            paper.text("Northing (km)", box.left() - 3.5 * em, box.centreY(), DrawingSurface.Anchor.MIDDLE, inks.text(),
                    TextStyle.PLAIN.turned(90));
        }
    }

    /** −1 on the first of two sides, 1 on the second, and 0 on neither. */
    private static int side(double at, double first, double second) {
        if (Math.abs(at - first) < 0.01) {
            return -1;
        }
        return Math.abs(at - second) < 0.01 ? 1 : 0;
    }

    /** One that is too long for the left margin is turned along the frame. */
    private boolean number(DrawingSurface paper, Palette inks, Labels labels, String text, double x, double y) {
        if (x - labels.reach(text) < paper.bounds().left() && y < box.bottom()) {
            double near = box.left() - (TICK + 0.6) * paper.em();
            boolean free = labels.claim("", near, y - labels.reach(text), paper.bounds())
                    && labels.claim("", near, y + labels.reach(text), paper.bounds());
            if (free) {
                paper.text(text, near, y, DrawingSurface.Anchor.MIDDLE, inks.text(), TextStyle.PLAIN.turned(90));
            }
            return free;
        }
        boolean free = labels.claim(text, x, y, paper.bounds());
        if (free) {
            paper.text(text, x, y, DrawingSurface.Anchor.MIDDLE, inks.text());
        }
        return free;
    }

    private void labelInside(Line line, Labels labels) {
        double[] run = line.runs.getFirst();
        boolean backwards = line.meridian && shows(-90);
        for (int step = 0; step < run.length / (line.meridian ? 2 : 1); step += 2) {
            int i = backwards ? run.length - 2 - step : step;
            if (labels.write(line.label, run[i], run[i + 1], box.grown(-2), labels.inks().muted())) {
                return;
            }
        }
    }
}
