package org.plumbline.geodesy.crs;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;

/**
 * A projected system with its axes in metres. This is the one class that loads proj4j.
 *
 * <p>The EPSG table has one shift for each datum, which is used everywhere. PROJ chooses among several by the place,
 * and shifts nothing outside their areas, so the two can differ there by the whole shift.
 */
public final class Projection implements CoordinateSystem {
    /** The methods in which proj4j agrees with PROJ, once {@link #adapted}. Its polyconic is kilometres out. */
    private static final Set<String> METHODS = Set.of("tmerc", "utm", "lcc", "aea", "laea", "stere", "sterea", "somerc",
            "omerc", "merc", "cass", "krovak", "nzmg", "eqc", "cea");
    private static final double METRES_PER_DEGREE = 111_195;

    private record Transforms(CoordinateTransform forward, CoordinateTransform inverse) {
        static Transforms of(Definition definition) {
            CoordinateReferenceSystem gnss = parsed(Definition.parse("+proj=longlat +datum=WGS84"));
            CoordinateReferenceSystem own = parsed(definition);
            return new Transforms(new BasicCoordinateTransform(gnss, own), new BasicCoordinateTransform(own, gnss));
        }
    }

    private final String name;
    private final Definition definition;
    /** Some of proj4j's projections keep their intermediate results in fields. */
    private final ThreadLocal<Transforms> transforms;

    private Projection(String name, Definition definition) {
        this.name = name;
        this.definition = definition;
        Definition adapted = adapted(definition);
        this.transforms = ThreadLocal.withInitial(() -> Transforms.of(adapted));
        transforms.get();
    }

