package org.plumbline.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Contract;
import org.plumbline.audit.corrections.LineDifference;
import org.plumbline.audit.result.CheckSummary;
import org.plumbline.audit.result.Failure;
import org.plumbline.audit.result.NotRun;
import org.plumbline.audit.result.Verdict;
import org.plumbline.audit.spec.Check;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.problem.Terms;
import org.plumbline.core.table.Names;
import org.plumbline.figure.map.MapContent;
import org.plumbline.io.input.Input;
import org.plumbline.project.file.ProjectTerms;
import org.plumbline.report.page.Html;
import org.plumbline.report.page.HtmlTable;

/**
 * The lines against their specification: each check's outcome, where it fails, and what was not checked.
 *
 * @param shown takes this machine's paths out of sentences
 */
record AuditSection(Audit audit, Terms terms, UnaryOperator<String> shown,
        BiFunction<MapContent, Integer, Html> map) {
    private static final String ID = "checks";
    private static final String TITLE = "Specification";

    /** That of a project. What stops the checks does not stop the report. */
    static Section of(ReportedSurvey survey, Supplier<Contract> contract) {
        if (!survey.contents().flights().lines().value().has(Names.LINE)) {
            return new Section(ID, TITLE, survey.absent("Only lines can be checked.", "If these points lie on lines, "
                    + "name their column:", Setting.column(Names.LINE)));
        }
        try {
            Contract agreed = contract.get();
            if (!agreed.isStated() && hasRawFiles(survey)) {
                return new Section(ID, TITLE, survey.absent("The project keeps no specification and no plan.",
                        "To check its flights against either, see “Checking a survey” in the manual."));
            }
            return new AuditSection(survey.contents().audit(agreed),
                    new ProjectTerms(survey.contents().extensions()), survey.paths()::inWords, survey::map).section();
        } catch (BadInputException e) {
            return new Section(ID, TITLE, survey.absent("The lines cannot be checked.", survey.worded(e.problem())));
        }
    }

    /** A check reads them all again, which is not done unasked. */
    private static boolean hasRawFiles(ReportedSurvey survey) {
        return survey.project().sources().stream()
                .anyMatch(source -> !Input.isOneTable(source.path(), survey.contents().extensions()));
    }

    Section section() {
        return new Section(ID, TITLE, outcome(), summary(), new FailureMap(audit).figure(map), failures(), notRun(),
                corrections(), methods());
    }

    private Html outcome() {
        return Html.of("div id=\"outcome\" class=\"" + (audit.passed() ? "keep" : "refly") + "\"",
                Html.of("p class=\"lead\"", audit.outcome()), Html.paragraph(audit.scope()),
                Html.all(audit.unread().stream().map(problem -> Html.paragraph(shown.apply(problem.message(terms))))
                        .toList()));
    }

    private static Html badge(boolean passed) {
        return Html.of("span class=\"badge " + (passed ? "keep" : "refly") + "\"", passed ? "pass" : "fail");
    }

    private static String figure(double value, Verdict verdict) {
        return CheckSummary.figure(value, verdict.unit()).replace('-', '−');
    }

    private Html summary() {
        List<CheckSummary> rows = CheckSummary.of(audit.findings().verdicts()).stream()
                .sorted(Comparator.comparing(row -> row.failing().isEmpty())).toList();
        return new HtmlTable<>("check-summary", rows).markup("Verdict", row -> badge(row.failing().isEmpty()))
                .text("Check", row -> row.worst().check().label()).name("Name", row -> row.worst().name())
                .number("Checked", 0, CheckSummary::count)
                .numeral("Worst", row -> figure(row.worst().value(), row.worst()))
                .numeral("Limit", row -> figure(row.worst().limit(), row.worst()))
                .name("On", row -> lineOf(row.worst())).text("Failing", row -> Audit.listed(row.failing()))
                .show(rows.size());
    }

    /** No line is the worst for having no gap or no spike. */
    private static String lineOf(Verdict worst) {
        return worst.passed() && worst.value() == 0 ? "" : worst.line();
    }

    private Html failures() {
        List<Failure> failures = audit.findings().failures();
        return failures.isEmpty() ? Html.NONE : Html.all(Html.of("h3", "Where the lines fail"),
                new HtmlTable<>("check-failures", failures, 1000).name("Line", failure -> failure.verdict().line())
                        .name("Check", failure -> failure.verdict().name()).name("Column", Failure::column)
                        .number("From (km)", 2, failure -> failure.span().from() / 1000)
                        .number("Length (km)", 2, failure -> failure.span().length() / 1000)
                        .numeral("Peak", failure -> figure(failure.worst(), failure.verdict()))
                        .number("Latitude", 4, failure -> failure.start()[0])
                        .number("Longitude", 4, failure -> failure.start()[1]).show(20),
                Html.note("A peak is that of one row. A verdict may go by what is held over a distance, which is "
                        + "less."));
    }

    private Html notRun() {
        List<NotRun> absent = audit.findings().notRun();
        return absent.isEmpty() ? Html.NONE : Html.all(Html.of("h3", "Not run"), new HtmlTable<>("not-run", absent)
                .markup("Verdict", row -> row.demanded() ? badge(false) : Html.NONE)
                .name("Check", row -> row.check().key()).text("Lines", row -> Audit.listed(row.lines()))
                .text("Why", row -> shown.apply(row.cause().worded(terms))).show(HtmlTable.PAGE),
                absent.stream().noneMatch(NotRun::demanded) ? Html.NONE
                        : Html.note("A check that the specification asks for fails where it cannot be run."));
    }

    private Html corrections() {
        List<Map.Entry<String, LineDifference>> rows = audit.corrections().stream().flatMap(column -> column.lines()
                .stream().map(line -> Map.entry(column.column().heading(), line)))
                .sorted(Comparator.comparingDouble(row -> -row.getValue().excess())).toList();
        return rows.isEmpty() ? Html.NONE : Html.all(Html.of("h3", "Corrections, delivered less recomputed"),
                new HtmlTable<>("corrections", rows).name("Column", Map.Entry::getKey)
                        .name("Line", row -> row.getValue().line())
                        .number("Mean (mGal)", 3, row -> row.getValue().mean())
                        .number("Deviation (mGal)", 3, row -> row.getValue().deviation())
                        .number("RMS (mGal)", 3, row -> row.getValue().rms()).show(8));
    }

    private Html methods() {
        List<Check> described = Stream.of(Check.values())
                .filter(check -> !audit.findings().description(check).isEmpty()).toList();
        return described.isEmpty() ? Html.NONE : Html.all(Html.of("h3", "What was compared"),
                new HtmlTable<>("check-methods", described).name("Check", Check::key)
                        .text("How", audit.findings()::description).show(described.size()));
    }
}
