package org.plumbline.figure.map;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.figure.Box;

/**
 * The part of the globe between two meridians and two parallels, in degrees.
 *
 * @param east greater than west, so over 180 for a region across the antimeridian
 */
public record MapRegion(double west, double east, double south, double north) {
    private static final int POINTS_A_SIDE = 72;
    /** Degrees. A wide region whose middle is further from the equator is better seen from above its pole. */
    private static final double TROPICAL = 30;

    /**
     * Reads W/E/S/N. The region runs east from W, across the antimeridian if E is the smaller.
     *
     * @throws BadInputException if the text is no region
     */
    public static MapRegion parse(String text) {
        double[] sides = Stream.of(text.split("/", -1)).map(String::strip).mapToDouble(Decimals::parse).toArray();
        if (sides.length == 4) {
            MapRegion region = new MapRegion(sides[0], sides[1] + (sides[1] < sides[0] ? 360 : 0), sides[2], sides[3]);
            boolean hasWidth = Math.abs(region.west) <= 360 && region.width() > 0 && region.width() <= 360;
            if (hasWidth && -90 <= region.south && region.south < region.north && region.north <= 90) {
                return region;
            }
        }
        throw new BadInputException(Place.NOWHERE, Spelling.quote(text) + " is no region.",
                "Write west/east/south/north in degrees, as in -103.5/-103/43.8/44.2.");
    }

    /**
     * What a view shows. North is not up in every view, so this spans the middles of the frame's four sides. With a
     * pole in sight it is a cap about that pole.
     */
    public static MapRegion of(MapView view) {
        Box box = view.box();
        double[] centre = view.place(box.centreX(), box.centreY());
        List<double[]> ends = List.of(reach(view, box.left(), box.centreY()), reach(view, box.right(), box.centreY()),
                reach(view, box.centreX(), box.top()), reach(view, box.centreX(), box.bottom()));
        DoubleSummaryStatistics lat = ends.stream().mapToDouble(end -> end[0]).summaryStatistics();
        double pole = Math.copySign(90, centre[0]);
        double[] polePixel = view.pixel(pole, 0);
        if (!(view.projection() instanceof PlateCarree) && box.contains(polePixel[0], polePixel[1])) {
            return new MapRegion(-180, 180, Math.min(pole, lat.getMin()), Math.max(pole, lat.getMax())).rounded();
        }
        double middle = view.projection() instanceof PlateCarree(double meridian) ? meridian : centre[1];
        DoubleSummaryStatistics lon = ends.stream().mapToDouble(end -> Math.IEEEremainder(end[1] - middle, 360))
                .summaryStatistics();
        return new MapRegion(middle + lon.getMin(), middle + lon.getMax(), lat.getMin(), lat.getMax()).rounded();
    }

    /** The last place on the globe along the way from a view's centre to a pixel. */
    private static double[] reach(MapView view, double x, double y) {
        Box box = view.box();
        return IntStream.rangeClosed(0, 1000).mapToObj(step -> view.place(x + (box.centreX() - x) * step / 1000,
                y + (box.centreY() - y) * step / 1000)).filter(place -> !Double.isNaN(place[0])).findFirst()
                .orElseThrow();
    }

    /** To about a hundredth of each side. */
    private MapRegion rounded() {
        int across = (int) Math.ceil(2 - Math.log10(width()));
        int down = (int) Math.ceil(2 - Math.log10(north - south));
        return new MapRegion(Decimals.round(west, across), Decimals.round(east, across), Decimals.round(south, down),
                Decimals.round(north, down));
    }

    /** That of a grid in degrees, to the outer sides of its cells. */
    static MapRegion of(Lattice lattice) {
        double width = Math.min(360, lattice.columns() * lattice.dx());
        double middle = lattice.x((lattice.columns() - 1) / 2.0);
        return new MapRegion(middle - width / 2, middle + width / 2, Math.max(-90, lattice.y(-0.5)),
                Math.min(90, lattice.y(lattice.rows() - 0.5)));
    }

    private double width() {
        return east - west;
    }

    double middleLongitude() {
        return (west + east) / 2;
    }

    /** Whether it reaches half way round the equator, and so does not fit an azimuthal projection. */
    boolean isWorldwide() {
        return width() >= 180 && Math.abs(south + north) / 2 < TROPICAL;
    }

    /** Whether it has all longitudes. */
    boolean isRing() {
        return width() >= 359;
    }

    /** The projection about its middle. That of a ring is its pole. */
    Azimuthal azimuthal() {
        double latitude = (south + north) / 2;
        return isRing() ? new Azimuthal(Math.copySign(90, latitude), 0) : new Azimuthal(latitude, middleLongitude());
    }

    /** The least rectangle of a plane that holds it. */
    Box extentOn(MapPlane plane) {
        if (plane instanceof PlateCarree) {
            double half = Math.toRadians(width() / 2) * Azimuthal.RADIUS;
            return new Box(-half, plane.forward(south, west)[1], half, plane.forward(north, west)[1]);
        }
        List<double[]> sides = IntStream.rangeClosed(0, POINTS_A_SIDE).boxed().flatMap(step -> {
            double lat = Math.min(north, south + (north - south) * step / POINTS_A_SIDE);
            double lon = west + width() * step / POINTS_A_SIDE;
            return Stream.of(new double[] {south, lon}, new double[] {north, lon}, new double[] {lat, west},
                    new double[] {lat, east});
        }).toList();
        return Course.extentOf(List.of(Course.of(Track.through(sides).asDots(), plane)));
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return Stream.of(west, east, south, north).map(Decimals::plain).collect(Collectors.joining("/"));
    }
}
