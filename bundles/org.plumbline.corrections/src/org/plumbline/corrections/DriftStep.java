package org.plumbline.corrections;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.LineWindow;
import org.plumbline.core.flight.StillReading;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.time.GpsTime;

/** The GRAV-D manual, version 1, section 2.2.2: drift is linear between the still readings. */
public final class DriftStep implements Step {
    static final String DRIFT = "drift";

    /** Spring meters drift by a few mGal a month, and by a few in a flight at worst. In mGal, by elapsed seconds. */
    static final DoubleUnaryOperator SUSPECT = seconds -> Math.max(4, 1.5 * seconds / 3600);
    private static final Declaration DECLARATION = Declaration.of("drift", "Drift",
            "Removes the meter's change since the first still reading, taken as linear between still readings.")
            .needing(Names.RAW_GRAVITY).giving(Names.RAW_GRAVITY, DRIFT).preceding(DRIFT, Names.FORCE);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight flight, StepContext context) {
        List<StillReading> stills = StillReadings.require(flight, 2, "drift needs two",
                ", or do without by --set drift.enabled=false");
        for (int i = 1; i < stills.size(); i++) {
            if (stills.get(i).time().since(stills.get(i - 1).time()) <= 0) {
                throw new BadInputException(stills.get(i).place(), "Two still readings have the same time.",
                        "Give each the time at which it was taken.");
            }
        }
        StillReading first = stills.getFirst();
        StillReading last = stills.getLast();
        double change = last.reading() - first.reading();
        boolean suspect = Math.abs(change) > SUSPECT.applyAsDouble(last.time().since(first.time()));
        if (suspect) {
            context.warn(last.place(), "The still readings differ by " + Decimals.fixed(change, 2) + " mGal, which is "
                    + "more like a tare, a slip or another parking place than drift. Check them.");
        }
        for (LineWindow line : flight.log().lines()) {
            if (line.span().start().since(first.time()) < 0 || line.span().end().since(last.time()) > 0) {
                context.warn(line.place(), line.name() + " does not lie between the still readings, so its drift is "
                        + "extrapolated. Check the times.");
            }
        }
        NumberChannel time = flight.samples().numbers(Names.TIME);
        double[] times = stills.stream().mapToDouble(still -> still.time().seconds()).toArray();
        double[] changes = stills.stream().mapToDouble(still -> still.reading() - first.reading()).toArray();
        double[] drift = Columns.of(time.size(), i -> interpolate(times, changes, time.get(i)));
        return (suspect ? flight.withFigure("suspect_drift_mgal", Unit.MGAL, change) : flight)
                .withSamples(Columns.corrected(flight.samples(), Names.RAW_GRAVITY, -1, DRIFT, drift))
                .withFigure("drift_mgal_per_day", new Unit("mGal/day"),
                        change / last.time().since(first.time()) * GpsTime.DAY);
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
