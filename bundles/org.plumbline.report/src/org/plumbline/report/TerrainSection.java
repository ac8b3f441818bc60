package org.plumbline.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.words.Spelling;
import org.plumbline.io.input.ResultFacts;
import org.plumbline.report.draw.Svg;
import org.plumbline.report.page.Html;
import org.plumbline.terrain.effect.TerrainStep;

/** The topography's attraction along the final lines, and the Bouguer values that it leaves. */
record TerrainSection(ReportedSurvey survey) {
    Section section() {
        Optional<SurveyStepOutcome> step = survey.contents().steps().stream()
                .filter(one -> one.id().equals(TerrainStep.ID)).findFirst();
        return new Section("terrain", "Terrain correction", step.map(this::outcome).orElseGet(this::unasked));
    }

    private Html outcome(SurveyStepOutcome step) {
        return switch (step.ending()) {
            case APPLIED -> correction();
            case NO_CHANGE -> unasked();
            case OFF -> survey.absent("The terrain correction is switched off.", "Switch it on:",
                    new Setting(TerrainStep.ID, "enabled", "true"));
            case NOT_REACHED -> survey.absent("It is not made, since an earlier survey step has failed.", "");
            case LEFT_OUT, FAILED -> survey.absent("The terrain correction cannot be made.",
                    survey.worded(step.problems().getLast()));
        };
    }

    private Html unasked() {
        return survey.absent("The project has no terrain correction.", "Name an elevation model:",
                new Setting(TerrainStep.ID, "dems", "FILE"));
    }

    private Html correction() {
        RowValues rows = survey.finals().rows();
        List<String> channels = Stream.of(Names.TOPO_EFFECT, Names.BOUGUER).filter(rows::has).toList();
        List<Html> maps = channels.stream().map(channel -> Html.figure(channel.replace('_', '-') + "-map",
                survey.map(survey.finals().map(channel, ReportedSurvey.titleOf(channel) + " (mGal)"), Svg.NARROW),
                range(rows.of(channel)))).toList();
        String method = rows.table().facts().getOrDefault(ResultFacts.TERRAIN_METHOD, "");
        return Html.all(Html.of("p class=\"intro\"", survey.paths().inWords(method)), Html.pairs(maps),
                rows.has(Names.BOUGUER) ? Html.NONE
                        : survey.absent("No row has a Bouguer value.", "The warnings say why."));
    }

    private static String range(double[] values) {
        DoubleSummaryStatistics known = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        long empty = values.length - known.getCount();
        return "From " + Html.number(known.getMin(), 1) + " to " + Html.number(known.getMax(), 1) + " mGal"
                + (empty == 0 ? "." : ", and empty in " + Spelling.count(empty, "row") + ".");
    }
}
