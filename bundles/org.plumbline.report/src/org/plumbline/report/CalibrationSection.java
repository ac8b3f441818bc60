package org.plumbline.report;

import java.util.List;
import java.util.function.BiFunction;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.report.page.Html;
import org.plumbline.report.page.HtmlTable;
import org.plumbline.signal.Statistics;

/** The meter's constants as each flight measures them. */
record CalibrationSection(ReportedSurvey survey) {
    private static final String GIVEN = "_nominal";

    private record Estimate(FlightFigures flight, String constant) {
        double of(String ending) {
            return flight.number(constant + ending);
        }

        boolean isChanged() {
            return Math.abs(of("_used") - of(GIVEN)) > 0;
        }

        /** To two digits of the standard error. */
        String written(String ending) {
            return Html.number(of(ending), decimals(of(Names.SIGMA_ENDING)));
        }
    }

    private static int decimals(double sigma) {
        return sigma > 0 ? Math.clamp(1 - (long) Math.floor(Math.log10(sigma)), 2, 8) : 4;
    }

    Section section() {
        Table flights = Table.concatenate(survey.flights().stream().map(flight -> flight.outcome().figures()).toList());
        List<String> constants = flights.names().stream().filter(name -> name.endsWith(GIVEN))
                .map(name -> name.substring(0, name.length() - GIVEN.length())).filter(name -> flights.has(name,
                name + "_used")).toList();
        List<Estimate> all = survey.flights().reversed().stream().flatMap(flight -> constants.stream()
                .map(constant -> new Estimate(flight, constant))).filter(one -> one.flight.has(one.constant + GIVEN))
                .toList();
        return new Section("calibration", "Self-calibration", !all.isEmpty() ? tables(constants, all)
                : !survey.isFlown() ? Section.notFlown("the meter's constants")
                : survey.runs("calibrate") ? survey.absent("No flight could be calibrated.",
                "That takes some minutes of straight, level flight.")
                : survey.absent("The recipe takes the meter's constants on trust.",
                "Its step calibrate checks them against each flight:",
                        new Setting("calibrate", "enabled", "true")));
    }

    private Html tables(List<String> constants, List<Estimate> all) {
        boolean several = all.stream().map(Estimate::flight).distinct().count() > 1;
        List<Estimate> listed = several ? all.stream().filter(Estimate::isChanged).toList() : all;
        return Html.all(several ? summary(constants, all) : Html.NONE,
                several ? Html.of("p class=\"intro\"", listed.isEmpty() ? "No constant was changed."
                : "These were changed:") : Html.NONE,
                new HtmlTable<>("calibration-table", listed, 1000).name("Flight", one -> one.flight.flight())
                        .text("Constant", Estimate::constant).numeral("Given", one -> one.written(GIVEN))
                        .numeral("Estimate", one -> one.written("")).numeral("Standard error",
                        one -> one.written(Names.SIGMA_ENDING))
                        .numeral("Used", one -> one.written("_used")).name("Outcome", one -> one.isChanged()
                        ? "changed" : "left as given").show(15),
                Html.note("A constant is changed only if the flight determines it, and clearly apart from the given "
                + "value. Lever arms "
                        + "are in metres. flights.csv has every estimate."));
    }

    /** The time shift is the clock's, which differs from flight to flight by nature. */
    private static Html summary(List<String> constants, List<Estimate> all) {
        List<List<Estimate>> groups = constants.stream().filter(name -> !name.equals("time_shift_s"))
                .map(name -> all.stream().filter(one -> one.constant.equals(name)).toList())
                .filter(group -> !group.isEmpty()).toList();
        BiFunction<List<Estimate>, String, double[]> values = (group, ending) -> group.stream()
                .mapToDouble(one -> one.of(ending)).toArray();
        BiFunction<List<Estimate>, Double, String> written = (group, value) -> Html.number(value,
                decimals(Statistics.median(values.apply(group, Names.SIGMA_ENDING))));
        return new HtmlTable<>("calibration-summary", groups).text("Constant", group -> group.getFirst().constant)
                .numeral("Given (median)", group -> written.apply(group, Statistics.median(values.apply(group, GIVEN))))
                .numeral("Estimate (median)", group -> written.apply(group, Statistics.median(values.apply(group, ""))))
                .numeral("Scatter of flights", group -> written.apply(group, Statistics.deviation(values.apply(group,
                ""))))
                .numeral("Standard error (median)", group -> written.apply(group, Statistics.median(values.apply(group,
                Names.SIGMA_ENDING))))
                .numeral("Changed in", group -> group.stream().filter(Estimate::isChanged).count() + " of "
                + group.size()).show(HtmlTable.PAGE);
    }
}
