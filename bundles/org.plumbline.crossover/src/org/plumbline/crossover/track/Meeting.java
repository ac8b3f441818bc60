package org.plumbline.crossover.track;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;

/** A place where two lines, or two parts of one, cross or touch, with each one's station there. */
public record Meeting(SurveyLine a, double onA, SurveyLine b, double onB) {
    /** Metres. A crossing this near a sample is on it: eight decimals of a degree are a millimetre. */
    private static final double ON = 0.002;

    /**
     * Every meeting of two lines, or of a line with itself, in order along the first.
     *
     * @param good tells which to keep of several that are one, as on a repeated point
     */
    public static List<Meeting> find(SurveyLine a, SurveyLine b, Predicate<Meeting> good) {
        List<Meeting> found = new ArrayList<>();
        BiConsumer<Capsule, Capsule> leaves = (own, other) -> {
            for (int i = own.from(); i < own.to(); i++) {
                if (other.leastDistance(a.path().at(i)) <= 2 * a.path().chord(i, i + 1) + ON) {
                    for (int j = a == b ? Math.max(other.from(), i + 2) : other.from(); j < other.to(); j++) {
                        ofSteps(a, i, b, j).ifPresent(found::add);
                    }
                }
            }
        };
        if (a == b) {
            a.index().forEachNearItself(leaves);
            found.removeIf(meeting -> staysPut(a, meeting.onA, meeting.onB));
        } else {
            a.index().forEachNear(b.index(), 0, leaves);
        }
        found.sort(Comparator.comparingDouble(Meeting::onA).thenComparingDouble(Meeting::onB));
        return found.size() < 2 ? found : merged(found, good);
    }

    /**
     * Each step is taken a little longer than it is, so that rounding cannot let a line slip through a sample. The
     * twins that this gives are merged afterwards.
     */
    private static Optional<Meeting> ofSteps(SurveyLine a, int i, SurveyLine b, int j) {
        double alongA = part(a, i, b, j);
        double alongB = Double.isNaN(alongA) ? Double.NaN : part(b, j, a, i);
        return Double.isNaN(alongB) || a.path().at(i).dot(b.path().at(j)) < 0 ? Optional.empty()
                : Optional.of(new Meeting(a, i + alongA, b, j + alongB));
    }

    /** How far along one step it passes the other's great circle; NaN if it does not, or lies in it. */
    private static double part(SurveyLine line, int step, SurveyLine other, int otherStep) {
        double start = other.offset(otherStep, line.path().at(step));
        double end = other.offset(otherStep, line.path().at(step + 1));
        boolean startsOn = Math.abs(start) <= ON;
        boolean endsOn = Math.abs(end) <= ON;
        if (startsOn || endsOn) {
            return startsOn && endsOn ? Double.NaN : startsOn ? 0 : 1;
        }
        return start * end < 0 ? start / (start - end) : Double.NaN;
    }

    private static List<Meeting> merged(List<Meeting> sorted, Predicate<Meeting> good) {
        List<Meeting> kept = new ArrayList<>();
        for (Meeting next : sorted) {
            int twin = kept.size() - 1;
            while (twin >= 0 && staysPut(next.a, kept.get(twin).onA, next.onA) && !kept.get(twin).isOneWith(next)) {
                twin--;
            }
            if (twin < 0 || !kept.get(twin).isOneWith(next)) {
                kept.add(next);
            } else if (!good.test(kept.get(twin)) && good.test(next)) {
                kept.set(twin, next);
            }
        }
        return kept;
    }

    private boolean isOneWith(Meeting other) {
        return staysPut(a, onA, other.onA) && staysPut(b, onB, other.onB);
    }

    /** Whether a line is at one spot all the way between two stations. */
    private static boolean staysPut(SurveyLine line, double one, double other) {
        Vector start = line.pointAt(one);
        boolean near = line.pointAt(other).minus(start).norm() < SurveyLine.SPOT;
        for (int i = (int) Math.ceil(Math.min(one, other)); near && i < Math.max(one, other); i++) {
            near = line.path().at(i).minus(start).norm() < SurveyLine.SPOT;
        }
        return near;
    }

    /** The same with the lines the other way round. */
    public Meeting swapped() {
        return new Meeting(b, onB, a, onA);
    }

    /** In degrees. */
    public double lat() {
        return LocalFrame.latitudeOf(a.pointAt(onA));
    }

    /** From −180 to 180 degrees. */
    public double lon() {
        return LocalFrame.longitudeOf(a.pointAt(onA));
    }

    /** Metres from a place in degrees. */
    public double distanceFrom(double lat, double lon) {
        return LocalFrame.at(lat, lon).up().times(Path3.RADIUS).minus(a.pointAt(onA)).norm();
    }
}
