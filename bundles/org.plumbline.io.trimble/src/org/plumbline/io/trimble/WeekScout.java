package org.plumbline.io.trimble;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.LongSupplier;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.time.GpsTime;
import org.plumbline.io.binary.WeekCount;

/**
 * Reads ahead of the RT17 records, which have no week, to a GSOF time or the ephemerides of their hours.
 *
 * <p>The week comes from the first of these: a GSOF time that the receiver is sure of, the user's week, the newest
 * ephemeris whose reference time is within four hours, and the user's date.
 */
final class WeekScout implements WeekCount.Scout, AutoCloseable {
    /** Seconds. A new ephemeris comes every two hours, and its toe is two hours on. */
    private static final double REACH = 4 * 3600 + 60;

    private final Messages ahead;
    private final LongSupplier reached;
    private final ReadOptions options;
    private final Place place;
    private final Problems problems;
    private final TreeSet<Double> toes = new TreeSet<>();
    private Optional<GpsTime> stated = Optional.empty();
    private double epoch = Double.NaN;
    private boolean asked;

    /** The supplier says how many packets the reader has come to. */
    WeekScout(Source source, LongSupplier reached, ReadOptions options, Problems problems) throws IOException {
        this.ahead = new Messages(source, _ -> { });
        this.reached = reached;
        this.options = options;
        this.place = source.place();
        this.problems = problems;
    }

    @Override
    public Optional<GpsTime> near(double seconds) throws IOException {
        boolean first = !asked;
        asked = true;
        while (!isEnough(seconds) && ahead.next()) {
            if (ahead.kind() == Messages.Kind.GSOF && ahead.count() >= reached.getAsLong()) {
                stated = Gsof.parse(ahead.body()).flatMap(Gsof::sureTime);
            } else if (ahead.kind() == Messages.Kind.EPHEMERIS) {
                Broadcast.parse(ahead.body()).filter(one -> !one.spansWeeks())
                        .ifPresent(one -> toes.add(one.toe().seconds()));
            } else if (ahead.kind() == Messages.Kind.RT17) {
                epoch = Rt17.seconds(ahead.body());
            }
        }
        return statedNear(seconds).or(() -> byEphemerides(seconds, first));
    }

    private boolean isEnough(double seconds) {
        return statedNear(seconds).isPresent() || ahead.count() > reached.getAsLong()
                && WeekCount.apart(epoch, seconds) > REACH && !fitting(seconds).isEmpty();
    }

    private Optional<GpsTime> statedNear(double seconds) {
        return stated.filter(time -> WeekCount.apart(time.seconds(), seconds) < GpsTime.DAY);
    }

    /** A receiver first sends the ephemerides that it remembers, which may be weeks old. Most are of other hours. */
    private List<GpsTime> fitting(double seconds) {
        return toes.stream().filter(toe -> WeekCount.apart(toe, seconds) <= REACH)
                .map(toe -> Broadcast.near(new GpsTime(toe), seconds)).distinct().toList();
    }

    private Optional<GpsTime> byEphemerides(double seconds, boolean first) {
        List<GpsTime> times = fitting(seconds);
        List<Integer> weeks = times.stream().map(time -> (int) (time.seconds() / GpsTime.WEEK)).toList();
        if (times.isEmpty()) {
            return Optional.empty();
        }
        if (options.week().isPresent()) {
            int told = options.week().getAsInt();
            if (first && weeks.stream().noneMatch(week -> week == told || week == told % 1024)) {
                problems.warn(place, "Its observations are put in week " + told + ", as given, but its ephemerides are "
                        + "of week " + weeks.getLast() + ".", Cure.of("Check ", Setting.WEEK.itself(), "."));
            }
            return Optional.empty();
        }
        if (first && weeks.size() > 1) {
            problems.warn(place, "Its ephemerides are of weeks " + weeks.getFirst() + " to " + weeks.getLast()
                    + ", and its observations are put in the last.", Cure.of("If that is wrong, give ", Setting.WEEK,
                    "."));
        }
        return Optional.of(times.getLast());
    }

    @Override
    public void close() throws IOException {
        ahead.close();
    }
}
