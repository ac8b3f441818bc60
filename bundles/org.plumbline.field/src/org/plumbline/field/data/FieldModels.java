package org.plumbline.field.data;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.field.restore.ReferenceField;
import org.plumbline.geodesy.Geoid;
import org.plumbline.signal.Timeline;
import org.plumbline.terrain.Topography;

/**
 * What is known of the Earth apart from the data.
 *
 * @param ellipsoidal whether the heights of the topography are above the ellipsoid; never so with a reference model
 * @param density of the rock in kg/m³; empty to fit it to any stations
 */
public record FieldModels(ReferenceField reference, Optional<Geoid> geoid, Optional<Topography> topography,
        boolean ellipsoidal, OptionalDouble density) {
    /** The two ways to convert heights and kinds of gravity, as part of a sentence. */
    public static final Cure MODEL_OR_GEOID = Cure.of("a reference model with ",
            new Setting(FieldSource.OWNER, "model", "GFC"), ", or a geoid with ",
            new Setting(FieldSource.OWNER, "geoid", "GRID"));

    /** These with a topography, whose heights are above the ellipsoid or else above sea level. */
    public FieldModels with(Topography terrain, boolean aboveEllipsoid) {
        return new FieldModels(reference, geoid, Optional.of(terrain), aboveEllipsoid, density);
    }

    /** Whether there is a reference model. */
    public boolean hasModel() {
        return reference.model().isPresent();
    }

    /** Whether there is anything to tell sea level by. */
    public boolean knowsSeaLevel() {
        return hasModel() || geoid.isPresent();
    }

    /** Sea level above the ellipsoid, in metres: the geoid's, and beyond its edge the model's. NaN without either. */
    public double[] seaLevel(double[] lat, double[] lon) {
        double[] level = geoid.map(grid -> grid.heights(NumberChannel.of(Names.LAT, Unit.DEGREE, lat),
                NumberChannel.of(Names.LON, Unit.DEGREE, lon))).orElseGet(() -> Timeline.missing(lat.length));
        if (hasModel() && Arrays.stream(level).anyMatch(Double::isNaN)) {
            double[] modelled = reference.seaLevel(lat, lon);
            Arrays.setAll(level, i -> Double.isNaN(level[i]) ? modelled[i] : level[i]);
        }
        return level;
    }

    /** Gives each point that has one height the other too, where sea level is known. */
    public void complete(double[] lat, double[] lon, Heights heights) {
        if (knowsSeaLevel() && IntStream.range(0, lat.length).anyMatch(heights::hasOne)) {
            double[] level = seaLevel(lat, lon);
            IntStream.range(0, lat.length).forEach(point -> heights.complete(point, level[point]));
        }
    }

    /** The channel of the heights that the topography has. */
    public String groundDatum() {
        return ellipsoidal ? Names.H : Names.H_ORTHO;
    }

    /** The height of the ground or of the sea's surface; NaN where no elevation model has it. */
    double ground(double lat, double lon) {
        return topography.map(models -> models.isSea(lat, lon) ? 0 : models.heightAt(lat, lon)).orElse(Double.NaN);
    }
}
