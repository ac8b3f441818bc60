package org.plumbline.gnss.reduce;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.gnss.Observation;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.gnss.Signal;
import org.plumbline.gnss.orbit.Products;
import org.plumbline.gnss.orbit.State;

/** Picks a receiver's chosen signals from its epochs, in order, and finds where each was sent from. */
final class Pulses {
    /** Metres: wider than any pseudorange, even with a receiver's clock that is 50 ms out. */
    private static final double FARTHEST = 1e8;
    private static final int NUMBERS = 100;

    private final Sky sky;
    private final int[][] signals;
    private final int[][] locks = new int[Products.SYSTEMS.size() * NUMBERS][2];
    private final double[] clocks = new double[locks.length];
    private final Set<Satellite> observed = new TreeSet<>();
    private final Set<Satellite> placed = new HashSet<>();
    private int candidates;

    Pulses(Recording receiver, Sky sky) {
        this.sky = sky;
        signals = sky.bands().stream().map(bands -> bands.signalsOf(receiver, sky.products().arePrecise()))
                .toArray(int[][]::new);
    }

    /** Those with a first code and an orbit, in order of satellite. */
    List<Pulse> of(Recording.Raw epoch, double tag) {
        double[] @Nullable [] values = new double[locks.length][];
        for (int i = 0; i < epoch.keys().length; i++) {
            int slot = epoch.system(i) * NUMBERS + epoch.number(i);
            for (int value = 0; value < Sighting.VALUES; value++) {
                if (signals[epoch.system(i)][value] == epoch.signal(i)) {
                    double[] own = values[slot];
                    if (own == null) {
                        own = new double[] {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
                        values[slot] = own;
                    }
                    own[value] = value < Sighting.PHASE ? epoch.values()[2 * i] : phase(epoch, i, slot, value % 2);
                }
            }
        }
        List<Pulse> pulses = new ArrayList<>();
        candidates = 0;
        for (int slot = 0; slot < values.length; slot++) {
            double[] own = values[slot];
            if (own != null && Math.abs(own[0]) < FARTHEST
                    && sky.systems().contains(Products.SYSTEMS.get(slot / NUMBERS))) {
                candidates++;
                place(slot, own, tag).ifPresent(pulses::add);
            }
        }
        return pulses;
    }

    private double phase(Recording.Raw epoch, int i, int slot, int frequency) {
        boolean halved = epoch.has(i, Observation.HALF_CYCLE);
        locks[slot][frequency] += halved || epoch.has(i, Observation.LOST_LOCK) ? 1 : 0;
        return halved ? Double.NaN : epoch.values()[2 * i + 1] * sky.bands().get(epoch.system(i)).wavelength(frequency);
    }

    /** The tag less the pseudorange is the time of sending by the satellite's clock, whatever the receiver's shows. */
    private Optional<Pulse> place(int slot, double[] values, double tag) {
        Satellite satellite = new Satellite(Products.SYSTEMS.get(slot / NUMBERS), slot % NUMBERS);
        observed.add(satellite);
        double sent = tag - values[0] / Signal.LIGHT;
        State state = sky.orbits().at(satellite, sent - clocks[slot]);
        if (state != null && Math.abs(state.clock() - clocks[slot]) > 1e-8) {
            state = sky.orbits().at(satellite, sent - state.clock());
        }
        if (state == null) {
            return Optional.empty();
        }
        clocks[slot] = state.clock();
        placed.add(satellite);
        for (int value = 0; value < values.length; value++) {
            values[value] += Signal.LIGHT * (state.clock() - (value < Sighting.PHASE
                    ? state.groupDelay() * sky.bands().get(slot / NUMBERS).dispersion(value) : 0));
        }
        return Optional.of(new Pulse(satellite, slot / NUMBERS, state, values, locks[slot].clone()));
    }

    /** How many satellites the last epoch had, with or without an orbit. */
    int candidates() {
        return candidates;
    }

    /** Those that have been observed and never had a healthy orbit. */
    List<Satellite> withoutOrbit() {
        return observed.stream().filter(satellite -> !placed.contains(satellite)).toList();
    }
}
