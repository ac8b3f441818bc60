package org.plumbline.survey.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.extension.LogChannels;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.files.Input;
import org.plumbline.core.flight.FlightLog;
import org.plumbline.core.flight.LineWindow;
import org.plumbline.core.flight.StillReading;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.time.TimeSpan;

/** Gives dates to the times of day in a flight's metadata: each falls on the day that puts it nearest the flight. */
final class FlightLogs {
    private FlightLogs() {
    }

    static FlightLog read(Input input, TimeSpan flight, Problems problems) {
        Table table = input.read(ReadOptions.NONE, problems);
        GpsTime middle = flight.start().plus(flight.duration() / 2);
        List<StillReading> stills = new ArrayList<>();
        List<LineWindow> lines = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            Place place = input.source().place().at((int) table.numbers(LogChannels.FILE_LINE).get(row));
            String name = table.text(Names.LINE).get(row);
            GpsTime start = nearest(table.numbers(LogChannels.START).get(row), middle);
            if (name.isEmpty()) {
                stills.add(new StillReading(start, table.numbers(LogChannels.STILL_READING).get(row), place));
                continue;
            }
            GpsTime end = nearest(table.numbers(LogChannels.END).get(row), start);
            if (end.since(start) <= 0) {
                throw new BadInputException(place, name + " ends at " + end.toUtcClock() + ", which is not after it "
                        + "starts (" + start.toUtcClock() + ").", "Correct the times.");
            }
            if (lines.stream().anyMatch(line -> line.name().equals(name))) {
                problems.warn(place, name + " is listed twice, so both stretches go under that one name.");
            }
            lines.add(new LineWindow(name, new TimeSpan(start, end), place));
        }
        return FlightLog.EMPTY.withStillReadings(stills).withLines(lines);
    }

    private static GpsTime nearest(double secondsOfDay, GpsTime other) {
        return IntStream.rangeClosed(-1, 1)
                .mapToObj(days -> GpsTime.fromUtc(other.utcDate().plusDays(days), secondsOfDay % GpsTime.DAY))
                .min(Comparator.comparingDouble(time -> Math.abs(time.since(other)))).orElseThrow();
    }
}
