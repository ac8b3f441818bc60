package org.plumbline.ui.quality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.audit.Audit;
import org.plumbline.audit.result.CheckSummary;
import org.plumbline.audit.result.Failure;
import org.plumbline.audit.result.Verdict;
import org.plumbline.audit.spec.Check;
import org.plumbline.core.problem.Terms;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TableBuilder;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.ui.ResultTable;

/** The tables of an audit. */
enum CheckTable {
    SUMMARY("Checks"), FAILURES("Where the lines fail"), VERDICTS("Every line's verdicts"), NOT_RUN("Not run"),
    CORRECTIONS("Corrections, delivered less recomputed"), METHODS("What was compared");

    private final String label;

    CheckTable(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** The rows of the summary, with the checks that fail first. One that fails for not being run has no value. */
    static List<CheckSummary> summaryOf(Audit audit) {
        List<Verdict> verdicts = audit.findings().verdicts();
        Stream<CheckSummary> notRun = verdicts.stream().filter(verdict -> Double.isNaN(verdict.value()))
                .collect(Collectors.groupingBy(Verdict::name, LinkedHashMap::new, Collectors.toList())).values()
                .stream().map(own -> new CheckSummary(own.getFirst(), 0, own.stream().map(Verdict::line).toList()));
        return Stream.concat(CheckSummary.of(verdicts).stream(), notRun)
                .sorted(Comparator.comparing(row -> row.failing().isEmpty())).toList();
    }

    private static String figure(double value, String unit, String lacking) {
        return Double.isNaN(value) ? lacking : CheckSummary.figure(value, unit);
    }

    Table of(Audit audit, Terms terms) {
        return switch (this) {
            case SUMMARY -> new TableBuilder<>(summaryOf(audit)).text("verdict", row -> row.worst().word())
                    .text("check", row -> nameOf(row.worst())).number("checked", Unit.CODE, CheckSummary::count)
                    .text("worst", row -> figure(row.worst().value(), row.worst().unit(), "not run"))
                    .text("limit", row -> figure(row.worst().limit(), row.worst().unit(), ""))
                    .text("failing_lines", row -> Audit.listed(row.failing())).table();
            case FAILURES -> withUnits(audit.failureTable(), audit.findings().failures().stream()
                    .map(Failure::verdict).toList());
            case VERDICTS -> withUnits(audit.verdictTable(), audit.findings().verdicts());
            case NOT_RUN -> new TableBuilder<>(audit.findings().notRun())
                    .text("verdict", row -> row.demanded() ? "fail" : "").text("check", row -> row.check().label())
                    .text("lines", row -> Audit.listed(row.lines())).text("why", row -> row.cause().worded(terms))
                    .table();
            case CORRECTIONS -> !audit.corrections().isEmpty() ? audit.correctionTable()
                    : Table.of(List.of(TextChannel.of("note", List.of("No delivered correction was recomputed."))));
            case METHODS -> new TableBuilder<>(Stream.of(Check.values())
                    .filter(check -> !audit.findings().description(check).isEmpty()).toList())
                    .text("check", Check::label).text("how", audit.findings()::description).table();
        };
    }

    /** The rows of a table that holds sentences; none for a table of figures. */
    List<ResultTable.Row> sentences(Audit audit, Terms terms) {
        return switch (this) {
            case NOT_RUN -> audit.findings().notRun().stream().map(row -> new ResultTable.Row(row.check().label(),
                    (row.demanded() ? "Fails. " : "") + row.cause().worded(terms),
                    row.lines().isEmpty() ? "" : "Not run on " + Audit.listed(row.lines()) + ".")).toList();
            case METHODS -> Stream.of(Check.values())
                    .map(check -> new ResultTable.Row(check.label(), audit.findings().description(check)))
                    .filter(row -> !row.value().isEmpty()).toList();
            case SUMMARY, FAILURES, VERDICTS, CORRECTIONS -> List.of();
        };
    }

    /** A check with several limits has a verdict for each, which the ending of its name tells apart. */
    static String nameOf(Verdict verdict) {
        String ending = verdict.name().replaceFirst("^" + verdict.check().key() + "_?", "").replace('_', ' ');
        return verdict.check().label() + (ending.isEmpty() ? "" : " (" + ending + ")");
    }

    /** The table with its checks in words, and each row's unit after its first figure. */
    private static Table withUnits(Table table, List<Verdict> verdicts) {
        Channel words = TextChannel.of("check", verdicts.stream().map(CheckTable::nameOf).toList());
        List<Channel> channels = new ArrayList<>(table.with(words).channels());
        int figure = table.names().indexOf(table.has("worst") ? "worst" : "limit");
        channels.add(figure + 1, TextChannel.of("unit", verdicts.stream().map(Verdict::unit).toList()));
        return table.withChannels(channels);
    }
}
