package org.plumbline.gnss.adjust;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.gnss.orbit.Products;
import org.plumbline.gnss.reduce.Moment;
import org.plumbline.gnss.reduce.RangeFit;
import org.plumbline.gnss.reduce.Sighting;

/** What the directions of an epoch's satellites allow. */
public final class Geometry {
    /** Double differences that a fixed position needs: one more than determine it. */
    private static final int FIXED = 4;
    private static final double WORST_FIXED = 10;
    /** Metres. With more ionosphere than this, fixing one frequency does not make a satellite's range exact. */
    private static final double ONE_WILL_DO = 0.015;

    private Geometry() {
    }

    /** The position's dilution of precision, with a clock for each system; infinite if it is not determined. */
    public static double pdop(List<Sighting> sightings) {
        RangeFit fit = new RangeFit(Products.SYSTEMS.size());
        sightings.forEach(one -> fit.add(one.slope(), one.system(), 0, 1));
        return fit.solve() ? fit.limit() : Double.POSITIVE_INFINITY;
    }

    /**
     * Whether the satellites whose ambiguities are all whole, and whose phases fit, give a good position by themselves
     * and are no minority.
     */
    static boolean isFixed(Moment moment, Block block, Estimate estimate, double[][] residuals, Noise noise) {
        Map<List<Integer>, List<Sighting>> linked = new HashMap<>();
        int tracked = 0;
        for (int i = 0; i < residuals.length; i++) {
            Sighting one = moment.sightings().get(i);
            tracked += one.hasPhase(0) ? 1 : 0;
            if (Math.abs(residuals[i][Sighting.VALUES + Sighting.PHASE]) < 2 * EpochFit.OUTLIER) {
                boolean dual = one.hasPhase(1) && noise.ionosphere(moment, false) > ONE_WILL_DO;
                linked.computeIfAbsent(List.of(one.system(), estimate.roots()[block.indexOf(one.locks()[0])],
                        dual ? estimate.roots()[block.indexOf(one.locks()[1])] : -1), _ -> new ArrayList<>()).add(one);
            }
        }
        boolean near = noise.ionosphere(moment, false) <= ONE_WILL_DO;
        List<Sighting> fixed = new ArrayList<>();
        int differences = 0;
        for (int system = 0; system < Products.SYSTEMS.size(); system++) {
            int own = system;
            List<Sighting> most = linked.entrySet().stream().filter(set -> set.getKey().getFirst() == own
                    && (near || set.getKey().getLast() >= 0) && set.getValue().size() > 1).map(Map.Entry::getValue)
                    .max(Comparator.comparingInt(List::size)).orElse(List.of());
            fixed.addAll(most);
            differences += Math.max(0, most.size() - 1);
        }
        return differences >= FIXED && 2 * fixed.size() >= tracked && pdop(fixed) < WORST_FIXED;
    }
}
