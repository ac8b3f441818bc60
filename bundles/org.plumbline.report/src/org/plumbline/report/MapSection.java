package org.plumbline.report;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.core.problem.Setting;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.figure.map.Track;
import org.plumbline.project.review.Finding;
import org.plumbline.report.draw.PageMap;
import org.plumbline.report.draw.Svg;
import org.plumbline.report.page.Html;

/** Where the lines are, and what they measured. */
record MapSection(ReportedSurvey survey) {
    /** With more lines, a name could not be told from its neighbour's, so only those to refly get one. */
    private static final int MOST_NAMED = 40;

    Section section() {
        return new Section("maps", "Maps", survey.flown().hasPlaces() ? maps()
                : survey.absent("No row has a position.", "Name the columns that hold it:", Setting.LAT_AND_LON));
    }

    private Html maps() {
        boolean hasLines = !survey.flown().drawn().isEmpty();
        boolean paired = hasLines && PageMap.isTall(survey.flown().tracks());
        int width = paired ? Svg.NARROW : Svg.WIDE;
        List<Html> maps = List.of(hasLines ? tracks(width) : Html.NONE, anomaly(width));
        return paired ? Html.pairs(maps) : Html.all(maps);
    }

    private Html anomaly(int width) {
        MappedLines lines = survey.finals();
        if (!lines.rows().has(survey.anomaly())) {
            return Html.NONE;
        }
        String where = "At the points.";
        if (!lines.drawn().isEmpty()) {
            where = "Along the lines" + (survey.isFlown() ? ", at flight altitude. " : ". ")
                    + survey.contents().treatment();
        }
        return Html.figure("anomaly-map", survey.map(lines.map(survey.anomaly(), survey.anomalyTitle()), width),
                where + " The colours span the 1st to the 99th percentile.");
    }

    private ShownVerdict kindOf(ReportedLine line) {
        return survey.isExcluded(line) ? ShownVerdict.EXCLUDED : line.standing();
    }

    /** In pixels. Width tells the verdicts apart in grey too. */
    private static double widthOf(ShownVerdict kind) {
        return switch (kind) {
            case REFLY -> 4;
            case CHECK, REFLOWN, EXCLUDED -> 2.5;
            case KEEP, UNJUDGED -> 1.3;
        };
    }

    private Html tracks(int width) {
        MappedLines flown = survey.flown();
        List<ReportedLine> lines = flown.drawn().stream().sorted(ReportedLine.URGENCY).toList();
        boolean few = lines.size() <= MOST_NAMED;
        List<Track> tracks = new ArrayList<>();
        for (ShownVerdict kind : List.of(ShownVerdict.values()).reversed()) {
            Track.Ink ink = new Track.Ink(kind.style(), kind == ShownVerdict.UNJUDGED ? "" : kind.words, kind.rgb,
                    (few ? 1 : 0.4) * widthOf(kind));
            lines.stream().filter(line -> kindOf(line) == kind).forEach(line -> tracks.add(flown.track(line.course())
                    .inked(ink).named(few || line.standing() == ShownVerdict.REFLY ? line.name() : "")));
        }
        int[] flagged = lines.stream().flatMapToInt(line -> survey.flagsOf(line).stream().filter(Finding::isOpen)
                .mapToInt(flag -> line.course()[line.nearest(flag.ruling().flag().span().start())])).toArray();
        tracks.add(flown.track(flagged).asDots().inked(new Track.Ink("flag", "", Svg.INKS.text(), 1.8)));
        boolean excluded = lines.stream().anyMatch(survey::isExcluded);
        return Html.figure("track-map", survey.map(PageMap.content(tracks, "the lines"), width),
                "The lines, where they have results." + (flagged.length > 0 ? " A ring is an open flag." : "")
                + (excluded ? " Excluded lines are on no other map." : "")
                + (survey.axes() == MapStyle.Axes.GEOGRAPHIC ? " Azimuthal equidistant projection." : ""));
    }
}
