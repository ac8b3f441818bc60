package org.plumbline.corrections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.signal.Derivative;
import org.plumbline.signal.Timeline;

/** Equation 5 of the GRAV-D manual, version 1: raw gravity = calibration × (ST + k Ḃ + CC). */
public final class RawGravityStep implements Step {
    private static final Parameter<Derivative> DERIVATIVE =
            Parameter.choice("derivative", Derivative.LAGRANGE, "The operator for the beam's velocity.");
    private static final Parameter<OptionalDouble> BEAM_FACTOR = Parameter.optionalNumber(Names.BEAM_FACTOR, Unit.NONE,
            -1e6, 1e6, "Counter units for each unit of beam change per second; auto takes the meter's.");
    private static final Parameter<OptionalDouble> CALIBRATION = Parameter.optionalNumber(Names.CALIBRATION,
            new Unit("mGal/CU"), 0.001, 1000, "The size of a counter unit; auto takes the meter's.");
    private static final List<Parameter<OptionalDouble>> COEFFICIENTS = Names.MONITORS.stream()
            .map(monitor -> Parameter.optionalNumber(monitor, Unit.NONE, -1e6, 1e6, "Counter units for each unit of "
                    + "the " + monitor.toUpperCase(Locale.ROOT) + " monitor; auto takes the meter's.")).toList();
    private static final Declaration DECLARATION = Declaration.of("raw-gravity", "Raw gravity",
            "Recomputes a beam meter's reading from spring tension, beam velocity and cross-coupling.")
            .taking(Stream.concat(Stream.of(DERIVATIVE, BEAM_FACTOR, CALIBRATION), COEFFICIENTS.stream())
                    .toArray(Parameter<?>[]::new))
            .needing(Names.BEAM, Names.SPRING_TENSION).giving(Names.RAW_GRAVITY, Names.CROSS_COUPLING)
            .preceding(Names.RAW_GRAVITY, Names.FORCE);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        Table samples = flight.samples();
        double factor = constant(BEAM_FACTOR, flight, context).orElseThrow(() -> new BadInputException(flight.place(),
                "Nothing gives the meter's beam factor.",
                "Put the meter's .env beside its .dat, or give --set raw-gravity.beam_factor=VALUE."));
        double calibration = constant(CALIBRATION, flight, context).orElseGet(() -> {
            context.warn(flight.place(), "Nothing gives the meter's calibration, so a counter unit is taken as 1 mGal. "
                    + "Give --set raw-gravity.calibration=VALUE.");
            return 1;
        });
        double[] velocity = context.get(DERIVATIVE).first(Columns.unclamped(samples, Names.BEAM).toArray(),
                Timeline.of(samples));
        double[] coupling = crossCoupling(flight, context);
        NumberChannel tension = samples.numbers(Names.SPRING_TENSION);
        // Self-calibration starts from the constants that were used, which need not be the meter's own.
        for (Parameter<OptionalDouble> parameter : COEFFICIENTS) {
            OptionalDouble coefficient = constant(parameter, flight, context);
            samples = coefficient.isEmpty() ? samples : samples.withConstant(parameter.name(),
                    coefficient.getAsDouble());
        }
        return flight.withSamples(samples.with(Names.CROSS_COUPLING, Unit.COUNTER, coupling)
                .with(NumberChannel.of(Names.RAW_GRAVITY, Unit.MGAL, samples.size(),
                        i -> calibration * (tension.get(i) + factor * velocity[i] + coupling[i])))
                .withConstant(Names.CALIBRATION, calibration).withConstant(Names.BEAM_FACTOR, factor));
    }

    private static OptionalDouble constant(Parameter<OptionalDouble> parameter, Flight flight, StepContext context) {
        OptionalDouble given = context.get(parameter);
        return given.isPresent() ? given : flight.samples().constant(parameter.name());
    }

    /** The sum of coefficient × monitor where any coefficient is known, and otherwise what the meter logged. */
    private static double[] crossCoupling(Flight flight, StepContext context) {
        Table samples = flight.samples();
        boolean known = COEFFICIENTS.stream().anyMatch(p -> constant(p, flight, context).isPresent());
        if (!known && samples.has(Names.CROSS_COUPLING)) {
            return samples.values(Names.CROSS_COUPLING);
        }
        double[] sum = new double[samples.size()];
        List<String> lacking = new ArrayList<>();
        for (Parameter<OptionalDouble> parameter : COEFFICIENTS) {
            OptionalDouble coefficient = constant(parameter, flight, context);
            if (coefficient.isEmpty() || !samples.has(parameter.name())) {
                lacking.add(parameter.name());
            } else if (coefficient.getAsDouble() != 0) {
                NumberChannel monitor = samples.numbers(parameter.name());
                Arrays.setAll(sum, i -> sum[i] + coefficient.getAsDouble() * monitor.get(i));
            }
        }
        if (!lacking.isEmpty()) {
            context.warn(flight.place(), "Cross-coupling is without " + String.join(", ", lacking) + ", for lack of a "
                    + "coefficient or a monitor. Give each as in --set raw-gravity." + lacking.getFirst() + "=VALUE.");
        }
        return sum;
    }
}
