package org.plumbline.survey.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.plumbline.core.flight.LineWindow;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.crossover.track.Passes;
import org.plumbline.signal.Run;
import org.plumbline.signal.Timeline;

/** Tells apart the passes of a line that one flight flew more than once under one name. */
final class ReflownLines {
    private ReflownLines() {
    }

    /** The lines, with each later pass in a window of its own and under a name of its own: see {@link Passes}. */
    static List<LineWindow> separated(List<LineWindow> lines, Records trajectory, Place place, Problems problems) {
        boolean namedOnce = lines.stream().map(LineWindow::name).distinct().count() == lines.size();
        if (lines.isEmpty() || namedOnce && trajectory.gaps().isEmpty()) {
            return lines;
        }
        Table track = trajectory.table().only(List.of(Names.TIME, Names.LAT, Names.LON));
        Timeline time = Timeline.of(track);
        List<String> names = new ArrayList<>(Collections.nCopies(track.size(), ""));
        for (LineWindow line : lines) {
            Run rows = rowsOf(line, time);
            Collections.fill(names.subList(rows.from(), rows.to()), line.name());
        }
        TextChannel passes = Passes.named(track.with(TextChannel.of(Names.LINE, names)), place, problems)
                .text(Names.LINE);
        return lines.stream().flatMap(line -> split(line, time, passes).stream()).toList();
    }

    private static Run rowsOf(LineWindow line, Timeline time) {
        return new Run(time.firstAtOrAfter(line.span().start().seconds()),
                time.firstAtOrAfter(line.span().end().seconds()));
    }

    /** A file of lines has one window for two passes that follow each other. */
    private static List<LineWindow> split(LineWindow line, Timeline time, TextChannel passes) {
        Run rows = rowsOf(line, time);
        if (rows.length() == 0) {
            return List.of(line);
        }
        List<LineWindow> parts = new ArrayList<>();
        double start = line.span().start().seconds();
        for (int row = rows.from() + 1; row < rows.to(); row++) {
            if (!passes.get(row).equals(passes.get(row - 1))) {
                parts.add(new LineWindow(passes.get(row - 1), TimeSpan.of(start, time.at(row - 1)), line.place()));
                start = time.at(row);
            }
        }
        parts.add(new LineWindow(passes.get(rows.to() - 1), TimeSpan.of(start, line.span().end().seconds()),
                line.place()));
        return parts;
    }
}
