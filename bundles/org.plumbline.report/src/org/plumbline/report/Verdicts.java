package org.plumbline.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.core.table.Names;
import org.plumbline.report.page.Html;
import org.plumbline.report.page.Listing;

/** Which lines to fly again, and the flags that await a decision. */
record Verdicts(Survey survey) {
    private static final String TITLE = "Keep or refly";
    private static final int MOST_NAMED = 8;

    Section section() {
        if (!survey.isFlown()) {
            return new Section("verdicts", TITLE, Section.notFlown("verdicts"));
        }
        List<Line> lines = survey.lines().stream().sorted(Line.URGENCY).toList();
        int urgent = (int) lines.stream().filter(line -> line.standing() != Standing.KEEP).count();
        return new Section("verdicts", TITLE, new Listing<>("lines", lines, Integer.MAX_VALUE)
                .markup("Verdict", line -> line.standing().badge()).name("Line", Line::name).name("Flight",
                Line::flight)
                .name("From (UTC)", Line::started).number("Length (km)", 0, Line::length)
                .number("Lost (%)", 1, line -> line.verdict().number("lost_percent"))
                .number("σ (mGal)", 2, line -> line.verdict().number(Names.GRAVITY_SIGMA))
                .number("Turbulence (mGal)", 0, line -> line.verdict().number("turbulence"))
                .text("Why", this::why).show(Math.max(Listing.PAGE, urgent)),
                Html.note("A line is to be reflown if over " + survey.about("refly_lost")
                + " % of it is flagged, cut or "
                        + "missing, if its median standard error σ, where the recipe gives one, is over "
                        + survey.about("refly_sigma")
                        + " mGal, if its turbulence (RMS vertical acceleration) is over "
                        + survey.about("refly_turbulence")
                        + " mGal, or if it has a tare. A verdict does not weigh the warnings, or how the line agrees "
                        + "with others: look at those too. Times and lengths are of the results."), flags());
    }

    private String why(Line line) {
        return line.standing() == Standing.KEEP ? "Within the limits." : line.verdict().text("reason") + reflight(line)
                .map(other -> " It was flown again as " + other.name() + " in " + other.flight()
                        + ", which is kept: see whether that covers it.").orElse("");
    }

    /** A later pass that is kept. A line that has been made good must not be flown a third time. */
    private Optional<Line> reflight(Line line) {
        if (line.standing() != Standing.REFLY) {
            return Optional.empty();
        }
        String original = originalOf(line);
        return survey.lines().stream().filter(other -> other.standing() != Standing.REFLY
                && other.start() > line.start()
                && originalOf(other).equals(original)).findFirst();
    }

    private String originalOf(Line line) {
        return survey.analysis().map(analysis -> analysis.network().layout().originalOf(line.name()))
                .filter(name -> !name.isEmpty()).orElse(line.name());
    }

    private Html flags() {
        List<Row> flags = survey.rowsOf("flags").stream()
                .sorted(Comparator.comparing(flag -> !flag.text("decision").equals("open"))).toList();
        if (flags.isEmpty()) {
            return survey.runs("check") ? Html.paragraph("Nothing is flagged.") : Html.absent(
                    "The recipe does not look for jumps, spikes or tares.", "Switch on its step check:",
                    "plumbline process PROJECT --set check.enabled=true");
        }
        return Html.all(Html.of("h3", "Flags"), new Listing<>("flags", flags, 1000).name("Flag",
                flag -> flag.text("flag"))
                .name("Line", flag -> flag.text(Names.LINE)).name("Kind", flag -> flag.text("kind"))
                .name("Decision", flag -> flag.text("decision")).text("Why", flag -> flag.text("reason")).show(15),
                Html.of("p class=\"note\"", Html.text("What an open flag marks is still in the results. Decide with "),
                        Html.of("code", "plumbline flags PROJECT --accept FLAG"), Html.text(" or "),
                        Html.of("code", "--reject FLAG"), Html.text(".")));
    }

    /** The few sentences that a crew must read, if it reads nothing else. */
    Html headline() {
        if (!survey.isFlown()) {
            return Html.NONE;
        }
        List<String> failed = survey.about("failed").lines().toList();
        List<String> refly = named(Standing.REFLY);
        List<String> check = named(Standing.CHECK);
        long open = survey.rowsOf("flags").stream().filter(flag -> flag.text("decision").equals("open")).count();
        long warnings = Remarks.warnings(survey);
        Standing worst = !refly.isEmpty() || !failed.isEmpty() ? Standing.REFLY
                : check.isEmpty() && warnings == 0 ? Standing.KEEP : Standing.CHECK;
        Html failures = Html.all(survey.rowsOf("problems").stream().filter(row -> row.text("severity").equals("error"))
                .limit(3).map(row -> Html.paragraph(row.flight() + ": " + Remarks.message(row))).toList());
        return Html.of("div id=\"headline\" class=\"" + worst.style() + "\"",
                failed.isEmpty() ? Html.NONE : Html.all(Html.of("p class=\"lead\"", "No results and no verdicts for "
                        + listed(failed) + "."), failures),
                Html.of("p class=\"lead\"", !refly.isEmpty() ? "Refly " + listed(refly) + "."
                        : failed.isEmpty() ? "No line needs to be reflown."
                        : "No line of the other flights needs to be reflown."),
                Html.paragraph(check.isEmpty() ? "" : "Check before use: " + listed(check) + "."),
                Html.paragraph(open == 0 ? "" : "Decide the " + (open == 1 ? "open flag" : open + " open flags")
                        + " first. That can change the verdicts of a whole flight."),
                warnings == 0 ? Html.NONE : Html.of("p", Html.text("Read the "), Html.of("a href=\"#warnings\"",
                        warnings == 1 ? "warning" : warnings + " warnings"), Html.text(" too.")));
    }

    private List<String> named(Standing standing) {
        return survey.lines().stream().filter(line -> line.standing() == standing).sorted(Line.URGENCY)
                .map(line -> line.name() + " (" + line.flight()
                        + reflight(line).map(other -> "; flown again as " + other.name()).orElse("") + ")").toList();
    }

    private static String listed(List<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }
}