    /** Empty if proj4j cannot do it, or not rightly. */
    public static Optional<Projection> of(String name, Definition definition) {
        try {
            return METHODS.contains(definition.get("proj"))
                    ? Optional.of(new Projection(name, definition))
                    : Optional.empty();
        } catch (Proj4jException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Definition adapted(Definition given) {
        Definition definition = given.without("units", "to_meter", "vunits", "nadgrids", "wktext");
        if (given.get("datum").equals("NAD27")) {
            // EPSG:1173, the mean for the conterminous United States. The true shift is a grid that is not shipped.
            definition = definition.without("datum").with("+ellps=clrk66 +towgs84=-8,160,176");
        }
        if (given.get("proj").equals("tmerc") && given.number("a", 1) != given.number("b", 0)) {
            // Krüger's series holds far outside a zone, where the one that proj4j calls tmerc is metres out.
            definition = definition.with("+proj=etmerc");
        }
        if (given.get("proj").equals("merc") && given.number("lat_ts", 0) != 0) {
            // proj4j ignores Mercator's standard parallel, so it is given as the scale on the equator.
            double parallel = Math.toRadians(given.number("lat_ts", 0));
            double e2 = parsed(definition).getDatum().getEllipsoid().getEccentricitySquared();
            return definition.without("lat_ts", "k_0")
                    .with("+k=" + Math.cos(parallel) / Math.sqrt(1 - e2 * Math.pow(Math.sin(parallel), 2)));
        }
        if (given.get("proj").equals("omerc") && !given.has("no_uoff")) {
            // proj4j misplaces Hotine's variant B where its two angles differ, so it is given as variant A.
            Definition natural = definition.with("+no_uoff +x_0=0 +y_0=0");
            ProjCoordinate centre = parsed(natural).getProjection().project(
                    new ProjCoordinate(given.number("lonc", 0), given.number("lat_0", 0)), new ProjCoordinate());
            return natural.with("+x_0=" + (given.number("x_0", 0) - centre.x) + " +y_0="
                    + (given.number("y_0", 0) - centre.y));
        }
        return definition;
    }

    private static CoordinateReferenceSystem parsed(Definition definition) {
        return new CRSFactory().createFromParameters("", definition.toString());
    }

    /** The semi-major axis and the inverse flattening of a system's ellipsoid; the latter is 0 for a sphere. */
    static double[] shapeOf(Definition system) {
        Ellipsoid ellipsoid = parsed(adapted(system)).getDatum().getEllipsoid();
        double flattening = 1 - Math.sqrt(1 - ellipsoid.getEccentricitySquared());
        return new double[] {ellipsoid.getA(), flattening == 0 ? 0 : 1 / flattening};
    }

    /** A geographic system, whose x and y are its own longitude from Greenwich and latitude. */
    public static Optional<Projection> geographic(Definition datum) {
        try {
            return Optional.of(new Projection("", datum.without("pm")));
        } catch (Proj4jException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** The metres between two places that are close together, each a latitude and a longitude. */
    public static double metresBetween(double[] one, double[] other) {
        double east = Math.IEEEremainder(other[1] - one[1], 360) * Math.cos(Math.toRadians(one[0]));
        return METRES_PER_DEGREE * Math.hypot(other[0] - one[0], east);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public OptionalInt epsg() {
        return definition.metres() == 1 ? code() : OptionalInt.empty();
    }

    /** The EPSG code, whatever the unit of the system's own axes. */
    public OptionalInt code() {
        return name.startsWith("EPSG:") ? OptionalInt.of(Integer.parseInt(name.substring(5))) : OptionalInt.empty();
    }

    /** The size of the unit of the system's own axes. */
    public double metres() {
        return definition.metres();
    }

    Definition definition() {
        return definition;
    }

    /** Whether its datum lies more than a metre or two from that of GNSS. */
    public boolean isShifted() {
        return !definition.agreesWithGnss();
    }

    /** Says how its datum is shifted, if it is. */
    public void noteShift(Place place, Problems problems) {
        if (isShifted()) {
            problems.note(place, "Its datum is brought to that of GNSS by one set of constants ("
                    + definition.get(definition.has("datum") ? "datum" : "towgs84") + "), not by a grid of shifts.");
        }
    }

    /** The geographic system on its datum. */
    public Projection base() {
        return new Projection("", definition.only("ellps", "a", "b", "datum", "towgs84").with("+proj=longlat"));
    }

    /** Its number, if it is a zone of UTM. */
    public OptionalInt zone() {
        return definition.has("zone") ? OptionalInt.of((int) definition.number("zone", 0)) : OptionalInt.empty();
    }

    /** Whether it is a zone of UTM for the southern hemisphere. */
    public boolean isSouth() {
        return definition.has("south");
    }

    /** Another zone of UTM, on the same datum. */
    public Projection inZone(int zone, boolean south) {
        return new Projection("zone " + zone + (south ? " south" : " north"),
                definition.without("south").with("+zone=" + zone + (south ? " +south" : "")));
    }

    /** Whether its makers call the northing X, as in Gauss-Krüger and in South Africa's Lo. */
    public boolean isNorthingFirst() {
        return definition.has("axis") || code().stream().anyMatch(Epsg::callsNorthingX);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Projection that && name.equals(that.name) && definition.equals(that.definition);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    /** Outside their domain the formulas still give numbers, but ones that do not lead back. */
    @Override
    public double[] toGrid(double lat, double lon) {
        double[] point = apply(transforms.get().forward(), Math.IEEEremainder(lon, 360), lat);
        double[] back = toGeographic(point[0], point[1]);
        return metresBetween(new double[] {lat, lon}, back) < 1 ? point : nowhere();
    }

    @Override
    public double[] toGeographic(double x, double y) {
        double[] place = apply(transforms.get().inverse(), x, y);
        return Math.abs(place[1]) <= 90 ? new double[] {place[1], place[0]} : nowhere();
    }

    private static double[] apply(CoordinateTransform transform, double x, double y) {
        if (!(Math.abs(x) + Math.abs(y) < 1e9)) {
            return nowhere();
        }
        try {
            ProjCoordinate to = transform.transform(new ProjCoordinate(x, y, 0), new ProjCoordinate());
            return Double.isFinite(to.x + to.y) ? new double[] {to.x, to.y} : nowhere();
        } catch (Proj4jException | IllegalStateException e) {
            return nowhere();
        }
    }

    private static double[] nowhere() {
        return new double[] {Double.NaN, Double.NaN};
    }
}
