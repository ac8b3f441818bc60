package org.plumbline.corrections;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.plumbline.core.flight.Flag;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.FlightLog;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.signal.Run;
import org.plumbline.signal.Statistics;
import org.plumbline.signal.Timeline;

/**
 * Replaces single wild values in the raw records by what their neighbours give. Real motion lasts longer than one
 * record, so it is left alone. Here a wild value is still in one record of one channel, and no later fit sees it. The
 * parts of the meter's reading are also searched for {@link WildBursts}.
 */
final class Outliers {
    /** The weights of the five neighbours on each side in the polynomial through all ten. */
    private static final double[] NEIGHBOURS = {210.0 / 252, -120.0 / 252, 45.0 / 252, -10.0 / 252, 1.0 / 252};
    private static final int SUPPORT = NEIGHBOURS.length;
    /** A wild value is this many times further from its polynomial than any within so many records is, without it. */
    static final double WILD = 10;
    static final int AROUND = 20;
    /** A value that its neighbours give worse than to so many least errors is left to be measured in gravity. */
    static final double UNCERTAIN = 4;
    /**
     * The least errors that are mended, each worth about 0.2 mGal after the standard filter: a force in mGal s, a
     * beam's position in mGal s², a level acceleration in mGal s, a height in m and a position in degrees.
     */
    private static final double FORCE = 20;
    private static final double BEAM = 1000;
    private static final double LEVEL = 2000;
    private static final double HEIGHT = 0.1;
    private static final double POSITION = 1e-4;

    /** The channels whose errors enter gravity whole. The beam's and the height's nearly cancel in the filter. */
    private static final List<String> READINGS =
            List.of(Names.FORCE, Names.RAW_GRAVITY, Names.SPRING_TENSION, Names.CROSS_COUPLING);

    private final Timeline time;
    /** The stretches without a gap or a clamp. */
    private final List<Run> runs;
    private final FlightLog log;
    private final List<Flag> flags = new ArrayList<>();
    private Table table;

    /** One channel's wild value, and by how much it is too large. */
    private record Outlier(String channel, int row, double excess) {
    }

    private Outliers(Table table, Timeline time, FlightLog log) {
        this.table = table;
        this.time = time;
        double[] clamped = table.has(Names.CLAMPED) ? table.values(Names.CLAMPED) : new double[table.size()];
        this.runs = time.runs(row -> !(clamped[row] > 0));
        this.log = log;
    }

    /** The flight without the wild values of its meter and its trajectory, and with a flag for each record. */
    static Flight mended(Flight flight, Timeline ofMeter, Timeline ofTrajectory) {
        Outliers meter = new Outliers(flight.samples(), ofMeter, flight.log());
        meter.mend(meter.leastOfMeter(), FaultSource.METER_SPIKE);
        READINGS.stream().filter(flight.samples()::has).forEach(meter::mendBursts);
        Outliers trajectory = new Outliers(flight.trajectory(), ofTrajectory, flight.log());
        trajectory.mend(List.of(Map.entry(Names.H, HEIGHT), Map.entry(Names.LAT, POSITION),
                Map.entry(Names.LON, POSITION)), FaultSource.GNSS_JUMP);
        Flight result = flight.withSamples(meter.table).withTrajectory(trajectory.table);
        for (Outliers each : List.of(meter, trajectory)) {
            for (Flag flag : each.flags) {
                result = result.withFlag(flag);
            }
        }
        return result;
    }

    /** The channels that enter gravity, each with its least error. A counter unit is about a mGal. */
    private List<Map.Entry<String, Double>> leastOfMeter() {
        Map<String, Double> least = new LinkedHashMap<>();
        for (String name : READINGS) {
            least.put(name, FORCE / time.interval());
        }
        table.constant(Names.BEAM_FACTOR)
                .ifPresent(factor -> least.put(Names.BEAM, BEAM / time.interval() / Math.abs(factor)));
        for (String monitor : Names.MONITORS) {
            table.constant(monitor)
                    .ifPresent(coefficient -> least.put(monitor, FORCE / time.interval() / Math.abs(coefficient)));
        }
        for (String name : List.of(Names.CROSS_ACCELERATION, Names.LONG_ACCELERATION, Names.FORCE_X, Names.FORCE_Y)) {
            least.put(name, LEVEL / time.interval());
        }
        return List.copyOf(least.entrySet());
    }

    private void mend(List<Map.Entry<String, Double>> least, String kind) {
        Map<Integer, List<Outlier>> byRow = least.stream().filter(channel -> table.has(channel.getKey()))
                .flatMap(channel -> find(channel.getKey(), channel.getValue()).stream())
                .collect(Collectors.groupingBy(Outlier::row, TreeMap::new, Collectors.toList()));
        Map<String, double[]> changed = new LinkedHashMap<>();
        byRow.forEach((row, outliers) -> {
            Flag flag = flag(kind, outliers);
            if (isWanted(flag, row)) {
                flags.add(flag);
                outliers.forEach(one -> changed.computeIfAbsent(one.channel(), table::values)[row] -= one.excess());
            }
        });
        changed.forEach((name, values) -> table = table.with(name, table.numbers(name).unit(), values));
    }

