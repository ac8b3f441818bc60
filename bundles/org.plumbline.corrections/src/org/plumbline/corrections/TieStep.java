package org.plumbline.corrections;

import java.util.List;
import java.util.OptionalDouble;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.flight.GroundTie;
import org.plumbline.core.flight.StillReading;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.geodesy.Earth;

/** Makes a relative meter absolute: at the first still reading, gravity was the tie. */
public final class TieStep implements Step {
    /** mGal from normal gravity. No airfield is further: those on Hawaii's volcanoes come nearest. */
    private static final double IMPOSSIBLE = 600;

    private static final Parameter<OptionalDouble> GRAVITY = Parameter.optionalNumber("gravity", Unit.MGAL,
            Earth.LEAST_GRAVITY, Earth.GREATEST_GRAVITY,
            "Absolute gravity at the parked meter; auto takes ground, or else the survey's metadata.");
    private static final Parameter<OptionalDouble> GROUND = Parameter.optionalNumber("ground", Unit.MGAL,
            Earth.LEAST_GRAVITY, Earth.GREATEST_GRAVITY, "Absolute gravity on the ground below the parked meter.");
    private static final Parameter<OptionalDouble> GRADIENT = Parameter.optionalNumber("gradient", new Unit("mGal/m"),
            -0.6, 0.6, "With ground: the vertical gradient there, of either sign; auto takes the normal 0.3086.");
    private static final Parameter<OptionalDouble> HEIGHT = Parameter.optionalNumber("height", Unit.METRE, 0, 10,
            "With ground: the sensor's height above the point for which that holds.");
    private static final Declaration DECLARATION = Declaration.of("tie", "Absolute tie",
            "Adds the difference between absolute gravity at the parking place and the first still reading.")
            .taking(GRAVITY, GROUND, GRADIENT, HEIGHT).needing(Names.RAW_GRAVITY).giving(Names.FORCE)
            .preceding(Names.FORCE);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        double tie = tie(flight, context);
        List<StillReading> stills = StillReadings.require(flight, 1, "the tie needs one", Cure.NONE);
        ParkedAircraft aircraft = new ParkedAircraft(flight);
        int used = flight.samples().has(DriftStep.DRIFT) ? stills.size() : 1;
        Table compared = GravimeterKind.isStrapdown(flight.samples()) ? Table.EMPTY
                : StillReadings.check(flight, used, aircraft, context);
        double offset = tie - stills.getFirst().reading();
        NumberChannel raw = flight.samples().numbers(Names.RAW_GRAVITY);
        Flight tied = flight.withSamples(flight.samples().with(NumberChannel.of(Names.FORCE, Unit.MGAL, raw.size(),
                i -> raw.get(i) + offset))).withFigure("tie_mgal", Unit.MGAL, tie)
                .withCurve("still_readings", compared);
        return aircraft.at(stills.getFirst().time().seconds()).map(spot -> located(tied, tie, spot)).orElse(tied);
    }

    private static double tie(Flight flight, StepContext context) {
        OptionalDouble ground = context.get(GROUND);
        if (ground.isPresent()) {
            return fromGround(ground.getAsDouble(), flight.place(), context).atSensor();
        }
        if (context.get(GRADIENT).isPresent() || context.get(HEIGHT).isPresent()) {
            throw new BadInputException(flight.place(), "tie.gradient and tie.height have no effect without "
                    + "tie.ground.", Cure.of("Give ", new Setting("tie", "ground", "VALUE"), ", or set them to auto."));
        }
        return context.get(GRAVITY).orElseGet(() -> flight.log().tie().orElseThrow(() -> new BadInputException(
                flight.place(), "The flight has no tie.", Cure.of("List " + flight.name() + " under a tie in the "
                + "survey's SS##-#_meta.txt, which is looked for in the folder that you name and above a flight's, or "
                + "give ", new Setting("tie", "gravity", "VALUE"), "."))));
    }

    private static GroundTie fromGround(double gravity, Place place, StepContext context) {
        if (context.get(GRAVITY).isPresent()) {
            throw new BadInputException(place, "The tie is given both at the meter and on the ground.",
                    Cure.of("Give ", new Setting("tie", "gravity", "auto"), ", or ",
                    new Setting("tie", "ground", "auto"), "."));
        }
        double height = context.get(HEIGHT).orElseThrow(() -> new BadInputException(place, "The tie is given on the "
                + "ground, without the sensor's height above it.", Cure.of("Give ",
                new Setting("tie", "height", "METRES"), ".")));
        return GroundTie.of(gravity, context.get(GRADIENT).orElse(ChannelArithmetic.FREE_AIR), height, place);
    }

    /** The flight with the figures of its parking place, by which it can be held against other flights. */
    private static Flight located(Flight flight, double tie, ParkedAircraft.Spot spot) {
        double disturbance = tie - spot.normalGravity();
        if (Math.abs(disturbance) > IMPOSSIBLE) {
            throw new BadInputException(flight.place(), "The tie of " + Decimals.fixed(tie, 3) + " mGal is "
                    + Decimals.fixed(disturbance, 0) + " from normal gravity where the aircraft is parked ("
                    + Decimals.fixed(spot.lat(), 4) + ", " + Decimals.fixed(spot.lon(), 4) + ", "
                    + Decimals.fixed(spot.h(), 0) + " m). No airfield on Earth is that far from it.",
                    "Check the tie's digits, that it is this airfield's, and that the heights are in metres.");
        }
        return flight.withFigure("tie_disturbance_mgal", Unit.MGAL, disturbance)
                .withFigure("parked_lat", Unit.DEGREE, spot.lat()).withFigure("parked_lon", Unit.DEGREE, spot.lon())
                .withFigure("parked_h", Unit.METRE, spot.h());
    }
}
