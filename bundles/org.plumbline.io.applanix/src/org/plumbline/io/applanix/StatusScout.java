package org.plumbline.io.applanix;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.extension.Source;
import org.plumbline.core.time.GpsTime;
import org.plumbline.io.binary.Frames;
import org.plumbline.io.binary.WeekCount;

/** Reads ahead to the next group 3, which is the only group that states the GPS week. */
final class StatusScout implements WeekCount.Scout, AutoCloseable {
    /** Seconds. The week comes from the receiver and the time from the POS, so they need not turn together. */
    private static final double EDGE = 60;

    private final Frames ahead;
    private final Frames reader;
    private Optional<GpsTime> sure = Optional.empty();
    private Optional<GpsTime> doubtful = Optional.empty();
    private long sureAt;

    StatusScout(Source source, Frames reader) throws IOException {
        this.ahead = Groups.open(source, _ -> { });
        this.reader = reader;
    }

    @Override
    public Optional<GpsTime> near(double seconds) throws IOException {
        while (sureAt < reader.count() && ahead.next()) {
            ByteBuffer record = ahead.record();
            if (Groups.id(record) == Navigation.STATUS && Navigation.isWhole(record)
                    && WeekCount.isWeek(Navigation.week(record)) && !Double.isNaN(Groups.seconds(record))) {
                take(record);
            }
        }
        return Stream.of(sure, doubtful).flatMap(Optional::stream)
                .filter(time -> WeekCount.apart(time.seconds(), seconds) < GpsTime.DAY).findFirst();
    }

    /** Before its first fix a receiver may give the week that it remembers. */
    private void take(ByteBuffer status) {
        double seconds = Groups.seconds(status) % GpsTime.WEEK;
        Optional<GpsTime> time = Optional.of(GpsTime.ofWeek(Navigation.week(status), seconds));
        if (Navigation.hasFix(status) && WeekCount.apart(seconds, 0) > EDGE) {
            sure = time;
            sureAt = ahead.count();
        } else {
            doubtful = time;
        }
    }

    @Override
    public void close() throws IOException {
        ahead.close();
    }
}
