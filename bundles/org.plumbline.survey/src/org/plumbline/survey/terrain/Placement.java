package org.plumbline.survey.terrain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.text.Spelling;
import org.plumbline.geodesy.Airborne;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;
import org.plumbline.signal.Statistics;
import org.plumbline.survey.input.Contents;
import org.plumbline.survey.recipe.RecipeRun;
import org.plumbline.survey.recipe.RecipeStep;
import org.plumbline.terrain.Topography;
import org.plumbline.terrain.model.Chart;

/**
 * Points as they stand against the elevation models.
 *
 * @param table the input, with any heights that a geoid has given
 * @param height each point's, in the models' datum
 * @param surface the models' height under each; NaN where they have none
 * @param afloat the points that are on or over the sea, and not on its floor
 * @param stations whether they are on the ground
 */
record Placement(Table table, double[] height, double[] surface, BitSet afloat, boolean stations) {
    /** Metres. A point this little under a cell's top, or inside its side, is on it but for rounding. */
    private static final double ON_TOP = 0.05;
    private static final double ON_SIDE = 0.2;
    /** Metres. The ground is within this of a model's, even of one with cells of a kilometre. */
    private static final double NEAR = 200;

    static Placement of(Table input, Topography topography, TerrainChoices choices, Place place, Extensions extensions,
            Problems problems) {
        boolean airborne = Airborne.is(input);
        // How the table was made before is not how its terrain is corrected.
        Table table = withHeights(Contents.require(Table.of(input.channels()), List.of(Names.LAT, Names.LON), place),
                choices.models(),
                place,
                extensions, problems);
        double[] height = table.values(choices.models().ellipsoidal() ? Names.H : Names.H_ORTHO);
        NumberChannel lat = table.numbers(Names.LAT);
        NumberChannel lon = table.numbers(Names.LON);
        double[] surface = new double[height.length];
        Arrays.parallelSetAll(surface, row -> surfaceAt(topography, lat.get(row), lon.get(row), height[row]));
        if (airborne && choices.under() == TerrainChoices.Under.DRAPE) {
            throw new BadInputException(place, "The points are airborne, so they cannot be laid on the ground.",
                    "Leave out --under drape.");
        }
        BitSet afloat = new BitSet();
        IntStream.range(0, height.length).filter(row -> surface[row] < 0 && height[row] > surface[row] / 2
                && !topography.isDry(lat.get(row), lon.get(row))).forEach(afloat::set);
        int stride = 1 + height.length / 2000;
        double clearance = Statistics.median(IntStream.iterate(0, row -> row < height.length, row -> row + stride)
                .mapToDouble(row -> Math.abs(height[row] - (afloat.get(row) ? 0 : surface[row]))).toArray());
        return new Placement(table, height, surface, afloat,
                choices.under() == TerrainChoices.Under.DRAPE || !airborne && clearance < NEAR);
    }

    /** A point on the side of a higher cell is over the lower one. */
    private static double surfaceAt(Topography topography, double lat, double lon, double height) {
        double surface = Double.isNaN(lat + lon) ? Double.NaN : topography.heightAt(lat, lon);
        for (int azimuth = 45; azimuth < 360 && surface > height + ON_TOP; azimuth += 90) {
            LocalFrame frame = LocalFrame.at(lat, lon);
            Vector beside = frame.up().plus(ON_SIDE / Chart.RADIUS, frame.towards(azimuth));
            double other = topography.heightAt(LocalFrame.latitudeOf(beside), LocalFrame.longitudeOf(beside));
            surface = other <= height + ON_TOP ? other : surface;
        }
        return surface;
    }

