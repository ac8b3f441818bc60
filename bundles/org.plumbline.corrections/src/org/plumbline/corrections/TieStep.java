package org.plumbline.corrections;

import java.util.OptionalDouble;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.geodesy.Earth;

/** Makes a relative meter absolute: at the first still reading, gravity was the tie. */
public final class TieStep implements Step {
    private static final Parameter<OptionalDouble> GRAVITY = Parameter.optionalNumber("gravity", Unit.MGAL,
            Earth.LEAST_GRAVITY, Earth.GREATEST_GRAVITY,
            "Absolute gravity at the parked meter; auto takes the survey's metadata.");
    private static final Declaration DECLARATION = Declaration.of("tie", "Absolute tie",
            "Adds the difference between absolute gravity at the parking place and the first still reading.")
            .taking(GRAVITY).needing(Names.RAW_GRAVITY).giving(Names.FORCE).preceding(Names.FORCE);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        double tie = context.get(GRAVITY).orElseGet(() -> flight.log().tie().orElseThrow(() -> new BadInputException(
                flight.place(), "The flight has no tie.", "List " + flight.name() + " under a tie in the survey's "
                        + "SS##-#_meta.txt, which is looked for in the folder that you name and above a flight's, or "
                        + "give --set tie.gravity=VALUE.")));
        double offset = tie - StillReadings.require(flight, 1, "the tie needs one", "").getFirst().reading();
        StillReadings.compare(flight, context);
        NumberChannel raw = flight.samples().numbers(Names.RAW_GRAVITY);
        return flight.withSamples(flight.samples().with(NumberChannel.of(Names.FORCE, Unit.MGAL, raw.size(),
                i -> raw.get(i) + offset))).withFigure("tie_mgal", Unit.MGAL, tie);
    }
}
