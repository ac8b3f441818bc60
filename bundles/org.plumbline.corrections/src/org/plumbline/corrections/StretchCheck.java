package org.plumbline.corrections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plumbline.core.flight.Flag;
import org.plumbline.core.flight.Flag.Remedy;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.core.words.Decimals;
import org.plumbline.corrections.ShortFaults.Found;
import org.plumbline.signal.Run;
import org.plumbline.signal.Timeline;

/** Decides what to do about the misfits of one stretch: to mend them, to cut them out, or only to doubt them. */
final class StretchCheck {
    /** Seconds. In less, there is no telling what is usual. */
    static final double SHORTEST = 120;

    /** The parts of the threshold that make a short fault: in usual air, and where the GNSS quality changes. */
    private static final double ALONE = 0.875;
    private static final double BORNE_OUT = 0.75;
    /** mGal after the standard filter: the most standard error that mending may leave. */
    private static final double MENDABLE = 1;
    /** mGal after the standard filter: the least harm for which a misfit of unknown cause is flagged. */
    private static final double HARMFUL = 2;
    /** Seconds. Neither gravity nor a platform's tilt changes within so few. */
    private static final int SHARP = 7;
    /** Seconds within which a filtered solution settles after a change of satellites. */
    private static final int SLOW = 25;
    /** Seconds added to each side of an event. */
    private static final double MARGIN = 3;
    private static final String NO_VALUE = " The stretch has no value.";
    private static final String OF_NEITHER = " Neither clearly holds the fault.";

    private final Table samples;
    private final String sensor;
    private final Stretch stretch;
    private final Timeline time;
    private final QualityChanges quality;
    private final double[] gravity;
    private final MeterMisfit misfit;

    /** The level is the flight's unfiltered gravity at one height. */
    StretchCheck(Table samples, Stretch stretch, double[] level, QualityChanges quality) {
        this.samples = samples;
        this.sensor = GravimeterKind.of(samples).sensor();
        this.stretch = stretch;
        this.time = stretch.time();
        this.quality = quality;
        this.gravity = stretch.used().of(level);
        this.misfit = new MeterMisfit(samples, stretch, gravity);
    }

    /** What is to be done first. A large fault can hide a small one, so look again once it is done. */
    List<FlagRepair> repairs(double threshold) {
        Optional<MeterMisfit.Event> throughout = misfit.throughout();
        if (throughout.isPresent()) {
            return List.of(ofWholeLine(throughout.get()));
        }
        List<MeterMisfit.Event> events = misfit.events(threshold);
        double[] roughness = misfit.roughness();
        List<Found> faults = ShortFaults.find(gravity, roughness, time.interval(), row -> threshold
                * (quality.isAt(time.at(stretch.used().from() + row)) ? BORNE_OUT : ALONE * roughness[row]));
        if (events.isEmpty() && faults.isEmpty()) {
            return List.of();
        }
        FaultSource attribution = new FaultSource(samples, stretch, events.isEmpty()
                ? faults.stream().map(Found::rows).toList() : events.stream().map(MeterMisfit.Event::rows).toList());
        List<FlagRepair> repairs = ofSaturation(events, attribution);
        if (repairs.isEmpty()) {
            repairs = ofShortFaults(faults, attribution);
        }
        if (repairs.isEmpty()) {
            repairs = events.stream().map(event -> ofEvent(event, attribution)).toList();
        }
        return repairs.isEmpty() ? doubts(faults, attribution) : repairs;
    }

    private FlagRepair ofWholeLine(MeterMisfit.Event event) {
        String reason = "The " + sensor + " and the trajectory disagree all along the line, by "
                + Decimals.fixed(event.size(), 0) + " mGal at periods under two minutes. Look for a wrong clock or "
                + (GravimeterKind.isStrapdown(samples) ? "lever arm," : "factor, a stuck beam")
                + " or a poor trajectory.";
        return cutOrDoubt(Flag.DISAGREEMENT, time.span(stretch.used()), event, reason);
    }

