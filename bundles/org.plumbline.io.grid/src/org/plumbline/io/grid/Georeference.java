package org.plumbline.io.grid;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Decimals;

/** A grid's cells in degrees from Greenwich or in metres, and their coordinate system. */
record Georeference(Lattice lattice, Optional<CoordinateSystem> system, Map<String, String> facts) {
    private static final int PROJECTED = 1;
    private static final int GEOGRAPHIC = 2;
    private static final int GEOCENTRIC = 3;
    private static final int WEB_MERCATOR = 3857;
    private static final String CURE = " " + GeoKeys.CURE;
    private static final String AXIS_UNIT = "stored_axis_unit";
    /** Datums that are closer than this, in metres, differ by less than the shifts' own errors. */
    private static final double NEGLIGIBLE = 3;

    static Georeference of(GeoKeys keys, Lattice stored, Problems problems) {
        int model = keys.code(GeoKey.MODEL_TYPE);
        boolean projects = Stream.of(GeoKey.PROJECTED_CRS, GeoKey.PROJECTION, GeoKey.METHOD)
                .anyMatch(key -> keys.code(key) != 0);
        if (model == GEOGRAPHIC || keys.number(GeoKey.MODEL_TYPE).isEmpty() && !projects
                && keys.code(GeoKey.GEODETIC_CRS) != 0) {
            return geographic(keys, stored, problems);
        }
        // GeoTIFF has no keys for the web's Mercator, so without its code only ESRI's text tells it.
        int code = keys.code(GeoKey.PROJECTED_CRS) == 0 && keys.citations().contains("Web_Mercator_Auxiliary_Sphere")
                ? WEB_MERCATOR : keys.code(GeoKey.PROJECTED_CRS);
        if (model == GEOCENTRIC || code == 0 && keys.citations().contains("ESRI PE String")
                && (!projects || keys.citations().contains("Auxiliary_Sphere"))) {
            throw keys.unsupported("Its coordinate system, which is geocentric or in ESRI's words alone,");
        }
        if (projects || code != 0 || model == PROJECTED && keys.code(GeoKey.GEODETIC_CRS) != 0) {
            return projected(keys, code, stored, problems);
        }
        return inMetres(keys, stored, keys.metres(GeoKey.LINEAR_UNITS).orElse(1), Optional.empty());
    }

    /** A grid whose axes are in feet is likely to have its heights in feet too. */
    void warnOfFeet(Unit values, Place place, Problems problems) {
        if (facts.getOrDefault(AXIS_UNIT, "").startsWith("0.") && values.equals(Unit.NONE)) {
            problems.warn(place, "Its axes are not in metres, and it does not give the unit of its values, which are "
                    + "left as they are. If they are feet, say so with gdal_edit.py -units ft.");
        }
    }

    private static Georeference inMetres(GeoKeys keys, Lattice stored, double metres,
            Optional<CoordinateSystem> system) {
        return new Georeference(scaled(stored, metres, 0, keys), system,
                metres == 1 ? Map.of() : Map.of(AXIS_UNIT, Decimals.plain(metres) + " m"));
    }

    private static Lattice scaled(Lattice stored, double unit, double meridian, GeoKeys keys) {
        return Placement.checked(stored.x0() * unit + meridian, stored.y0() * unit, stored.dx() * unit,
                stored.dy() * unit, stored.columns(), stored.rows(), keys.place());
    }

    private static Georeference geographic(GeoKeys keys, Lattice stored, Problems problems) {
        Optional<Definition> datum = new UserDefined(keys).datum();
        int code = keys.code(GeoKey.GEODETIC_CRS);
        double meridian = datum.map(Definition::meridian).orElse(0.0);
        // EPSG's systems on the meridian of Paris count in grads.
        double unit = keys.degrees().orElse(code != 0 && Math.abs(meridian - 2.3372) < 1e-3 ? 0.9 : 1);
        Lattice lattice = scaled(stored, unit, meridian, keys);
        if (!Placement.isOnTheGlobe(lattice)) {
            throw new BadInputException(keys.place(), "It claims to be in longitude and latitude, but does not fit on "
                    + "the globe.", "Give it its true system with gdal_translate -a_srs EPSG:CODE IN.tif OUT.tif.");
        }
        if (datum.isEmpty()) {
            problems.note(keys.place(), "Its datum" + (code == 0 ? "" : ", EPSG:" + code + ",") + " is not known, and "
                    + "is taken to agree with GNSS.");
        } else if (!datum.get().agreesWithGnss()) {
            double shift = Projection.shiftAt(datum.get(), lattice.y(lattice.rows() / 2),
                    lattice.x(lattice.columns() / 2));
            if (!(shift < NEGLIGIBLE)) {
                problems.warn(keys.place(), "Its longitudes and latitudes are used as they are, but their datum lies "
                        + (Double.isNaN(shift) ? "an unknown distance" : "about " + Math.round(shift) + " m")
                        + " from that of GNSS." + CURE);
            }
        }
        return new Georeference(lattice, Optional.of(CoordinateSystem.GEOGRAPHIC),
                code == 0 ? Map.of() : Map.of("datum", "EPSG:" + code));
    }

    private static Georeference projected(GeoKeys keys, int code, Lattice stored, Problems problems) {
        OptionalDouble unit = keys.metres(GeoKey.LINEAR_UNITS);
        UserDefined spelled = new UserDefined(keys);
        Definition definition = code == 0 ? spelled.projection(unit.orElse(1))
                : Epsg.system(code).map(spelled::withShift).orElseGet(() -> {
                    if (keys.code(GeoKey.METHOD) == 0) {
                        throw keys.unsupported("Its coordinate system, EPSG:" + code + ",");
                    }
                    return spelled.projection(unit.orElse(1));
                });
        String name = code == 0 ? definition.without("no_defs").toString() : "EPSG:" + code;
        double metres = unit.orElse(definition.metres());
        Lattice lattice = scaled(stored, metres, 0, keys);
        Projection projection = Projection.of(name, definition)
                .orElseThrow(() -> keys.unsupported("Its coordinate system, " + name + ","));
        double[] centre = projection.toGeographic(lattice.x(lattice.columns() / 2), lattice.y(lattice.rows() / 2));
        double[] back = projection.toGrid(centre[0], centre[1]);
        if (!(Math.hypot(back[0] - lattice.x(lattice.columns() / 2), back[1] - lattice.y(lattice.rows() / 2)) < 1)) {
            throw new BadInputException(keys.place(), "Its centre lies where " + name + " does not reach.",
                    "Give it its true system with gdal_translate -a_srs EPSG:CODE IN.tif OUT.tif.");
        }
        Optional<String> doubt = Projection.doubtAbout(definition);
        if (doubt.isPresent()) {
            problems.warn(keys.place(), doubt.get() + CURE);
        } else if (!definition.agreesWithGnss()) {
            problems.note(keys.place(), "Its datum is brought to that of GNSS by one set of constants ("
                    + definition.get(definition.has("datum") ? "datum" : "towgs84") + "), not by a grid of shifts.");
        }
        return inMetres(keys, stored, metres, Optional.of(projection));
    }
}
