package org.plumbline.ui.importing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.geodesy.CoordinateSystems;
import org.plumbline.survey.input.SurveySource;
import org.plumbline.ui.OutputSystem;

/**
 * What comes of reading a file with the user's present choices.
 *
 * @param headings the columns that can be chosen: the file's own, and those of the formulas
 * @param reader its label and the number of rows; empty if the file could not be read
 * @param table without columns if the file could not be read
 * @param lacking the channels that a project needs and no column is known to be
 * @param verdict what stops the import, or else the first warning, or else what will be done
 * @param usable whether a project can be made
 */
record Trial(SurveySource source, List<String> headings, String reader, Table table, List<String> lacking,
        Problem verdict, boolean usable) {
    /** The settings that the cure of what stops the import names, without their values. */
    List<Setting> wanted() {
        return usable ? List.of() : verdict.cure().settings().stream().map(Setting::itself).toList();
    }

    /** The system of the eastings, if there is one, and the latitudes and longitudes between which the rows lie. */
    String whereabouts() {
        OptionalInt stated = CoordinateSystems.codeIn(table.facts().getOrDefault(Names.CRS, ""));
        String system = IntStream.concat(source.options().crs().stream(), stated.stream())
                .mapToObj(code -> OutputSystem.titleOf(code) + ". ").findFirst().orElse("");
        if (!table.has(Names.LAT, Names.LON)) {
            return system.strip();
        }
        DoubleSummaryStatistics lat = finite(Names.LAT).summaryStatistics();
        // Counted from the first row's, so that a survey across the antimeridian is not as wide as the Earth.
        double first = finite(Names.LON).findFirst().orElse(0);
        DoubleSummaryStatistics lon = finite(Names.LON).map(value -> first + Math.IEEEremainder(value - first, 360))
                .summaryStatistics();
        if (lat.getCount() == 0 || lon.getCount() == 0) {
            return system + "No row has a place.";
        }
        return system + "The rows lie from " + angle(lat.getMin(), "N", "S") + " to " + angle(lat.getMax(), "N", "S")
                + ", and from " + angle(lon.getMin(), "E", "W") + " to " + angle(lon.getMax(), "E", "W") + ".";
    }

    private DoubleStream finite(String channel) {
        return Arrays.stream(table.values(channel)).filter(Double::isFinite);
    }

    private static String angle(double degrees, String positive, String negative) {
        double signed = Math.IEEEremainder(degrees, 360);
        return Decimals.fixed(Math.abs(signed), 2) + "° " + (signed < 0 ? negative : positive);
    }
}
