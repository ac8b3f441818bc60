package org.plumbline.gnss.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Ephemeris;
import org.plumbline.core.gnss.Epoch;
import org.plumbline.core.gnss.GnssSink;
import org.plumbline.core.gnss.Klobuchar;
import org.plumbline.core.gnss.Observation;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.gnss.Signal;
import org.plumbline.core.gnss.Site;
import org.plumbline.core.problem.Place;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.gnss.orbit.Products;

/** One receiver's code and phase of GPS and Galileo, kept compactly. Its files are streamed into it in any order. */
public final class Recording implements GnssSink {
    /** Each satellite has a slot: its number, after so many for each system before its own. */
    static final int NUMBERS = 100;
    static final int SLOTS = Products.SYSTEMS.size() * NUMBERS;
    /** Metres between two records of one code: the most that rounding makes, and the most that smoothing does. */
    private static final double ROUNDING = 0.002;
    private static final double SMOOTHING = 100;
    /** Nanoseconds: more than a span's ends are rounded by. */
    private static final int SLACK = 1000;

    /**
     * One epoch.
     *
     * @param keys the satellite's slot, the signal's index and the flags, packed
     * @param values the code and the phase for each key
     */
    record Raw(long nanos, Site site, int[] keys, double[] values) {
        int slot(int i) {
            return keys[i] >> 16;
        }

        double code(int i) {
            return values[2 * i];
        }

        double phase(int i) {
            return values[2 * i + 1];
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
                    .mapToDouble(j -> Math.abs(code(i) - other.code(j)))).filter(Double::isFinite).max()
                    .orElse(Double.NaN);
        }
    }

    private final Place place;
    private final Products products;
    private final NavigableMap<Long, Raw> epochs = new TreeMap<>();
    private final int[][] codes = new int[SLOTS][Signal.COUNT];
    private final int[][] phases = new int[SLOTS][Signal.COUNT];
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
            if (Products.SYSTEMS.contains(one.satellite().system())) {
                int signal = one.signal().index();
                int slot = slotOf(one.satellite());
                codes[slot][signal] += Double.isNaN(one.code()) ? 0 : 1;
                phases[slot][signal] += Double.isNaN(one.phase()) ? 0 : 1;
                keys[count] = slot << 16 | signal << 2 | one.flags() & 3;
                values[2 * count] = one.code();
                values[2 * count++ + 1] = one.phase();
            }
        }
        if (count > 0) {
            Raw raw = new Raw(epoch.nanos(), latest, Arrays.copyOf(keys, count), Arrays.copyOf(values, 2 * count));
            Raw first = epochs.computeIfAbsent(epoch.nanos(), _ -> raw);
            mixed = mixed || first != raw && first.apart(raw) > SMOOTHING;
        }
    }

    /** Its first file. */
    public Place place() {
        return place;
    }

    /** What it said of its site within a span, by the time from which each holds. There is at least one. */
    public NavigableMap<Double, Site> sites(TimeSpan span) {
        NavigableMap<Double, Site> sites = new TreeMap<>();
        Site last = null;
        for (Raw epoch : epochs(span)) {
            if (epoch.site != last) {
                sites.put(epoch.nanos / 1e9, epoch.site);
                last = epoch.site;
            }
        }
        if (sites.isEmpty()) {
            sites.put(span.start().seconds(), epochs.get(epochs.firstKey()).site);
        }
        return sites;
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

    /** Its epochs within a span, or about so many of them at most, evenly spread. */
    public Recording thinned(TimeSpan span, int count) {
        Recording thin = new Recording(place, products);
        List<Raw> all = epochs(span);
        IntStream.iterate(0, at -> at < all.size(), at -> at + 1 + all.size() / count).mapToObj(all::get)
                .forEach(epoch -> thin.epochs.put(epoch.nanos, epoch));
        Arrays.setAll(thin.codes, slot -> codes[slot]);
        Arrays.setAll(thin.phases, slot -> phases[slot]);
        return thin;
    }

    /** The epochs within a span, in order. */
    List<Raw> epochs(TimeSpan span) {
        return List.copyOf(epochs.subMap((long) (span.start().seconds() * 1e9) - SLACK,
                (long) (span.end().seconds() * 1e9) + SLACK).values());
    }

    private static int slotOf(Satellite satellite) {
        return Products.SYSTEMS.indexOf(satellite.system()) * NUMBERS + satellite.number();
    }

    static Satellite satelliteIn(int slot) {
        return new Satellite(Products.SYSTEMS.get(slot / NUMBERS), slot % NUMBERS);
    }

    /** How often the code, or the phase, of a satellite's signal was measured. */
    int count(Satellite satellite, Signal signal, boolean phase) {
        return (phase ? phases : codes)[slotOf(satellite)][signal.index()];
    }

    /** The same for all satellites of a system. */
    int count(Constellation system, Signal signal, boolean phase) {
        int[][] counts = phase ? phases : codes;
        int first = Products.SYSTEMS.indexOf(system) * NUMBERS;
        int sum = 0;
        for (int slot = first; slot < first + NUMBERS; slot++) {
            sum += counts[slot][signal.index()];
        }
        return sum;
    }
}
