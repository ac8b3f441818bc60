package org.plumbline.crossover.noise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.crossover.Analysis;
import org.plumbline.crossover.CrossoverSummary;
import org.plumbline.crossover.DifferenceProfile;
import org.plumbline.crossover.Profiles;
import org.plumbline.crossover.track.Overlap;
import org.plumbline.signal.Statistics;

/**
 * The noise from lines that were flown more than once, after Green and Lane (2003), Estimating noise levels in AEM
 * data, ASEG Extended Abstracts. Its text has not been checked, so the estimate is derived here. Each pass's mean
 * and each place's mean are taken off the values. With n passes, the variance of what is left is (n − 1)/n of the
 * noise's.
 *
 * <p>Allowing for that factor, the estimate is the mean over all pairs of passes of half the variance of the pair's
 * difference. It is computed in this form, which also holds where passes cover different stretches.
 */
public final class RepeatNoise {
    /** Metres, sideways or in height. Filtered gravity changes by a few tenths of a mGal over this. */
    private static final double SAME_PLACE = 100;

    private RepeatNoise() {
    }

    /** Of the channel that an analysis compares, on the lines that are not excluded. */
    public static Noise of(Analysis analysis) {
        if (analysis.quantity().name().isEmpty()) {
            return unknown("no column is gravity or an anomaly");
        }
        List<String> excluded = analysis.choices().excludedLines();
        List<Overlap> overlaps = analysis.network().overlaps().stream()
                .filter(overlap -> Collections.disjoint(namesOf(overlap), excluded)).toList();
        if (overlaps.isEmpty()) {
            return unknown("no line was flown twice");
        }
        Profiles.Reading reading = new NearestRowReading(analysis.reading());
        Profiles.Reading scaled = (line, station) -> reading.at(line, station) / Math.sqrt(2);
        List<NoiseSample> samples = new ArrayList<>();
        double apart = 0;
        for (Overlap overlap : overlaps) {
            Optional<NoiseSample> sample = NoiseSample.of(namesOf(overlap), DifferenceProfile.of(overlap, scaled));
            if (sample.isPresent()) {
                samples.add(sample.get());
                apart = Math.max(apart, distanceBetween(overlap, analysis));
            }
        }
        if (!NoiseSample.areEnough(samples)) {
            return unknown("the repeated stretches are too short, or their differences too smooth, to hold "
                    + NoiseSample.FEWEST_IN_ALL + " independent values");
        }
        double noise = NoiseSample.pooled(samples);
        Unit unit = analysis.quantity().unit();
        Map<String, Double> byLine = NoiseSample.byLine(samples);
        boolean bound = apart > SAME_PLACE;
        return new Noise.Estimated(noise, unit, bound, byLine, "The noise of " + analysis.quantity().name() + " is "
                + (bound ? "at most " : "") + CrossoverSummary.withUnit(noise, unit) + ", from "
                + Spelling.count(samples.size(), "pair") + " of passes among " + byLine.size() + " lines, without "
                + "their offsets." + (bound ? " Passes are up to " + Decimals.fixed(apart, 0) + " m apart, so the "
                + "figure holds some geology too." : ""));
    }

    private static Noise unknown(String reason) {
        return new Noise.Unknown("Repeats give no figure of noise: " + reason + ".");
    }

    private static List<String> namesOf(Overlap overlap) {
        return List.of(overlap.a().name(), overlap.b().name());
    }

    /** In metres, with the heights if there are any. */
    private static double distanceBetween(Overlap overlap, Analysis analysis) {
        double above = Statistics.rms(DifferenceProfile.of(overlap, analysis.quantity()::heightAt).values());
        return Double.isNaN(above) ? overlap.separation() : Math.hypot(overlap.separation(), above);
    }
}