    private boolean isWanted(Flag flag, int row) {
        return !log.rejects(flag) && log.cuts().stream().noneMatch(cut -> cut.contains(time.at(row)));
    }

    private void mendBursts(String channel) {
        double[] values = table.values(channel);
        Unit unit = table.numbers(channel).unit();
        List<WildBursts.Burst> bursts = runs.stream()
                .flatMap(run -> WildBursts.find(values, run, time.interval(), FORCE / time.interval()).stream())
                .toList();
        for (WildBursts.Burst burst : bursts) {
            Run rows = burst.rows();
            double size = rounded(Statistics.mean(burst.excess()));
            TimeSpan span = TimeSpan.of(Math.rint(time.at(rows.from())) - FaultSource.MARGIN,
                    Math.rint(time.at(rows.to() - 1)) + FaultSource.MARGIN);
            String error = (channel + " by " + Decimals.plain(size) + " " + unit).strip();
            Flag flag = new Flag(FaultSource.METER_SPIKE, span, size, unit, "For " + Spelling.count(rows.length(),
                    "record") + " the " + GravimeterKind.of(table).sensor() + " jumps off its course: " + error
                    + " on average. That is measured against the records around, and taken off.", Flag.Remedy.MENDED);
            if (isWanted(flag, rows.from())) {
                if (flags.stream().noneMatch(flag::isSameEventAs)) {
                    flags.add(flag);
                }
                IntStream.range(0, rows.length()).forEach(i -> values[rows.from() + i] -= burst.excess()[i]);
                table = table.with(channel, unit, values.clone());
            }
        }
    }

    private Flag flag(String kind, List<Outlier> outliers) {
        Outlier first = outliers.getFirst();
        double at = Math.rint(time.at(first.row()));
        Unit unit = table.numbers(first.channel()).unit();
        String errors = outliers.stream().map(one -> (one.channel() + " by " + Decimals.plain(rounded(one.excess()))
                + " " + table.numbers(one.channel()).unit()).strip()).collect(Collectors.joining(", "));
        return new Flag(kind, TimeSpan.of(at - FaultSource.MARGIN, at + FaultSource.MARGIN), rounded(first.excess()),
                unit, "One record is off, and those around it are not: " + errors + ". It is replaced by what they "
                        + "give.", Flag.Remedy.MENDED);
    }

    /** To four digits. */
    private static double rounded(double excess) {
        long magnitude = (long) Math.floor(Math.log10(Math.abs(excess)));
        return Decimals.round(excess, Math.clamp(3 - magnitude, 0, 8));
    }

    private List<Outlier> find(String channel, double least) {
        double[] values = table.values(channel);
        List<Outlier> found = new ArrayList<>();
        for (Run run : runs) {
            Run inner = new Run(run.from() + SUPPORT, run.to() - SUPPORT);
            for (int row = inner.from(); row < inner.to() && inner.length() > 2 * AROUND; row++) {
                boolean standsOut = Math.abs(values[row] - (values[row - 1] + values[row + 1]) / 2) > least;
                if (standsOut && isReplaceable(values, row, inner, least)) {
                    found.add(new Outlier(channel, row, values[row] - interpolated(values, row)));
                }
            }
        }
        // A record whose time is off stands out too, but lies on the polynomial at that time.
        return found.stream().filter(outlier -> Math.abs(outlier.excess()) > least).toList();
    }

    /** Whether all around a row is quiet once its value is replaced, and smooth enough to give that value. */
    private static boolean isReplaceable(double[] values, int row, Run inner, double least) {
        double squares = 0;
        double own = departure(values, row);
        int from = Math.clamp(row - AROUND, inner.from(), inner.to() - 2 * AROUND - 1);
        for (int other = from; other <= from + 2 * AROUND; other++) {
            int apart = Math.abs(other - row);
            double share = apart > 0 && apart <= SUPPORT ? NEIGHBOURS[apart - 1] * own : 0;
            double left = apart == 0 ? 0 : departure(values, other) + share;
            if (WILD * Math.abs(left) >= Math.abs(own)) {
                return false;
            }
            squares += left * left;
        }
        return Math.sqrt(squares / (2 * AROUND)) <= UNCERTAIN * least;
    }

    /** A value less the polynomial through its neighbours, which are taken as evenly spaced. */
    private static double departure(double[] values, int row) {
        double departure = 0;
        for (int k = 1; k <= SUPPORT; k++) {
            departure += NEIGHBOURS[k - 1] * (2 * values[row] - values[row - k] - values[row + k]);
        }
        return departure;
    }

    private double interpolated(double[] values, int row) {
        int[] rows = IntStream.rangeClosed(row - SUPPORT, row + SUPPORT).filter(other -> other != row).toArray();
        return PolynomialFunctionLagrangeForm.evaluate(ChannelArithmetic.of(rows.length, i ->
                time.at(rows[i]) - time.at(row)),
                ChannelArithmetic.of(rows.length, i -> values[rows[i]]), 0);
    }
}
