package org.plumbline.inertial.gravity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.flight.LeverArm;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.core.words.Decimals;
import org.plumbline.geodesy.Vector;
import org.plumbline.inertial.align.ImuSetup;
import org.plumbline.inertial.navigation.Navigation;
import org.plumbline.inertial.record.ImuRecord;
import org.plumbline.inertial.record.Mounting;
import org.plumbline.inertial.trajectory.CouplingReport;
import org.plumbline.inertial.trajectory.InertialSolution;
import org.plumbline.signal.Run;
import org.plumbline.signal.Statistics;
import org.plumbline.signal.Timeline;

/**
 * Makes a strapdown IMU into a levelled gravimeter: the direct method. A Kalman smoother finds the attitude, and the
 * force is resolved along the vertical. The ordinary steps then subtract the trajectory's acceleration.
 */
public final class NavigateStep implements Step {
    /** The curve that keeps the IMU's record, in the aircraft's axes and on GPS time. */
    static final String RECORD = "imu_record";
    /** The channels that keep the force and the antenna's height as they were here, to show later corrections. */
    static final String FIRST_FORCE = "navigated_force";
    static final String FIRST_HEIGHT = "navigated_h";
    static final Setting MOUNTING_SETTING = Setting.of("navigate", "mounting");
    /** The project's mounting, which holds unless the step has its own. */
    private static final Setting PROJECT_MOUNTING = Setting.of(Setting.POSITION, "mounting");

    /** Arc seconds. So much tilt lets in a mGal of the level accelerations that a straight line has. */
    private static final double MOST_TILT = 60;
    /** Metres by which the arm must change to be replaced. */
    private static final double OTHER_ARM = 0.005;

