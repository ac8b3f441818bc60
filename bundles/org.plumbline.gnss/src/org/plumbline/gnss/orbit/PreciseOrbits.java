package org.plumbline.gnss.orbit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.gnss.ClockOffset;
import org.plumbline.core.gnss.OrbitPoint;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.gnss.Signal;
import org.plumbline.geodesy.Vector;

/** Orbits from SP3, by a polynomial in a frame that does not turn, with clocks on straight lines between samples. */
final class PreciseOrbits implements Orbits {
    private static final int NODES = 10;

    private final Map<Satellite, Samples> orbits;
    private final Map<Satellite, Samples> clocks;

    /** Without clock files, the orbits' own clocks are taken. */
    PreciseOrbits(List<OrbitPoint> points, List<ClockOffset> offsets, double origin) {
        orbits = bySatellite(points, OrbitPoint::satellite, point -> point.time().seconds() - origin, point -> {
            Vector still = Orbits.turned(new Vector(point.x(), point.y(), point.z()), origin - point.time().seconds());
            return new double[] {still.x(), still.y(), still.z()};
        });
        clocks = offsets.isEmpty()
                ? bySatellite(points, OrbitPoint::satellite, point -> point.time().seconds() - origin,
                        point -> new double[] {point.clock()})
                : bySatellite(offsets, offset -> Satellite.parse(offset.name()).orElseThrow(),
                        offset -> offset.time().seconds() - origin, offset -> new double[] {offset.seconds()});
    }

    private static <T> Map<Satellite, Samples> bySatellite(List<T> records, Function<T, Satellite> whose,
            ToDoubleFunction<T> when, Function<T, double[]> what) {
        Map<Satellite, NavigableMap<Double, double[]>> sorted = new HashMap<>();
        for (T one : records) {
            sorted.computeIfAbsent(whose.apply(one), _ -> new TreeMap<>()).merge(when.applyAsDouble(one),
                    what.apply(one), (first, second) -> Double.isNaN(second[0]) ? first : second);
        }
        Map<Satellite, Samples> samples = new HashMap<>();
        sorted.forEach((satellite, own) -> samples.put(satellite, new Samples(own)));
        return samples;
    }

    @Override
    public @Nullable State at(Satellite satellite, double time) {
        Samples orbit = orbits.get(satellite);
        Samples clock = clocks.get(satellite);
        if (orbit == null || clock == null) {
            return null;
        }
        int node = orbit.window(time, NODES);
        int tick = clock.window(time, 2);
        if (node < 0 || tick < 0) {
            return null;
        }
        double[] x = orbit.interpolate(node, NODES, 0, time);
        double[] y = orbit.interpolate(node, NODES, 1, time);
        double[] z = orbit.interpolate(node, NODES, 2, time);
        double relativity = -2 * (x[0] * x[1] + y[0] * y[1] + z[0] * z[1]) / (Signal.LIGHT * Signal.LIGHT);
        return new State(Orbits.turned(new Vector(x[0], y[0], z[0]), time),
                clock.interpolate(tick, 2, 0, time)[0] + relativity, GroupDelays.NONE);
    }
}
