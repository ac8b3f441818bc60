package org.plumbline.report;

import java.util.Comparator;
import java.util.List;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.report.draw.Svg;
import org.plumbline.report.page.Html;
import org.plumbline.report.page.HtmlTable;
import org.plumbline.signal.Statistics;

/** Gravity against the recipe's reference model. */
record ModelSection(ReportedSurvey survey) {
    private record Residuals(ReportedLine line, double mean, double deviation, double rms) {
    }

    Section section() {
        return new Section("model", "Model comparison", survey.finals().rows().has(Names.RESIDUAL) ? comparison()
                : survey.absent("The recipe compares gravity with no model.", "Name one in ICGEM's format. It shows a "
                        + "wrong tie or level that crossovers cannot:", new Setting("model", "file", "MODEL.gfc")));
    }

    private Html comparison() {
        double[] all = survey.finals().rows().of(Names.RESIDUAL);
        List<Residuals> lines = survey.finals().lines().stream().map(line -> {
            double[] own = line.along(Names.RESIDUAL);
            return new Residuals(line, Statistics.mean(own), Statistics.deviation(own), Statistics.rms(own));
        }).filter(line -> !Double.isNaN(line.mean)).sorted(Comparator.comparingDouble(line -> -Math.abs(line.mean)))
                .toList();
        String model = survey.runs("model") ? survey.paths().inWords(survey.finals().rows().table().facts()
                .getOrDefault(Names.MODEL, "the model"))
                : "the input's own model";
        return Html.all(Html.of("p class=\"intro\"", "Gravity minus " + model + " has a mean of "
                + Html.number(Statistics.mean(all), 2)
                + " and an RMS of " + Html.number(Statistics.rms(all), 2) + " mGal."),
                !survey.finals().hasPlaces() ? Html.NONE : Html.figure("residual-map",
                        survey.map(survey.finals().map(Names.RESIDUAL, "Residual (mGal)"), Svg.WIDE),
                        "The residual holds the model's errors, and the geology that is too short "
                        + "for it, as well as the survey's errors."),
                new HtmlTable<>("model-table", lines).name("Line", own -> own.line.name()).name("Flight",
                own -> own.line.flight())
                        .number("Mean (mGal)", 2, Residuals::mean).number("Standard deviation", 2, Residuals::deviation)
                        .number("RMS", 2, Residuals::rms).show(12));
    }
}
