package org.plumbline.field;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.words.Spelling;
import org.plumbline.field.data.FieldModels;
import org.plumbline.field.data.Heights;

/** Tells the user which points or nodes have no value, where they were put, and what their values lack. */
final class Caveats {
    /** Metres. A lower point is below sea level, whatever its height's datum. */
    private static final double BELOW_SEA_LEVEL = -110;

    private final FieldSolution solution;
    private final String noun;
    private final Place place;
    private final Map<EmptyCause, Integer> empty = new EnumMap<>(EmptyCause.class);
    private int total;
    private int unconverted;
    private int withoutGround;
    private int belowSeaLevel;
    private int onGround;
    private int atSeaLevel;
    private boolean hasBothHeights;

    /** The noun is that of one point. */
    Caveats(FieldSolution solution, String noun, Place place) {
        this.solution = solution;
        this.noun = noun;
        this.place = place;
    }

    void count(WantedPoints targets, FieldAtPlaces field) {
        IntStream.range(0, targets.size()).mapToObj(field::causeAt).flatMap(Optional::stream)
                .forEach(cause -> empty.merge(cause, 1, Integer::sum));
        int[] filled = IntStream.range(0, targets.size()).filter(i -> field.causeAt(i).isEmpty()).toArray();
        Heights heights = targets.heights();
        total += targets.size();
        unconverted += (int) IntStream.of(filled).filter(i -> Double.isNaN(heights.h()[i] + heights.hOrtho()[i]))
                .count();
        belowSeaLevel += (int) IntStream.of(filled).filter(i -> targets.places().hOrtho()[i] < BELOW_SEA_LEVEL).count();
        withoutGround += (int) IntStream.of(filled).filter(field::lacksGround).count();
        onGround += targets.onGround();
        atSeaLevel += targets.atSeaLevel();
        hasBothHeights |= IntStream.range(0, targets.size())
                .anyMatch(i -> Double.isFinite(targets.heights().h()[i] + targets.heights().hOrtho()[i]));
    }

    /** The warnings about the empty ones. */
    List<Problem> ofEmpty() {
        Stream<Problem> wholly = empty.entrySet().stream().map(cause -> cause.getKey()
                .warning(Spelling.count(cause.getValue(), noun), cause.getValue() == total, solution, place));
        return Stream.concat(withoutGround > 0 ? Stream.of(ofUnknownRock()) : Stream.empty(), wholly).toList();
    }

    private Problem ofUnknownRock() {
        return new Problem(Problem.Severity.WARNING, place, "Nothing tells the ground's height at "
                + Spelling.count(withoutGround, noun) + ", so geoid_height is empty there. Rock above sea level "
                + "lowers it by 0.1 m under ground of 1 km, and by 0.5 m under 2 km.", Cure.of("Give ",
                        WantedPoints.DEM, ", or take height_anomaly, which at sea is the geoid's height."));
    }

    void report(Set<FieldQuantity> given, Level level) {
        Problems problems = solution.context();
        FieldModels models = solution.data().frame().models();
        ofEmpty().forEach(problems::report);
        if (onGround > 0 && models.topography().isEmpty()) {
            problems.note(place, "The ground at " + Spelling.count(onGround, noun) + " is taken from the stations' "
                    + "heights.");
        }
        if (atSeaLevel > 0 && !given.equals(Set.of(FieldQuantity.GEOID_HEIGHT))) {
            Problem moved = new Problem(Problem.Severity.NOTE, place, "Nothing tells the ground's height at "
                    + Spelling.count(atSeaLevel, noun) + ", so the field there is that at sea level.",
                    Cure.of("For the ground, give ", WantedPoints.DEM, "."));
            problems.report(level instanceof Level.Ground ? moved.as(Problem.Severity.WARNING) : moved);
        }
        if (belowSeaLevel > 0 && models.topography().isEmpty()) {
            problems.note(place, "Below sea level, the field at " + Spelling.count(belowSeaLevel, noun)
                    + " is that in a dry basin, with no water above.",
                    Cure.of("Under the sea, give its floor with ", WantedPoints.DEM, "."));
        }
        if (unconverted > 0 && models.knowsSeaLevel() && !solution.hasLongWaves() && given.contains(otherKind())) {
            problems.warn(place, "The geoid does not reach " + Spelling.count(unconverted, noun) + ", so " + otherKind()
                    + " is empty there.", Cure.of("Give a wider one."));
        }
        if (!solution.hasLongWaves() && given.stream().anyMatch(quantity -> !quantity.isGravity())) {
            reportLongWaves(given);
        }
    }

    /** The kind of gravity that the data do not give by themselves. */
    private FieldQuantity otherKind() {
        return solution.ownKind() == FieldQuantity.FREE_AIR ? FieldQuantity.DISTURBANCE : FieldQuantity.FREE_AIR;
    }

    private void reportLongWaves(Set<FieldQuantity> given) {
        FieldQuantity other = otherKind();
        solution.context().warn(place, "Without a reference model, heights and deflections are empty: they are "
                + "mostly in waves that are longer than any survey."
                + (given.contains(other) && !hasBothHeights ? " " + other + " needs those too, and is empty." : ""),
                Cure.of("Give one with ", new Setting(FieldStep.ID, "model", "GFC"), "."));
    }
}