    /** A beam that meets its stop again and again cannot be checked in between, so that goes too. */
    private List<FlagRepair> ofSaturation(List<MeterMisfit.Event> events, FaultSource attribution) {
        List<Run> saturated = events.stream().map(event -> widened(event.rows()))
                .filter(rows -> attribution.saturation(rows).isPresent()).toList();
        return MeterMisfit.joined(saturated, SHORTEST / time.interval()).stream().map(rows -> {
            double size = misfit.peak(rows);
            return cutOrDoubt(FaultSource.SATURATION, span(rows), new MeterMisfit.Event(rows, size, true),
                    attribution.saturation(rows).orElse("") + " " + disagreeBy(size));
        }).toList();
    }

    /**
     * Faults that lie close together are one event, which is mended whole or not at all. Cuts wait until nothing is
     * left to mend, since a tare shows only then.
     */
    private List<FlagRepair> ofShortFaults(List<Found> faults, FaultSource attribution) {
        List<FlagRepair> mends = new ArrayList<>();
        List<FlagRepair> cuts = new ArrayList<>();
        for (Run rows : MeterMisfit.joined(faults.stream().map(Found::rows).toList(),
                MeterMisfit.APART / time.interval())) {
            List<Found> near = faults.stream()
                    .filter(fault -> fault.rows().from() >= rows.from() && fault.rows().to() <= rows.to()).toList();
            if (near.stream().anyMatch(fault -> kindOf(fault, attribution).isEmpty())) {
                continue;
            }
            double error = Math.sqrt(near.stream().mapToDouble(fault -> Math.pow(fault.fit().error(), 2)).sum());
            if (error <= MENDABLE) {
                near.forEach(fault -> mends.add(mend(fault, kindOf(fault, attribution).orElseThrow())));
            } else {
                Found worst = near.stream().max(Comparator.comparingDouble(fault -> fault.fit().harm())).orElseThrow();
                cuts.add(cutOrDoubt(kindOf(worst, attribution).orElseThrow(), span(widened(rows)),
                        new MeterMisfit.Event(rows, misfit.peak(rows), worst.fit().harm() > HARMFUL), makesUpTo(worst)
                        + " Taking it off would leave ±" + Decimals.fixed(error, 1) + " mGal."));
            }
        }
        return mends.isEmpty() ? cuts : mends;
    }

    /**
     * The kind of a fault that is known well enough to be taken off. Rough air can hide a fault from either series' own
     * course, but a sharp one is a fault all the same, and one with no sum is an error in height.
     */
    private Optional<String> kindOf(Found fault, FaultSource attribution) {
        String kind = attribution.kind(widened(fault.rows()));
        boolean sharp = fault.fit().seconds().length() <= SHARP;
        if (kind.equals(FaultSource.METER_SPIKE)) {
            // In a long fault of the meter, a sum that does harm can go unnoticed.
            return Optional.of(kind).filter(_ -> sharp || fault.fit().hasSum() || samples.has(Names.BEAM));
        }
        if (!fault.fit().hasSum() && (sharp || kind.equals(FaultSource.GNSS_JUMP))) {
            return Optional.of(FaultSource.GNSS_JUMP);
        }
        if (attribution.isOffLevel(widened(fault.rows()), misfit.peak(fault.rows()))) {
            return Optional.empty();
        }
        if (fault.fit().hasSum()) {
            return Optional.of(Flag.DISAGREEMENT).filter(_ -> sharp);
        }
        boolean borneOut = !quality.describe(span(fault.rows())).isEmpty();
        return Optional.of(borneOut ? FaultSource.GNSS_JUMP : Flag.DISAGREEMENT)
                .filter(_ -> fault.fit().seconds().length() <= SLOW);
    }