    private static final Parameter<String> MOUNTING = Parameter.text("mounting", "Where the IMU's x, y and z point, as "
            + "in right,forward,up. If empty, it is the project's, or else the flight shows it.");
    private static final Declaration DECLARATION = Declaration.of("navigate", "Navigate", "Strapdown: finds the IMU's "
            + "attitude and errors from the trajectory, and resolves its force along the vertical.")
            .taking(MOUNTING).needing(ImuRecord.CHANNELS.getFirst())
            .giving(Stream.of(List.of(Names.RAW_GRAVITY), NavigatedColumns.ATTITUDE, NavigatedColumns.DEFLECTIONS)
                    .flatMap(List::stream).toArray(String[]::new))
            .preceding(Names.RAW_GRAVITY, Names.H).resampling().onlyFor(GravimeterKind.STRAPDOWN);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        InertialSolution.Installation installation = new InertialSolution.Installation(
                flight.log().leverArm().orElse(LeverArm.ZERO), mounting(flight, context),
                ownMounting(context).isPresent() ? MOUNTING_SETTING : PROJECT_MOUNTING);
        InertialSolution solution = InertialSolution.of(ImuRecord.of(flight.samples()),
                uncut(flight.trajectory(), flight.log().cuts()), installation, (checked, input) -> {
                    checked.noise().requireGravityGrade(flight.place());
                    return input;
                }, flight.place(), context, () -> context.progress(0));
        new CouplingReport(solution).warnOfDisagreements(flight.place(), context);
        ImuSetup setup = solution.setup();
        Navigation navigation = solution.navigation();
        ImuRecord record = setup.record().shifted(navigation.calibration().timeOffset().used());
        double interval = interval(flight.trajectory());
        double[] times = epochs(flight.trajectory(), interval, navigation);
        Table samples = Table.EMPTY.with(Names.TIME, Unit.GPS_TIME, times);
        samples = NavigatedColumns.withTiltSigma(NavigatedColumns.withAttitude(samples, navigation), navigation);
        double[] force = new VerticalForce(setup.record(), navigation).at(times, interval);
        dropTilted(force, samples, flight.place(), context);
        samples = withTemperature(NavigatedColumns.withDeflections(samples, navigation), record)
                .with(Names.RAW_GRAVITY, Unit.MGAL, force).with(FIRST_FORCE, Unit.MGAL, force)
                .with(NumberChannel.of(Names.PARKED, Unit.CODE, times.length,
                        row -> setup.parked().stream().anyMatch(span -> span.contains(times[row])) ? 1 : 0));
        Table trajectory = NavigatedColumns.withAttitude(LevelPositions.smoothed(flight.trajectory(), navigation),
                navigation).with(flight.trajectory().numbers(Names.H).named(FIRST_HEIGHT));
        Flight navigated = withArm(flight, solution, context).withSamples(samples)
                .withTrajectory(trajectory).withCurve(RECORD, record.table());
        return NavigationFigures.added(navigated, setup, navigation,
                Arrays.stream(times).filter(navigation::covers).toArray());
    }

    private static Optional<String> ownMounting(StepContext context) {
        return Optional.of(context.get(MOUNTING)).filter(text -> !text.isBlank() && !text.equals(Parameter.AUTO));
    }

    private static Optional<Mounting> mounting(Flight flight, StepContext context) {
        return ownMounting(context).or(() -> Optional.ofNullable(flight.samples().facts().get(ImuRecord.STATED_AXES)))
                .map(text -> Mounting.parse(text, Place.of(MOUNTING_SETTING)));
    }

    /** The rows of a table that lie in none of the spans. */
    static Table uncut(Table table, List<TimeSpan> cuts) {
        NumberChannel time = table.numbers(Names.TIME);
        return table.where(row -> cuts.stream().noneMatch(cut -> cut.contains(time.get(row))));
    }

    /** The trajectory's interval without its rounding, and no shorter than the record's. */
    private static double interval(Table trajectory) {
        double measured = Math.max(ImuRecord.STEP, Timeline.of(trajectory).interval());
        return measured < 1 ? 1 / Math.rint(1 / measured) : Math.rint(measured);
    }

    /** The trajectory's epochs from the start of the navigation to its end, with those that are missing. */
    private static double[] epochs(Table trajectory, double interval, Navigation navigation) {
        double origin = trajectory.numbers(Names.TIME).get(trajectory.size() / 2);
        return navigation.spans().stream().flatMapToLong(span -> LongStream.rangeClosed(
                (long) Math.ceil((span.start().seconds() - origin) / interval),
                (long) Math.floor((span.end().seconds() - origin) / interval)))
                .mapToDouble(epoch -> origin + epoch * interval).toArray();
    }

    /** Takes the force away where the vertical is not known well enough. */
    private static void dropTilted(double[] force, Table samples, Place place, Problems problems) {
        Timeline time = Timeline.of(samples);
        double[] sigma = samples.values(Names.TILT_SIGMA);
        if (!(Statistics.median(sigma) <= MOST_TILT)) {
            throw new BadInputException(place, "The IMU is too poor for gravity: it finds the vertical only to "
                    + Decimals.fixed(Statistics.median(sigma), 0) + "″, and gravity needs " + Decimals.plain(MOST_TILT)
                    + "″.", "Use an IMU of navigation grade, and a trajectory from the carrier phase.");
        }
        for (Run run : time.runs(row -> sigma[row] > MOST_TILT)) {
            Arrays.fill(force, run.from(), run.to(), Double.NaN);
            problems.warn(place.at(time.span(run).start()), "The vertical is not known to " + Decimals.plain(MOST_TILT)
                    + "″ during " + time.span(run) + ", as after a gap in the IMU's record. There is no gravity then.");
        }
    }

    private static Table withTemperature(Table samples, ImuRecord record) {
        if (!record.table().has(ImuRecord.TEMPERATURE)) {
            return samples;
        }
        NumberChannel time = samples.numbers(Names.TIME);
        NumberChannel temperature = record.table().numbers(ImuRecord.TEMPERATURE);
        return samples.with(NumberChannel.of(ImuRecord.TEMPERATURE, TemperatureStep.CELSIUS, samples.size(),
                row -> temperature.get(Math.min(record.size() - 1, record.rowAfter(time.get(row))))));
    }

    /** The flight with the arm that it has been navigated with, for the positions to be moved along the same. */
    private static Flight withArm(Flight flight, InertialSolution solution, Problems problems) {
        LeverArm stated = flight.log().leverArm().orElse(LeverArm.ZERO);
        Vector used = solution.arm();
        CouplingReport report = new CouplingReport(solution);
        if (flight.log().leverArm().isPresent()) {
            report.warnOfArm(flight.place(), problems);
        } else {
            problems.note(flight.place(), "No lever arm is given, so it is what the flight's motion shows. "
                    + report.installation() + ".");
        }
        if (used.minus(new Vector(stated.x(), stated.y(), stated.z())).norm() < OTHER_ARM) {
            return flight;
        }
        return flight.withLog(flight.log().withLeverArm(new LeverArm(used.x(), used.y(), used.z())));
    }
}
