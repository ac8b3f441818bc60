package org.plumbline.report;

import java.util.List;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.crossover.track.GapRule;
import org.plumbline.figure.map.MapContent;
import org.plumbline.figure.map.Track;
import org.plumbline.project.review.LineVerdict;
import org.plumbline.report.draw.PageMap;

/** A table's lines, and its rows as the tracks of maps. */
record MappedLines(RowValues rows, List<ReportedLine> lines) {
    static MappedLines of(Table table, List<LineVerdict> verdicts, GapRule gaps) {
        RowValues rows = new RowValues(table);
        return new MappedLines(rows, ReportedLine.of(rows, verdicts, gaps));
    }

    /** Those of a table that was made from this one. */
    MappedLines after(Table table, List<LineVerdict> verdicts, GapRule gaps) {
        return table == rows.table() ? this : of(table, verdicts, gaps);
    }

    boolean hasPlaces() {
        return PageMap.hasPlaces(rows.of(Names.LAT), rows.of(Names.LON));
    }

    /** The lines that have results. */
    List<ReportedLine> drawn() {
        return lines.stream().filter(ReportedLine::hasResults).toList();
    }

    /** Some rows as a plain line. A row of −1 is a gap. */
    Track track(int... course) {
        return PageMap.track(rows.of(Names.LAT), rows.of(Names.LON), new double[0], course);
    }

    /** The lines that have results, as plain lines. */
    List<Track> tracks() {
        return drawn().stream().map(line -> track(line.course())).toList();
    }

    /** A map of a channel that has values: along the lines, or at the points where there are no lines. */
    MapContent map(String channel, String title) {
        double[] lat = rows.of(Names.LAT);
        double[] lon = rows.of(Names.LON);
        double[] values = rows.of(channel);
        List<Track> tracks = drawn().isEmpty() ? List.of(Track.dots("", lat, lon, values, List.of()))
                : drawn().stream().map(line -> PageMap.track(lat, lon, values, line.course())).toList();
        return PageMap.content(tracks, title);
    }
}