    private static Table withHeights(Table table, TerrainChoices.Models models, Place place, Extensions extensions,
            Problems problems) {
        String needed = models.ellipsoidal() ? Names.H : Names.H_ORTHO;
        String other = models.ellipsoidal() ? Names.H_ORTHO : Names.H;
        Table result = table;
        String ground = models.ellipsoidal() ? Names.GROUND_H : Names.GROUND_H_ORTHO;
        if (!table.has(needed) && !table.has(other) && table.has(ground)) {
            problems.note(place, "It has the ground's height alone, so the meter is taken to stand on the ground.");
            result = table.with(table.numbers(ground).named(needed));
        } else if (!table.has(needed) && !table.has(other)) {
            throw new BadInputException(place, "No column is known to be the height.", "Say which with --column "
                    + "h_ortho=SOURCE if it is above the geoid or sea level, or --column h=SOURCE if above the "
                    + "ellipsoid.");
        }
        if (!models.geoid().isEmpty() || !result.has(needed)) {
            RecipeStep step = RecipeStep.of("geoid", extensions, Place.NOWHERE);
            // That step asks for no gravity, and leaves out itself where it has no geoid.
            result = new RecipeRun(Flight.ofPoints("points", place, result), List.of(), List.of()).then(
                    step.withSettings(step.settings().with("grid", models.geoid(), new Place("--geoid", 0))
                            .with("keep", "both", Place.NOWHERE)), extensions,
                    problems).flight().samples();
        }
        if (!result.has(needed)) {
            throw new BadInputException(place, models.ellipsoidal()
                    ? "The heights are above the geoid (h_ortho), but the models' are ellipsoidal, and no geoid is "
                    + "given."
                    : "The heights are ellipsoidal (h), but an elevation model's are above the geoid, and no geoid "
                    + "is given.",
                    "Name one with --geoid GRID, such as egm96." + (models.ellipsoidal() ? ""
                            : " If the models' heights are ellipsoidal too, give --dem-heights ellipsoidal."));
        }
        return result;
    }

    boolean isUnder(int row) {
        return surface[row] > height[row] + ON_TOP;
    }

    /** Where each point is summed: a draped station is on the models' surface, unless that is the sea floor. */
    double[] summedHeight(TerrainChoices.Under under) {
        return IntStream.range(0, height.length).mapToDouble(row -> isDraped(row, under) ? surface[row] : height[row])
                .toArray();
    }

    boolean isDraped(int row, TerrainChoices.Under under) {
        return under == TerrainChoices.Under.DRAPE && Double.isFinite(surface[row] + height[row]) && !afloat.get(row);
    }

    /** Whether a point among stations is too high to be one. */
    boolean isAloft(int row) {
        return height[row] - Math.max(0, surface[row]) > 5 * NEAR;
    }

    /** Says what is done about the points that are under the terrain, or far from it although they are draped. */
    void report(TerrainChoices.Under under, Place place, Problems problems) {
        int[] rows = IntStream.range(0, height.length).filter(row -> under != TerrainChoices.Under.DRAPE ? isUnder(row)
                : isDraped(row, under) && Math.abs(surface[row] - height[row]) > NEAR).toArray();
        if (rows.length == 0) {
            return;
        }
        int worst = Arrays.stream(rows).boxed()
                .max(Comparator.comparingDouble(row -> Math.abs(surface[row] - height[row]))).orElseThrow();
        String matter = Spelling.count(rows.length, "point") + (rows.length == 1 ? " is " : " are ")
                + (under == TerrainChoices.Under.DRAPE ? "over " + Decimals.plain(NEAR) + " m from" : "under")
                + " the terrain: row " + (worst + 1) + " is at " + Decimals.fixed(height[worst], 1)
                + " m, where the model has " + Decimals.fixed(surface[worst], 1) + " m.";
        String cure = "Check the heights and their datum. For ground stations give --under drape; for points that are "
                + "really underground, --under keep.";
        if (under == TerrainChoices.Under.EMPTY
                && rows.length == Arrays.stream(height).filter(Double::isFinite).count()) {
            throw new BadInputException(place, matter, cure);
        }
        problems.warn(place, matter + switch (under) {
            case EMPTY -> " Their results are empty. " + cure;
            case KEEP -> " The rock above them pulls upward.";
            case DRAPE -> " Check their positions and heights.";
        });
    }
}
