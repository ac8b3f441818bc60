package org.plumbline.gnss.orbit;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Ephemeris;
import org.plumbline.core.gnss.Satellite;

/**
 * Orbits from ephemerides. Two that follow each other differ by decimetres, which on a long baseline would be a step
 * in the height, so one is faded into the next.
 */
final class BroadcastOrbits implements Orbits {
    /** Seconds, as are all below. */
    private static final double FADE = 600;
    /** After an upload, GPS sends a new set whose reference time is a few seconds before the old one's. */
    private static final double SAME_SET = 300;
    /** GPS fits four hours around the reference time; Galileo fits the hours after it. */
    private static final double GPS_REACH = 7201;
    private static final double GALILEO_BEFORE = 3600;
    private static final double GALILEO_AFTER = 14_400;

    private final Map<Satellite, NavigableMap<Double, Kepler>> sets = new HashMap<>();

    BroadcastOrbits(List<Ephemeris> ephemerides, double origin) {
        // Galileo's two messages have clocks for different pairs of signals, so a satellite keeps to one.
        ephemerides.stream().map(terms -> Kepler.of(terms, origin)).filter(Kepler::isSound)
                .collect(Collectors.groupingBy(set -> set.terms().satellite(), Collectors.groupingBy(
                        set -> set.terms().message(), TreeMap::new, Collectors.toList())))
                .forEach((satellite, messages) -> sets.put(satellite, messages.values().stream()
                        .map(BroadcastOrbits::byTime).max(Comparator.comparingInt(Map::size)).orElseThrow()));
    }

    private static NavigableMap<Double, Kepler> byTime(List<Kepler> all) {
        NavigableMap<Double, Kepler> sorted = new TreeMap<>();
        for (Kepler set : all.stream().sorted(Comparator.comparingDouble(Kepler::toe)).toList()) {
            if (sorted.isEmpty() || set.toe() - sorted.lastKey() > SAME_SET) {
                sorted.put(set.toe(), set);
            } else if (!set.isHealthy()) {
                sorted.put(sorted.lastKey(), set);
            }
        }
        return sorted;
    }

    @Override
    public @Nullable State at(Satellite satellite, double time) {
        NavigableMap<Double, Kepler> own = sets.getOrDefault(satellite, Collections.emptyNavigableMap());
        boolean gps = satellite.system() == Constellation.GPS;
        double before = gps ? GPS_REACH : GALILEO_BEFORE;
        double after = gps ? GPS_REACH : GALILEO_AFTER;
        Kepler last = within(own.floorEntry(time), time, after);
        Kepler next = within(own.higherEntry(time), time, before);
        if (last == null || next == null) {
            return stateOf(last == null ? next : last, time);
        }
        double from = Math.max(last.toe(), next.toe() - before);
        double to = Math.min(next.toe(), last.toe() + after);
        double fade = Math.min(FADE, to - from);
        double share = fade > 0 ? (time - (gps ? (from + to - fade) / 2 : to - fade)) / fade : 1;
        if (share <= 0 || share >= 1) {
            return stateOf(share <= 0 ? last : next, time);
        }
        return last.isHealthy() && next.isHealthy()
                ? last.at(time).towards(next.at(time), share * share * (3 - 2 * share)) : null;
    }

    private static @Nullable Kepler within(Map.@Nullable Entry<Double, Kepler> set, double time, double reach) {
        return set != null && Math.abs(set.getKey() - time) <= reach ? set.getValue() : null;
    }

    private static @Nullable State stateOf(@Nullable Kepler set, double time) {
        return set != null && set.isHealthy() ? set.at(time) : null;
    }
}
