package org.plumbline.corrections;

import java.util.List;
import java.util.Optional;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.flight.LineWindow;
import org.plumbline.core.flight.StillReading;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.core.words.Decimals;

/** The GRAV-D manual, version 1, section 2.2.2: drift is linear between the still readings. */
public final class DriftStep implements Step {
    /** What becomes of a flight whose still readings differ by more than drift, with no tare to explain it. */
    public enum Suspect { REFUSE, DOUBT }

    static final String DRIFT = "drift";

    /** An IMU's accelerometers often drift up to the first of these times a spring's most, and seldom the second. */
    private static final double STRAPDOWN = 1.5;
    private static final double STRAPDOWN_SELDOM = 2.5;
    /** Metres within which two parking places are one, whatever the trajectory's heights say. */
    private static final double SAME_SPOT = 100;
    /** mGal by which normal gravity may differ between two parking places of one airfield. */
    private static final double SAME_GRAVITY = 2;
    private static final Cure WITHOUT = Cure.of("do without by ", Setting.off("drift"));

    /** It takes effect after the last step, when it is known whether a tare has been found. */
    private static final Parameter<Suspect> ON_SUSPECT = Parameter.choice("suspect", Suspect.REFUSE, "Where still "
            + "readings differ by more than drift and no tare explains it: fail the flight, or mark it in doubt.");
    private static final Declaration DECLARATION = Declaration.of("drift", "Drift",
            "Removes the meter's change since the first still reading, taken as linear between still readings.")
            .taking(ON_SUSPECT).needing(Names.RAW_GRAVITY).giving(Names.RAW_GRAVITY, DRIFT)
            .preceding(DRIFT, Names.FORCE);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        boolean measured = GravimeterKind.isStrapdown(flight.samples());
        if (measured && flight.log().stillReadings().size() == 1) {
            return context.leaveOut(flight, "tied at one end");
        }
        List<StillReading> stills = StillReadings.require(flight, 2, "drift needs two", Cure.of(", or ", WITHOUT));
        ParkedAircraft aircraft = new ParkedAircraft(flight);
        for (int i = 1; i < stills.size(); i++) {
            if (stills.get(i).time().since(stills.get(i - 1).time()) <= 0) {
                throw new BadInputException(stills.get(i).place(), "Two still readings have the same time.",
                        "Give each the time at which it was taken.");
            }
            // Measured readings have been reduced to one place.
            if (!measured) {
                requireOnePlace(stills.getFirst(), stills.get(i), aircraft);
            }
        }
        StillReading first = stills.getFirst();
        StillReading last = stills.getLast();
        double change = last.reading() - first.reading();
        double excess = Math.abs(change) / suspect(flight, last.time().since(first.time()));
        boolean suspect = excess > 1;
        if (suspect) {
            context.warn(last.place(), "The still readings differ by " + Decimals.fixed(change, 2) + " mGal, which is "
                    + "more like a tare than drift, so the flight's level is in doubt.");
        }
        requireCover(flight, new TimeSpan(first.time(), last.time()), aircraft, last.place());
        NumberChannel time = flight.samples().numbers(Names.TIME);
        double[] times = stills.stream().mapToDouble(still -> still.time().seconds()).toArray();
        double[] changes = stills.stream().mapToDouble(still -> still.reading() - first.reading()).toArray();
        double[] drift = ChannelArithmetic.of(time.size(), i -> interpolate(times, changes, time.get(i)));
        Flight marked = suspect ? flight.withSamples(ChannelArithmetic.inDoubt(flight.samples())) : flight;
        if (excess > (measured ? STRAPDOWN_SELDOM / STRAPDOWN : 1)) {
            marked = marked.withFigure("suspect_drift_mgal", Unit.MGAL, change);
        }
        return marked.withSamples(ChannelArithmetic.corrected(marked.samples(), Names.RAW_GRAVITY, -1, DRIFT, drift))
                .withFigure("drift_mgal_per_day", new Unit("mGal/day"),
                        change / last.time().since(first.time()) * GpsTime.DAY);
    }

    /**
     * The most mGal that pass for drift in so many seconds. Spring meters drift by a few mGal a month, and by a few in
     * a flight at worst.
     */
    static double suspect(Flight flight, double seconds) {
        return (GravimeterKind.isStrapdown(flight.samples()) ? STRAPDOWN : 1) * Math.max(4, 1.5 * seconds / 3600);
    }

    /** Between two places, the difference of their gravity would pass for drift. */
    private static void requireOnePlace(StillReading first, StillReading later, ParkedAircraft aircraft) {
        Optional<ParkedAircraft.Spot> start = aircraft.at(first.time().seconds());
        Optional<ParkedAircraft.Spot> end = aircraft.at(later.time().seconds());
        if (start.isEmpty() || end.isEmpty()) {
            return;
        }
        double distance = start.get().distanceTo(end.get());
        double difference = Math.abs(start.get().normalGravity() - end.get().normalGravity());
        if (distance > StillReading.AIRFIELD || distance > SAME_SPOT && difference > SAME_GRAVITY) {
            throw new BadInputException(later.place(), "This still reading was taken " + Decimals.fixed(distance / 1000,
                    1) + " km from the first, where gravity is another, so the two do not give the drift.",
                    Cure.of("Give one that was taken at the first one's place, or ", WITHOUT, "."));
        }
    }

    /** Up to half of their own span beyond the readings, the line through them has at most twice their error. */
    private static void requireCover(Flight flight, TimeSpan readings, ParkedAircraft aircraft, Place place) {
        List<TimeSpan> lines = flight.log().lines().stream().map(LineWindow::span).toList();
        for (TimeSpan flown : lines.isEmpty() ? aircraft.flown().stream().toList() : lines) {
            double beyond = Math.max(readings.start().since(flown.start()), flown.end().since(readings.end()));
            if (beyond > readings.duration() / 2) {
                throw new BadInputException(place, "The still readings (" + readings + ") do not enclose the flying ("
                        + flown + "), so they do not give its drift.", Cure.of("Give one from before the flight and "
                        + "one from after it, with their times in UTC, or ", WITHOUT, "."));
            }
        }
    }

    /** Linear between the points, and beyond the first and last. */
    private static double interpolate(double[] times, double[] values, double time) {
        int next = 1;
        while (next < times.length - 1 && times[next] < time) {
            next++;
        }
        double part = (time - times[next - 1]) / (times[next] - times[next - 1]);
        return values[next - 1] + part * (values[next] - values[next - 1]);
    }
}
