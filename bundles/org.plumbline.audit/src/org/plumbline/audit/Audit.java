package org.plumbline.audit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.audit.checks.MeasuredLine;
import org.plumbline.audit.checks.SoundReflights;
import org.plumbline.audit.corrections.CorrectionAudit;
import org.plumbline.audit.result.Failure;
import org.plumbline.audit.result.Findings;
import org.plumbline.audit.result.Verdict;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TableBuilder;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Spelling;
import org.plumbline.crossover.Analysis;
import org.plumbline.crossover.Choices;
import org.plumbline.project.pipeline.FlightResults;
import org.plumbline.project.pipeline.Pipeline;
import org.plumbline.project.pipeline.Progress;

/**
 * A survey held against its contract.
 *
 * @param lines those that were checked
 * @param excluded those that the project excludes, which get no verdict and cover nothing
 * @param unread what could not be checked at all, such as a flight whose files are away
 * @param corrections the contractor's columns that were recomputed
 * @param differences the rows of those columns, less what was recomputed; empty if there are none
 */
public record Audit(Contract contract, List<MeasuredLine> lines, List<String> excluded, List<Problem> unread,
        Findings findings, List<CorrectionAudit.Done> corrections, Table differences) {
    /** Of a table of lines, by its file. */
    public static Audit of(Table table, Path file, Contract contract, Progress progress) {
        AuditRun run = new AuditRun(contract, Optional::empty, List.of(), progress);
        Table lines = run.addTable(table, file, progress);
        return run.finish(column -> Analysis.of(lines, Choices.DEFAULT.comparing(AuditRun.channelOf(lines, column),
                false, false), Place.of(file), Progress.SILENT));
    }

    /** Of a project's lines as they were flown or delivered. Their noise is that of its results. */
    public static Audit of(FlightResults flights, Pipeline pipeline, Contract contract, Progress progress) {
        return new ProjectAudit(flights, pipeline, progress).against(contract);
    }

    /** Whether everything was read, and no verdict is a failure. */
    public boolean passed() {
        return unread.isEmpty() && findings.verdicts().stream().allMatch(Verdict::passed);
    }

    /** A sentence on what was checked against what. */
    public String scope() {
        String specification = contract.specification().name();
        return Spelling.count(lines.size(), "line") + " held against "
                + (specification.isEmpty() ? "the default specification" : specification)
                + (contract.plan().isEmpty() ? "" : " and the plan " + contract.plan().name()) + "."
                + (excluded.isEmpty() ? "" : " Excluded, and so not counted: " + listed(excluded) + ".");
    }

    /** Sentences on how many verdicts fail, which of their lines were flown again, and what has no verdict. */
    public String outcome() {
        return outcome(Verdict::name);
    }

    /** The same, with other names for the checks than those of {@code checks.csv}. */
    public String outcome(Function<Verdict, String> names) {
        List<String> sentences = new ArrayList<>(List.of(tally(names)));
        List<String> reflown = SoundReflights.of(lines, findings.verdicts()).entrySet().stream()
                .map(pair -> pair.getKey() + " by " + pair.getValue()).toList();
        if (!reflown.isEmpty()) {
            sentences.add("Covered by a line that passes: " + listed(reflown) + ". A failing line counts until the "
                    + "project excludes it.");
        }
        List<String> unaudited = findings.unaudited();
        if (!unaudited.isEmpty()) {
            sentences.add(Spelling.count(unaudited.size(), "delivered correction") + " could not be audited: "
                    + listed(unaudited) + ".");
        }
        if (!unread.isEmpty()) {
            sentences.add("The survey does not pass, since some of it could not be checked.");
        }
        return String.join(" ", sentences);
    }

    private String tally(Function<Verdict, String> names) {
        List<Verdict> all = findings.verdicts();
        List<Verdict> failed = all.stream().filter(verdict -> !verdict.passed()).toList();
        if (all.isEmpty()) {
            return "No check was run.";
        }
        return failed.isEmpty() ? "All " + Spelling.count(all.size(), "verdict") + " pass."
                : failed.size() + " of " + all.size() + " verdicts " + (failed.size() == 1 ? "fails: " : "fail: ")
                        + listed(failed.stream().map(names).distinct().toList()) + ".";
    }

    /** The first few names, and how many more there are. */
    public static String listed(List<String> names) {
        int most = 6;
        return names.size() <= most + 1 ? String.join(", ", names)
                : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
    }

    /** The rows of {@code checks.csv}. */
    public Table verdictTable() {
        return new TableBuilder<>(findings.verdicts()).text(Names.LINE, Verdict::line).text("check", Verdict::name)
                .number("value", Unit.NONE, Verdict::value).number("limit", Unit.NONE, Verdict::limit)
                .text("verdict", Verdict::word).table();
    }

    /** Where each failure lies. */
    public Table failureTable() {
        return new TableBuilder<>(findings.failures()).text(Names.LINE, failure -> failure.verdict().line())
                .text("check", failure -> failure.verdict().name()).text("column", Failure::column)
                .number("worst", Unit.NONE, Failure::worst)
                .number("distance", Unit.METRE, 1, failure -> failure.span().from())
                .number("length", Unit.METRE, 1, failure -> failure.span().length())
                .number(Names.TIME, Unit.GPS_TIME, Failure::time)
                .number(Names.LAT, Unit.DEGREE, 6, failure -> failure.start()[0])
                .number(Names.LON, Unit.DEGREE, 6, failure -> failure.start()[1])
                .number("end_lat", Unit.DEGREE, 6, failure -> failure.end()[0])
                .number("end_lon", Unit.DEGREE, 6, failure -> failure.end()[1]).table();
    }

    /** Each recomputed column's differences on each line; empty if there are none. */
    public Table correctionTable() {
        return corrections.isEmpty() ? Table.EMPTY
                : Table.concatenate(corrections.stream().map(CorrectionAudit.Done::byLine).toList());
    }
}
