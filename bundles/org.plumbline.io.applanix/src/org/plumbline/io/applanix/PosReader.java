package org.plumbline.io.applanix;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GnssReader;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.gnss.GnssSink;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.words.Spelling;
import org.plumbline.io.binary.Frames;
import org.plumbline.io.binary.WeekCount;

/**
 * The log of a POS AV, LV or MV: the real-time inertial solution, and the stream of the receiver inside it.
 *
 * <p>The pieces of group 10001 are joined and handed to the reader that knows them. Its observations and ephemerides
 * count as the log's, but its positions are dropped, so that they cannot pass for the inertial solution. Groups 10007
 * to 10009, 10011 and 10012 are of other antennas, and are not read. The layout of the IMU's raw data is not public.
 */
public final class PosReader implements GnssReader {
    private static final Set<Integer> OTHER_RECEIVERS = Set.of(10_007, 10_008, 10_009, 10_011, 10_012);
    /** The id sorts before those of the receivers, so it wins where one of them is as certain of its own packets. */
    private static final Declaration DECLARATION = Declaration.of("applanix-pos", "Applanix POS",
            "DEFAULT.000 and the files that follow it: the real-time solution, and the primary receiver's records.");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Role role() {
        return Role.RECEIVER;
    }

    @Override
    public int bid(Source source) {
        return Groups.countInHead(source) > 0 ? CERTAIN : NO;
    }

    @Override
    public List<Path> companions(Source source) throws IOException {
        return new NumberedFiles(source).following();
    }

    @Override
    public void stream(Source source, ReadOptions options, GnssSink sink, Handover handover, Problems problems)
            throws IOException {
        Source log = new NumberedFiles(source).joined(problems);
        Found found = new Found();
        try (Frames frames = Groups.open(log, problems); StatusScout scout = new StatusScout(log, frames)) {
            WeekCount weeks = new WeekCount(scout, options, log.place(), problems);
            while (frames.next()) {
                take(frames, weeks, found, sink, log.place());
            }
            if (frames.count() == 0) {
                throw new BadInputException(log.place(), "It holds no whole POS record.",
                        Cure.of("Check the file, or choose another reader with ", Setting.READER, "."));
            }
        }
        if (found.untimed > 0) {
            problems.warn(log.place(), "Left out " + Spelling.count(found.untimed, "position") + " with neither GPS "
                    + "nor UTC time. A POS counts from power-on until its receiver has the time.");
        }
        if (!found.others.isEmpty()) {
            problems.note(log.place(), "Only the primary receiver is read, and not the streams in groups "
                    + found.others.stream().map(String::valueOf).collect(Collectors.joining(", ")) + ".");
        }
        if (found.receiver >= 0) {
            handOver(source.derive("primary receiver", _ -> new ReceiverBytes(log)), found, options, handover,
                    problems);
        }
    }

    /** What a reading has met. */
    private static final class Found {
        private final Set<Integer> others = new TreeSet<>();
        private Optional<GpsTime> start = Optional.empty();
        private long untimed;
        private long positions;
        private int receiver = -1;
    }

    private static void take(Frames frames, WeekCount weeks, Found found, GnssSink sink, Place place)
            throws IOException {
        ByteBuffer record = frames.record();
        int id = Groups.id(record);
        boolean embedded = id == ReceiverBytes.PRIMARY;
        if (!embedded && (id < Navigation.SOLUTION || id > Navigation.STATUS)) {
            if (OTHER_RECEIVERS.contains(id)) {
                found.others.add(id);
            }
            return;
        }
        if (embedded ? ReceiverBytes.count(record) < 0 : !Navigation.isWhole(record)) {
            frames.refuse();
            return;
        }
        if (embedded && ReceiverBytes.count(record) > 0) {
            found.receiver = Short.toUnsignedInt(record.getShort(Groups.DATA));
        }
        if (Double.isNaN(Groups.seconds(record))) {
            found.untimed += id == Navigation.SOLUTION ? 1 : 0;
            return;
        }
        OptionalInt week = weeks.weekOf(Groups.seconds(record));
        found.start = found.start.or(weeks::latest);
        if (embedded || !sink.wants(GnssSink.Kind.FIXES)) {
            return;
        }
        if (week.isPresent()) {
            sink.fix(Navigation.fix(record, Groups.time(record, week.getAsInt())));
            found.positions += id == Navigation.SOLUTION ? 1 : 0;
        } else if (id == Navigation.SOLUTION) {
            throw new BadInputException(place, "No group 3 gives the week of its positions.",
                    Cure.of("Give ", Cure.WEEK_OR_DATE, "."));
        }
    }

    private static void handOver(Source inner, Found found, ReadOptions options, Handover handover,
            Problems problems) {
        // A date finds the right week even where the receiver's first epoch is on the other side of the week's end.
        ReadOptions told = found.start.map(start -> ReadOptions.NONE.withDate(start.utcDate()))
                .orElse(options.withReader(""));
        try {
            if (!handover.stream(inner, told)) {
                problems.warn(inner.place(), "No reader knows the stream of this receiver (type " + found.receiver
                        + "), so its observations are left out. Have POSPac extract them, and convert them to RINEX.");
            }
        } catch (BadInputException e) {
            if (found.positions == 0) {
                throw e;
            }
            // The POS's own solution is none the worse.
            problems.warn(e.problem());
        }
    }
}
