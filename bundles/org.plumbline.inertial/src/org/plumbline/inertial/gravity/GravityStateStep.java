package org.plumbline.inertial.gravity;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.flight.LeverArm;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.geodesy.Earth;
import org.plumbline.geodesy.NormalGravity;
import org.plumbline.inertial.navigation.GravityTie;
import org.plumbline.inertial.navigation.Navigation;
import org.plumbline.inertial.navigation.NavigationInput;
import org.plumbline.inertial.record.Mounting;
import org.plumbline.inertial.trajectory.InertialSolution;
import org.plumbline.signal.Response;
import org.plumbline.signal.Run;
import org.plumbline.signal.Statistics;
import org.plumbline.signal.Timeline;
import org.plumbline.signal.filtering.FilterPass;
import org.plumbline.signal.filtering.FilterRecord;

/** The indirect method: gravity is a state of the Kalman smoother, which is run again with the ties. */
public final class GravityStateStep implements Step {
    private static final String ACCELERATION = "vertical_acceleration";
    private static final String EOTVOS = "eotvos";
    /** What an earlier smoother has said of its own result. */
    private static final List<String> OUTDATED = List.of(Names.GRAVITY_NOISE, Names.NOISE_SCALE);
    private static final NormalGravity NORMAL = new NormalGravity(Earth.GRS80);
    private static final Declaration DECLARATION = Declaration.of("gravity-state", "Gravity as a state",
            "Strapdown: replaces filtered gravity by the Kalman smoother's own estimate, with its standard error.")
            .needing(Names.PARKED, Names.TIE_SIGMA, FilterRecord.UNFILTERED, Names.NORMAL_GRAVITY, ACCELERATION, EOTVOS)
            .giving(Names.GRAVITY, Names.GRAVITY_SIGMA).preceding("gravity_nominal", Names.FREE_AIR, Names.RESIDUAL)
            .onlyFor(GravimeterKind.STRAPDOWN);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        Navigation navigation = navigated(flight, context);
        Table samples = flight.samples();
        Timeline time = Timeline.of(samples);
        NumberChannel normal = samples.numbers(Names.NORMAL_GRAVITY);
        NumberChannel filtered = samples.numbers(Names.GRAVITY);
        double[] thermal = TemperatureStep.sigmas(samples);
        double[] disturbance = Timeline.missing(time.size());
        double[] sigma = Timeline.missing(time.size());
        double[] speed = Timeline.missing(time.size());
        for (int row = 0; row < time.size(); row++) {
            double now = time.at(row);
            if (Double.isFinite(filtered.get(row)) && navigation.covers(now)) {
                double gravity = NORMAL.at(samples.numbers(Names.LAT).get(row), samples.numbers(Names.H).get(row))
                        - VerticalForce.MGAL * navigation.disturbance(now).z() + otherCorrections(samples, row);
                disturbance[row] = gravity - normal.get(row);
                sigma[row] = Math.hypot(VerticalForce.MGAL * navigation.errors(now).gravity().z(), thermal[row]);
                speed[row] = navigation.motion(now).velocity().norm();
            }
        }
        double[] unfiltered = MathArrays.ebeSubtract(samples.values(FilterRecord.UNFILTERED), normal.toArray());
        List<Run> runs = time.runs(row -> Double.isFinite(unfiltered[row]));
        EquivalentFilter equivalent =
                EquivalentFilter.fitted(unfiltered, runs, disturbance, time.interval(), context.extensions());
        double resolution = new Response(equivalent.period(), 0).resolution(Statistics.median(speed));
        FilterPass pass = FilterPass.over(equivalent.filter(), time, time.runs(row -> normal.get(row) > 0), 0);
        Table result = FilterRecord.add(samples.without(List.of(FilterRecord.CHANNEL)), List.of(pass))
                .with(Names.GRAVITY, Unit.MGAL, MathArrays.ebeAdd(disturbance, normal.toArray()))
                .with(Names.DISTURBANCE, Unit.MGAL, disturbance).with(Names.GRAVITY_SIGMA, Unit.MGAL, sigma);
        if (result.has(Names.RESOLUTION)) {
            result = result.with(result.numbers(Names.GRAVITY).map(Unit.KILOMETRE, _ -> resolution)
                    .named(Names.RESOLUTION)).without(OUTDATED);
        }
        return flight.withSamples(result).withFigure(Names.RESOLUTION, Unit.KILOMETRE, resolution)
                .withFigure(Names.GRAVITY_SIGMA, Unit.MGAL, Statistics.median(sigma));
    }

    private static Navigation navigated(Flight flight, StepContext context) {
        double tie = flight.figures().numbers("tie_mgal").get(0);
        Table spots = flight.curve(ParkedStep.SPOTS).orElseThrow();
        List<GravityTie> ties = IntStream.range(0, spots.size()).mapToObj(row -> new GravityTie(
                spots.numbers(Names.TIME).get(row), (tie + spots.numbers(ParkedStep.ABOVE_TIE).get(row))
                / VerticalForce.MGAL, spots.numbers(Names.TIE_SIGMA).get(row) / VerticalForce.MGAL)).toList();
        CorrectedRecords corrected = CorrectedRecords.of(flight);
        InertialSolution.Installation installation = new InertialSolution.Installation(
                flight.log().leverArm().orElse(LeverArm.ZERO), Optional.of(Mounting.AIRCRAFT),
                NavigateStep.MOUNTING_SETTING);
        // The first navigation has said what there is to say about these records.
        return InertialSolution.of(corrected.record(), corrected.antenna(), installation,
                (_, input) -> new NavigationInput(input.record(), input.fixes(), input.leverArm(), input.sensors(),
                        input.starts(), ties, false), flight.place(), _ -> { }, () -> context.progress(0)).navigation();
    }

    /** What other steps, such as the tide's, have added to gravity without changing the force or the height. */
    private static double otherCorrections(Table samples, int row) {
        double added = samples.numbers(FilterRecord.UNFILTERED).get(row) - samples.numbers(Names.FORCE).get(row)
                + samples.numbers(ACCELERATION).get(row) - samples.numbers(EOTVOS).get(row);
        return Double.isNaN(added) ? 0 : added;
    }
}
