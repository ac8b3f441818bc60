package org.plumbline.simulator;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.plumbline.simulator.basics.Grs80;
import org.plumbline.simulator.basics.Horizon;
import org.plumbline.simulator.basics.Vector;

/**
 * The rock above the ellipsoid: a fine model over the block, set into a coarse one. The models are the terrain, not
 * samples of it, so a terrain correction that reads them can be exact.
 */
final class Terrain {
    /** Metres around the lines that the fine model and the ground stations cover. */
    static final double MARGIN = 30e3;
    /** In degrees. Nearer to a pole, cells between meridians are too far from rectangles. */
    static final double LAST_LATITUDE = 80;

    /** Metres around the lines that the coarse model covers: the reach from a station in a corner of the margin. */
    private static final double SURROUND = RockTree.REACH + 1.5 * MARGIN;
    /** Fine cells along a side of a coarse one. */
    private static final int NESTING = 4;
    /** The coarse model's cells are whole minutes, and as few as keep the fine model within this many. */
    private static final int MOST_CELLS = 500_000;
    private static final double MINUTE = 1.0 / 60;
    /** Points along each side of a rectangle whose bounds are wanted. */
    private static final int OUTLINE = 32;
    /** Metres. A point stands for a lump of this radius to 2 % in the reference model's shortest waves, of 111 km. */
    private static final double LUMP = 8e3;
    /** Metres: the radius of the rock that one root balances, and its depth. From there, roots merge in the field. */
    private static final double ROOT = 30e3;
    private static final double ROOT_DEPTH = 40e3;

    private final Dem fine;
    private final Dem coarse;
    private final RockTree fineRock;
    private final RockTree coarseRock;

    /** If it is whole, its rock attracts at any distance, and not just within {@link RockTree#REACH}. */
    Terrain(Horizon centre, LinePattern block, SurveyPlane plane, boolean whole, Random random) {
        FlightPlan plan = new FlightPlan(block, 1);
        Vector airfield = plane.up(plan.waypoint(0).x(), plan.waypoint(0).y());
        Landscape landscape = new Landscape(centre, airfield, plan, random);
        List<Vector> outline = outline(block, plane);
        long widening = Math.round(1 / StrictMath.cos(centre.latitude()));
        double step = 0;
        Patch inner;
        do {
            step += MINUTE;
            inner = around(outline, MARGIN, centre, widening * step, step);
        } while (inner.columns() * inner.rows() > MOST_CELLS / (NESTING * NESTING));
        Patch lines = around(outline, SURROUND, centre, widening * step, step);
        Patch home = around(List.of(airfield), MARGIN, centre, widening * step, step);
        coarse = new Dem(new Patch(Math.min(lines.west(), home.west()), Math.max(lines.east(), home.east()),
                Math.min(lines.south(), home.south()), Math.max(lines.north(), home.north())), widening * step, step,
                landscape);
        fine = new Dem(inner.times(NESTING), widening * step / NESTING, step / NESTING, landscape);
        fineRock = new RockTree(fine, Patch.NONE, whole);
        coarseRock = new RockTree(coarse, inner, whole);
    }

    /** How far from the block's centre the terrain can be needed, in degrees of arc. */
    static double spread(LinePattern block) {
        Route.Waypoint spot = new FlightPlan(block, 1).waypoint(0);
        double airfield = StrictMath.hypot(spot.x(), spot.y());
        double lines = StrictMath.hypot(block.lineLength(), block.span()) / 2 + SURROUND;
        return Math.toDegrees(Math.max(airfield + MARGIN, lines) / RockColumn.RADIUS);
    }

    Dem fine() {
        return fine;
    }

    Dem coarse() {
        return coarse;
    }

    /** In m/s². A place has the same normal and height on the sphere as on the ellipsoid, so the axes are the same. */
    Vector attraction(Vector up, double h) {
        Vector point = up.times(RockColumn.RADIUS + h);
        return fineRock.attraction(point).plus(coarseRock.attraction(point));
    }

    /** Of all the rock, in m²/s², above it or inside it. */
    double potential(Vector up, double h) {
        Vector point = up.times(RockColumn.RADIUS + h);
        return fineRock.potential(point) + coarseRock.potential(point);
    }

    /** All the rock as point masses on the ellipsoid, for the long waves of its field. */
    List<PointMass> lumps() {
        return Stream.concat(fineRock.lumps(LUMP), coarseRock.lumps(LUMP)).map(Terrain::onEllipsoid).toList();
    }

    /** Masses at depth that balance the rock above them, as the roots of mountains do. */
    List<PointMass> roots() {
        return Stream.concat(fineRock.lumps(ROOT), coarseRock.lumps(ROOT))
                .map(lump -> new PointMass(Grs80.position(lump.centre().unit(), -ROOT_DEPTH), -lump.gm())).toList();
    }

    /** Distances on the ellipsoid differ from those on the sphere. The mass is scaled alike, to keep its potential. */
    private static PointMass onEllipsoid(DistantBody lump) {
        Vector up = lump.centre().unit();
        double scale = Math.sqrt(Grs80.eastRadius(up) * Grs80.northRadius(up)) / RockColumn.RADIUS;
        return new PointMass(Grs80.position(up, lump.centre().length() - RockColumn.RADIUS), scale * lump.gm());
    }

    /** The downward part of an attraction, in mGal. */
    static double effect(Vector attraction, Vector up) {
        return -attraction.dot(up) / Grs80.MILLIGAL;
    }

    /** The edge of the rectangle that holds every line. */
    private static List<Vector> outline(LinePattern block, SurveyPlane plane) {
        List<Vector> places = new ArrayList<>();
        for (int i = 0; i <= OUTLINE; i++) {
            double along = (double) i / OUTLINE - 0.5;
            for (double side : new double[] {-0.5, 0.5}) {
                places.add(plane.up(along * block.lineLength(), side * block.span()));
                places.add(plane.up(side * block.lineLength(), along * block.span()));
            }
        }
        return places;
    }

    /** The cells, of steps in degrees, that hold all within a distance of some places. */
    private static Patch around(List<Vector> places, double distance, Horizon centre, double across, double along) {
        DoubleSummaryStatistics columns = new DoubleSummaryStatistics();
        DoubleSummaryStatistics rows = new DoubleSummaryStatistics();
        double middle = Math.IEEEremainder(centre.longitude(), 2 * Math.PI);
        double arc = distance / RockColumn.RADIUS;
        for (Vector up : places) {
            Horizon place = Horizon.under(up);
            double longitude = middle + Math.IEEEremainder(place.longitude() - middle, 2 * Math.PI);
            double turn = StrictMath.asin(StrictMath.sin(arc) / StrictMath.cos(place.latitude()));
            for (int side = -1; side <= 1; side += 2) {
                columns.accept(Math.toDegrees(longitude + side * turn) / across);
                rows.accept(Math.toDegrees(place.latitude() + side * arc) / along);
            }
        }
        return new Patch((int) Math.floor(columns.getMin()), (int) Math.ceil(columns.getMax()),
                (int) Math.floor(rows.getMin()), (int) Math.ceil(rows.getMax()));
    }
}