    private FlagRepair mend(Found fault, String kind) {
        double middle = Math.rint(span(fault.rows()).start().seconds() + span(fault.rows()).duration() / 2);
        TimeSpan span = TimeSpan.of(middle - FaultSource.MARGIN, middle + FaultSource.MARGIN);
        String done = " " + makesUpTo(fault) + " It is taken off, to within "
                + Decimals.fixed(Math.max(0.1, fault.fit().error()), 1) + " mGal.";
        if (!kind.equals(FaultSource.GNSS_JUMP)) {
            double size = Math.rint(misfit.peak(fault.rows()));
            String reason = disagreeBy(size) + (kind.equals(FaultSource.METER_SPIKE) ? ofSensor() : OF_NEITHER);
            return FlagRepair.ofMeter(new Flag(kind, span, size, Unit.MGAL, reason + done, Remedy.MENDED),
                    stretch.used(),
                    fault.excess());
        }
        double[] error = FlagRepair.heightError(fault.excess(), time.interval());
        double lasting = error[error.length - 1];
        boolean lasts = Math.abs(lasting) > Math.abs(peak(error)) / 2;
        double metres = lasts ? lasting : peak(error);
        String seen = lasts ? "The height steps by " : "For a moment the height is off by ";
        return FlagRepair.ofHeight(new Flag(kind, span, Decimals.round(metres, 3), Unit.METRE, seen
                + Decimals.fixed(metres, 2) + " m, and the " + sensor + " feels nothing of it." + quality.describe(span)
                + done, Remedy.MENDED), time, stretch.used(), fault.excess());
    }

    private FlagRepair ofEvent(MeterMisfit.Event event, FaultSource attribution) {
        Run rows = widened(event.rows());
        String kind = attribution.kind(rows);
        String whose = switch (kind) {
            case FaultSource.GNSS_JUMP -> " The height breaks from its course, and the " + sensor + " does not.";
            case FaultSource.METER_SPIKE -> ofSensor();
            default -> unknown(rows, event.size(), attribution);
        };
        return cutOrDoubt(kind, span(rows), event, disagreeBy(event.size()) + whose + quality.describe(span(rows)));
    }

    /** The faults that have no cause to mend them by, and are too small in both bands to be surely wrong. */
    private List<FlagRepair> doubts(List<Found> faults, FaultSource attribution) {
        return faults.stream().filter(fault -> fault.fit().harm() > HARMFUL).map(fault -> {
            Run rows = widened(fault.rows());
            double size = misfit.peak(rows);
            return cutOrDoubt(Flag.DISAGREEMENT, span(rows), new MeterMisfit.Event(rows, size, false),
                    disagreeBy(size) + unknown(rows, size, attribution) + " " + makesUpTo(fault));
        }).toList();
    }

    private static String unknown(Run rows, double size, FaultSource attribution) {
        return attribution.isOffLevel(rows, size)
                ? " The off-level correction is as large there: look for a dog-leg or a bad accelerometer."
                : OF_NEITHER;
    }

    private static FlagRepair cutOrDoubt(String kind, TimeSpan span, MeterMisfit.Event event, String reason) {
        if (!event.isCertain()) {
            return FlagRepair.none(new Flag(kind, span, Math.rint(event.size()), Unit.MGAL, reason));
        }
        Flag flag = new Flag(kind, span, Math.rint(event.size()), Unit.MGAL, reason + NO_VALUE, Remedy.CUT);
        return FlagRepair.cut(flag, span);
    }

    private String ofSensor() {
        return " The " + sensor + " breaks from its course, and the trajectory does not.";
    }

    private String disagreeBy(double size) {
        return "The " + sensor + " and the trajectory disagree by " + Decimals.fixed(size, 0) + " mGal.";
    }

    private static String makesUpTo(Found fault) {
        return "The fault is worth " + Decimals.fixed(fault.fit().harm(), 1) + " mGal after the standard filter.";
    }

    private static double peak(double[] values) {
        return Arrays.stream(values).boxed().max(Comparator.comparingDouble(Math::abs)).orElseThrow();
    }

    private Run widened(Run rows) {
        int margin = (int) Math.round(MARGIN / time.interval());
        return new Run(Math.max(0, rows.from() - margin), Math.min(gravity.length, rows.to() + margin));
    }

    /** Of rows of the stretch, in whole seconds. */
    private TimeSpan span(Run rows) {
        int first = stretch.used().from();
        return TimeSpan.of(Math.floor(time.at(first + rows.from())), Math.ceil(time.at(first + rows.to() - 1)));
    }
}
