package org.plumbline.gnss.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The rover's ranges less the base's. Each was reduced at its own time, so the tags need not agree, and what is left
 * of the base's changes so slowly that it can be interpolated.
 */
public final class Differences {
    /** Seconds within which two epochs count as one, and the widest step of a base that is bridged. */
    public static final double SAME = 0.02;
    public static final double WIDEST = 31;
    /** Odd and large, so that a change of either lock changes the sum. */
    private static final int MIX = 1_000_003;

    private Differences() {
    }

    /** One for each of the rover's moments; it has no sightings where the base has no data. */
    public static List<Moment> of(List<Moment> rover, List<Moment> base, List<Bands> bands) {
        double[] times = base.stream().mapToDouble(Moment::time).toArray();
        if (interpolated(rover, base) > 0) {
            // No slip may hide between the two ends.
            Arcs.of(base, bands);
        }
        return rover.parallelStream().map(moment -> {
            int after = firstFrom(times, moment.time());
            if (after < times.length && times[after] <= moment.time() + SAME) {
                return less(moment, base.get(after), base.get(after));
            }
            return bridges(times, after) ? less(moment, base.get(after - 1), base.get(after)) : moment.with(List.of());
        }).toList();
    }

    /** How many of the rover's moments lie between two of the base's. */
    public static long interpolated(List<Moment> rover, List<Moment> base) {
        double[] times = base.stream().mapToDouble(Moment::time).toArray();
        return rover.stream().filter(moment -> {
            int after = firstFrom(times, moment.time());
            return bridges(times, after) && times[after] > moment.time() + SAME;
        }).count();
    }

    private static int firstFrom(double[] times, double time) {
        int found = Arrays.binarySearch(times, time - SAME);
        return found >= 0 ? found : -found - 1;
    }

    private static boolean bridges(double[] times, int after) {
        return after > 0 && after < times.length && times[after] - times[after - 1] <= WIDEST;
    }

    private static Moment less(Moment rover, Moment before, Moment after) {
        double share = before == after ? 0 : (rover.time() - before.time()) / (after.time() - before.time());
        List<Sighting> common = new ArrayList<>(rover.sightings().size());
        for (Sighting own : rover.sightings()) {
            Sighting early = before.of(own.satellite());
            Sighting late = after.of(own.satellite());
            if (early == null || late == null) {
                continue;
            }
            double[] values = new double[Sighting.VALUES];
            Arrays.setAll(values, i -> i >= Sighting.PHASE && early.locks()[i % 2] != late.locks()[i % 2] ? Double.NaN
                    : own.values()[i] - early.values()[i] - share * (late.values()[i] - early.values()[i]));
            int[] locks = {own.locks()[0] * MIX + early.locks()[0], own.locks()[1] * MIX + early.locks()[1]};
            common.add(new Sighting(own.satellite(), own.system(), own.slope(), Math.min(own.sine(), early.sine()),
                    own.mapping(), (float) (early.mapping() + share * (late.mapping() - early.mapping())), 0, values,
                    locks));
        }
        return rover.with(common);
    }
}
