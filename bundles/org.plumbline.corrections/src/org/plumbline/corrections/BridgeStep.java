package org.plumbline.corrections;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.words.Spelling;
import org.plumbline.signal.Timeline;

/**
 * Fills in single dropped records and replaces {@link Outliers}, and says so. A gap that is left costs a filter's reach
 * on both sides. A beam's position and a height are integrals of the acceleration, so an error in filling them cancels
 * in the filter; an error in a force does not, and so far less of that is filled.
 */
public final class BridgeStep implements Step {
    private static final int SUPPORT = 3;
    private static final Parameter<Double> BEAM = Parameter.number("beam", Unit.SECOND, 1, 0, 10,
            "The most missing time to fill in the records of a beam meter.");
    private static final Parameter<Double> FORCE = Parameter.number("force", Unit.SECOND, 0.1, 0, 10,
            "The most missing time to fill in the records of any other meter.");
    private static final Parameter<Double> TRAJECTORY = Parameter.number("trajectory", Unit.SECOND, 2, 0, 10,
            "The most missing time to fill in the trajectory.");
    private static final Declaration DECLARATION = Declaration.of("bridge", "Bridge dropouts",
            "Fills very short gaps with a polynomial through three records on each side, and reports them. Replaces "
                    + "wild records, and flags them.")
            .taking(BEAM, FORCE, TRAJECTORY).preceding(Names.H);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Flight apply(Flight recorded, StepContext context) {
        Timeline ofMeter = Timeline.of(recorded.samples());
        Timeline ofTrajectory = Timeline.of(recorded.trajectory());
        Flight flight = Outliers.mended(recorded, ofMeter, ofTrajectory);
        double limit = context.get(flight.samples().has(Names.BEAM, Names.SPRING_TENSION) ? BEAM : FORCE);
        Table samples = bridge(flight.samples(), ofMeter, limit,
                "the " + GravimeterKind.of(flight.samples()).sensor() + "'s records", flight.place(), context);
        return flight.withSamples(samples).withTrajectory(bridge(flight.trajectory(), ofTrajectory,
                context.get(TRAJECTORY), "the trajectory", flight.place(), context));
    }

    private static Table bridge(Table table, Timeline time, double limit, String what, Place place, Problems problems) {
        int[] gaps = IntStream.rangeClosed(SUPPORT, time.size() - SUPPORT).filter(row -> time.isAfterGap(row)
                && missingBefore(time, row) * time.interval() <= limit + time.interval() / 100
                && time.at(row + SUPPORT - 1) - time.at(row - SUPPORT) < 2 * limit + 2 * SUPPORT * time.interval())
                .toArray();
        if (gaps.length == 0) {
            return table;
        }
        int[] next = Arrays.stream(gaps).flatMap(row -> IntStream.range(0, missingBefore(time, row)).map(_ -> row))
                .toArray();
        double[] targets = Arrays.stream(gaps).boxed().flatMapToDouble(row -> {
            int count = missingBefore(time, row);
            double step = (time.at(row) - time.at(row - 1)) / (count + 1);
            return IntStream.rangeClosed(1, count).mapToDouble(i -> time.at(row - 1) + i * step);
        }).toArray();
        Table filled = Interpolation.to(table, targets, next, series -> Stream.of(series)
                .map(values -> ChannelArithmetic.of(targets.length, i -> fill(time, values, next[i], targets[i])))
                .toArray(double[][]::new));
        problems.warn(place.at(new GpsTime(targets[0])),
                "Bridged " + Spelling.count(gaps.length, "short gap") + " in " + what + " with "
                + Spelling.count(targets.length, "interpolated record") + ", the first at " + new GpsTime(targets[0])
                + ".", Cure.of("To keep every gap, give ", Setting.off("bridge"), "."));
        return Table.concatenate(List.of(table, filled)).select(merged(time.size(), next));
    }

    private static int missingBefore(Timeline time, int row) {
        return (int) Math.round((time.at(row) - time.at(row - 1)) / time.interval()) - 1;
    }

    private static double fill(Timeline time, double[] values, int next, double target) {
        return PolynomialFunctionLagrangeForm.evaluate(
                ChannelArithmetic.of(2 * SUPPORT, i -> time.at(next - SUPPORT + i) - target),
                Arrays.copyOfRange(values, next - SUPPORT, next + SUPPORT), 0);
    }

    /** The order of the old rows and, numbered after them, the new ones, each of which goes before its next row. */
    private static int[] merged(int size, int[] next) {
        int[] rows = new int[size + next.length];
        for (int at = 0, old = 0, added = 0; at < rows.length; at++) {
            rows[at] = added < next.length && next[added] == old ? size + added++ : old++;
        }
        return rows;
    }
}
