package org.plumbline.gnss.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.gnss.Ephemeris;
import org.plumbline.core.gnss.Epoch;
import org.plumbline.core.gnss.GnssSink;
import org.plumbline.core.gnss.Klobuchar;
import org.plumbline.core.gnss.Observation;
import org.plumbline.core.gnss.Signal;
import org.plumbline.core.gnss.Site;
import org.plumbline.core.problem.Place;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.gnss.orbit.Products;

/** One receiver's code and phase of GPS and Galileo, kept compactly. Its files are streamed into it in any order. */
public final class Recording implements GnssSink {
    private static final int SIGNALS = Signal.COUNT;
    /** Metres between two records of one code: the most that rounding makes, and the most that smoothing does. */
    private static final double ROUNDING = 0.002;
    private static final double SMOOTHING = 100;
    /** Nanoseconds: more than a span's ends are rounded by. */
    private static final int SLACK = 1000;

    /**
     * One epoch.
     *
     * @param keys the satellite's number, its system, the signal's index and the flags, packed
     * @param values the code and the phase for each key
     */
    record Raw(long nanos, int[] keys, double[] values) {
        int number(int i) {
            return keys[i] >> 16;
        }

        int system(int i) {
            return keys[i] >> 15 & 1;
        }

        int signal(int i) {
            return keys[i] >> 2 & 0xff;
        }

        boolean has(int i, int flag) {
            return (keys[i] & flag) != 0;
        }

        /** The most metres by which a code differs from the same one in another epoch; NaN if they share none. */
        double apart(Raw other) {
            return IntStream.range(0, keys.length).boxed().flatMapToDouble(i -> IntStream.range(0, other.keys.length)
                    .filter(j -> keys[i] >> 2 == other.keys[j] >> 2)
                    .mapToDouble(j -> Math.abs(values[2 * i] - other.values[2 * j]))).filter(Double::isFinite).max()
                    .orElse(Double.NaN);
        }
    }

    private final Place place;
    private final Products products;
    private final NavigableMap<Long, Raw> epochs = new TreeMap<>();
    private final int[][] codes = new int[Products.SYSTEMS.size()][SIGNALS];
    private final int[][] phases = new int[Products.SYSTEMS.size()][SIGNALS];
    private final List<Site> sites = new ArrayList<>();
    private Site latest = Site.UNKNOWN;
    private boolean mixed;

    /** The ephemerides in a receiver's log go to the products. */
    public Recording(Place place, Products products) {
        this.place = place;
        this.products = products;
    }

    @Override
    public boolean wants(Kind kind) {
        return kind == Kind.EPOCHS;
    }

    @Override
    public void site(Site site) {
        latest = site;
    }

    @Override
    public void ephemeris(Ephemeris ephemeris) {
        products.ephemeris(ephemeris);
    }

    @Override
    public void ionosphere(Klobuchar model) {
        products.ionosphere(model);
    }

    @Override
    public void epoch(Epoch epoch) {
        int[] keys = new int[epoch.observations().size()];
        double[] values = new double[2 * keys.length];
        int count = 0;
        for (Observation one : epoch.observations()) {
            int system = Products.SYSTEMS.indexOf(one.satellite().system());
            if (system >= 0) {
                int signal = one.signal().index();
                codes[system][signal] += Double.isNaN(one.code()) ? 0 : 1;
                phases[system][signal] += Double.isNaN(one.phase()) ? 0 : 1;
                keys[count] = one.satellite().number() << 16 | system << 15 | signal << 2 | one.flags() & 3;
                values[2 * count] = one.code();
                values[2 * count++ + 1] = one.phase();
            }
        }
        if (count > 0) {
            Raw raw = new Raw(epoch.nanos(), Arrays.copyOf(keys, count), Arrays.copyOf(values, 2 * count));
            Raw first = epochs.computeIfAbsent(epoch.nanos(), _ -> raw);
            mixed = mixed || first != raw && first.apart(raw) > SMOOTHING;
            if (sites.isEmpty() || sites.getLast() != latest) {
                sites.add(latest);
            }
        }
    }

    /** Its first file. */
    public Place place() {
        return place;
    }

    /** As it was at the first epoch that was read. There must be one. */
    public Site site() {
        return sites.getFirst();
    }

    /** Whether the antenna or its height is not the same throughout. */
    public boolean antennaChanges() {
        return sites.stream().map(site -> site.get(Site.Text.ANTENNA) + site.get(Site.Length.UP)).distinct()
                .count() > 1;
    }

    /** Whether an epoch came twice, with ranges that one receiver cannot both have measured. */
    public boolean isMixed() {
        return mixed;
    }

    /** Whether the first epoch that it shares with another has the very same codes. */
    public boolean repeats(Recording other) {
        return epochs.values().stream().flatMap(own -> Stream.ofNullable(other.epochs.get(own.nanos)).map(own::apart))
                .findFirst().filter(apart -> apart < ROUNDING).isPresent();
    }

    /** The number of epochs. */
    public int size() {
        return epochs.size();
    }

    /** From the first epoch to the last. There must be one. */
    public TimeSpan span() {
        return TimeSpan.of(epochs.firstKey() / 1e9, epochs.lastKey() / 1e9);
    }

    /** The same, with about so many epochs at most, evenly spread. */
    public Recording thinned(int count) {
        Recording thin = new Recording(place, products);
        List<Raw> all = List.copyOf(epochs.values());
        IntStream.iterate(0, at -> at < all.size(), at -> at + 1 + all.size() / count).mapToObj(all::get)
                .forEach(epoch -> thin.epochs.put(epoch.nanos, epoch));
        Arrays.setAll(thin.codes, system -> codes[system]);
        Arrays.setAll(thin.phases, system -> phases[system]);
        return thin;
    }

    /** The epochs within a span, in order. */
    Collection<Raw> epochs(TimeSpan span) {
        return epochs.subMap((long) (span.start().seconds() * 1e9) - SLACK, (long) (span.end().seconds() * 1e9) + SLACK)
                .values();
    }

    /** How often a signal's code, or its phase, was measured. */
    int count(int system, Signal signal, boolean phase) {
        return (phase ? phases : codes)[system][signal.index()];
    }
}
