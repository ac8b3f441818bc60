package org.plumbline.corrections;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.signal.Derivative;
import org.plumbline.signal.Timeline;

/**
 * Equation 5 of the GRAV-D manual, version 1: raw gravity = calibration × (ST + k Ḃ + CC). An older meter's calibration
 * is a cubic in spring tension, which adds c₀ + c₂ ST² + c₃ ST³. Those terms belong to the screw that sets the spring,
 * so the beam's velocity takes no part in them.
 */
public final class RawGravityStep implements Step {
    /** The channel of what a cubic calibration adds to the linear one. It is absent if that is nothing. */
    static final String NONLINEAR = "nonlinear_calibration";

    private static final Parameter<Derivative> DERIVATIVE =
            Parameter.choice("derivative", Derivative.LAGRANGE, "The operator for the beam's velocity.");
    private static final Parameter<OptionalDouble> BEAM_FACTOR = Parameter.optionalNumber(Names.BEAM_FACTOR, Unit.NONE,
            -1e6, 1e6, "Counter units for each unit of beam change per second, of either sign; auto takes the "
            + "meter's.");
    private static final Parameter<OptionalDouble> CALIBRATION = Parameter.optionalNumber(Names.CALIBRATION,
            new Unit("mGal/CU"), 0.001, 1000, "The size of a counter unit; auto takes the meter's.");
    private static final Parameter<Double> OFFSET = Parameter.number("calibration_0", Unit.MGAL, 0, -1e6, 1e6,
            "Of a calibration that is cubic in spring tension: the constant term, if the still readings include one.");
    private static final Parameter<Double> QUADRATIC = Parameter.number("calibration_2", new Unit("mGal/CU^2"), 0,
            -1e-3, 1e-3, "Its factor of spring tension squared.");
    private static final Parameter<Double> CUBIC = Parameter.number("calibration_3", new Unit("mGal/CU^3"), 0, -1e-6,
            1e-6, "Its factor of spring tension cubed.");
    private static final List<Parameter<OptionalDouble>> COEFFICIENTS = Names.MONITORS.stream()
            .map(monitor -> Parameter.optionalNumber(monitor, Unit.NONE, -1e6, 1e6, "Counter units for each unit of "
                    + "the " + monitor.toUpperCase(Locale.ROOT) + " monitor; auto takes the meter's.")).toList();
    private static final Declaration DECLARATION = Declaration.of("raw-gravity", "Raw gravity",
            "Recomputes a beam meter's reading from spring tension, beam velocity and cross-coupling.")
            .taking(Stream.concat(Stream.of(DERIVATIVE, BEAM_FACTOR, CALIBRATION, OFFSET, QUADRATIC, CUBIC),
                    COEFFICIENTS.stream()).toArray(Parameter<?>[]::new))
            .needing(Names.BEAM, Names.SPRING_TENSION).giving(Names.RAW_GRAVITY, Names.CROSS_COUPLING)
            .preceding(Names.CROSS_COUPLING, DriftStep.DRIFT, Names.FORCE).onlyFor(GravimeterKind.PLATFORM);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        Table samples = flight.samples();
        double factor = constant(BEAM_FACTOR, flight, context).orElseThrow(() -> new BadInputException(flight.place(),
                "Nothing gives the meter's beam factor.",
                Cure.of("Put the meter's .env beside its .dat, or give ",
                new Setting("raw-gravity", "beam_factor", "VALUE"), ".")));
        double calibration = constant(CALIBRATION, flight, context).orElseThrow(() -> new BadInputException(
                flight.place(), "Nothing gives the meter's calibration. Taking a counter unit as 1 mGal could be "
                + "wrong by tens of mGal aloft.", Cure.of("Give the maker's factor with ",
                new Setting("raw-gravity", "calibration", "VALUE"), ", or 1 if the records are in mGal.")));
        double[] velocity = context.get(DERIVATIVE).first(ChannelArithmetic.unclamped(samples, Names.BEAM).toArray(),
                Timeline.of(samples));
        Table coupled = withCrossCoupling(flight, context);
        NumberChannel coupling = coupled.numbers(Names.CROSS_COUPLING);
        NumberChannel tension = samples.numbers(Names.SPRING_TENSION);
        PolynomialFunction curve = new PolynomialFunction(
                new double[] {context.get(OFFSET), 0, context.get(QUADRATIC), context.get(CUBIC)});
        NumberChannel nonlinear = NumberChannel.of(NONLINEAR, Unit.MGAL, samples.size(),
                i -> curve.value(tension.get(i)));
        boolean linear = Arrays.stream(curve.getCoefficients()).allMatch(coefficient -> coefficient == 0);
        Table parts = linear ? coupled : coupled.with(nonlinear);
        return flight.withSamples(parts.with(NumberChannel.of(Names.RAW_GRAVITY, Unit.MGAL, samples.size(),
                i -> calibration * (tension.get(i) + factor * velocity[i] + coupling.get(i)) + nonlinear.get(i)))
                .withConstant(Names.CALIBRATION, calibration).withConstant(Names.BEAM_FACTOR, factor));
    }

    private static OptionalDouble constant(Parameter<OptionalDouble> parameter, Flight flight, StepContext context) {
        OptionalDouble given = context.get(parameter);
        return given.isPresent() ? given : flight.samples().constant(parameter.name());
    }

    /**
     * The samples with the sum of coefficient × monitor, or with the sum that the meter logged if no coefficient is
     * known. They also get the coefficients that were used, from which self-calibration starts.
     */
    private static Table withCrossCoupling(Flight flight, StepContext context) {
        Table samples = flight.samples();
        List<String> unknown = COEFFICIENTS.stream().filter(one -> constant(one, flight, context).isEmpty())
                .map(Parameter::name).toList();
        boolean logged = samples.has(Names.CROSS_COUPLING);
        if (logged && unknown.size() == COEFFICIENTS.size()) {
            return samples.with(Names.CROSS_COUPLING, Unit.COUNTER, samples.values(Names.CROSS_COUPLING));
        }
        List<String> lacking = unknown.stream().filter(samples::has).toList();
        if (logged && !lacking.isEmpty()) {
            throw new BadInputException(flight.place(), "Coefficients replace the cross-coupling that the meter "
                    + "logged, but there is none for " + String.join(", ", lacking) + ".", Cure.of("Give each as in ",
                    new Setting("raw-gravity", lacking.getFirst(), "VALUE"), ", which may be 0, or give none at all."));
        }
        if (!lacking.isEmpty()) {
            context.note(flight.place(), "Nothing gives the coefficient of " + String.join(", ", lacking)
                    + ", so each starts as 0.", Cure.of("If you know them, give each as in ",
                    new Setting("raw-gravity", lacking.getFirst(), "VALUE"), "."));
        }
        double[] sum = new double[samples.size()];
        for (Parameter<OptionalDouble> parameter : COEFFICIENTS) {
            String name = parameter.name();
            double coefficient = constant(parameter, flight, context).orElse(0);
            if (samples.has(name)) {
                samples = samples.withConstant(name, coefficient);
            }
            if (coefficient != 0) {
                NumberChannel monitor = monitor(flight, name);
                Arrays.setAll(sum, i -> sum[i] + coefficient * monitor.get(i));
            }
        }
        return samples.with(Names.CROSS_COUPLING, Unit.COUNTER, sum);
    }

    private static NumberChannel monitor(Flight flight, String name) {
        if (!flight.samples().has(name)) {
            throw new BadInputException(flight.place(), "There is a coefficient of " + name + ", but the records have "
                    + "no such monitor.", Cure.of("Name its column with ", Setting.column(name), ", or give ",
                    new Setting("raw-gravity", name, "0"), "."));
        }
        return flight.samples().numbers(name);
    }
}
