package org.plumbline.terrain.model;

import java.util.List;
import java.util.function.Predicate;
import org.plumbline.core.grid.Raster;
import org.plumbline.geodesy.Bilinear;

/**
 * Where land below sea level has no water on it.
 *
 * @param areas those that the user has marked, each asked with a latitude and a longitude
 * @param closedBasins whether what the ocean does not reach is dry too
 */
public record DryLand(List<Predicate<double[]>> areas, boolean closedBasins) {
    /**
     * Metres: a deeper basin is sea. The lowest land is the shore of the Dead Sea, at −430 m, and that lake's floor
     * is above −800 m. So the Black Sea is sea in a model that does not resolve the Bosporus.
     */
    public static final double DEEPEST_BASIN = -850;
    /** All that is below height 0 is sea. */
    public static final DryLand NONE = new DryLand(List.of(), false);

    /** Some areas, and all that the ocean does not reach. */
    public DryLand(List<Predicate<double[]>> areas) {
        this(areas, true);
    }

    /** The whole globe. */
    public static Predicate<double[]> everywhere() {
        return _ -> true;
    }

    /** Between two meridians, eastward, and two parallels. */
    public static Predicate<double[]> box(double west, double east, double south, double north) {
        double span = east - west + (east < west ? 360 : 0);
        return at -> at[0] >= south && at[0] <= north && at[1] - west - 360 * Math.floor((at[1] - west) / 360) <= span;
    }

    /** Where a grid of 1 and 0 is nearer to 1. */
    public static Predicate<double[]> mask(Raster grid) {
        Bilinear values = new Bilinear(grid);
        return at -> {
            synchronized (values) {
                return values.at(at[0], at[1]) >= 0.5;
            }
        };
    }

    /** Whether a latitude and a longitude are in a marked area. */
    public boolean holds(double[] place) {
        return areas.stream().anyMatch(area -> area.test(place));
    }
}
