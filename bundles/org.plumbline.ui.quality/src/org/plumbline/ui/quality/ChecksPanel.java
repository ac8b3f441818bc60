package org.plumbline.ui.quality;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.plumbline.audit.Audit;
import org.plumbline.audit.ContractFiles;
import org.plumbline.audit.result.CheckSummary;
import org.plumbline.audit.result.Failure;
import org.plumbline.audit.result.NotRun;
import org.plumbline.audit.result.Verdict;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.project.pipeline.Progress;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.DataTable;
import org.plumbline.ui.Export;
import org.plumbline.ui.Form;
import org.plumbline.ui.Panel;
import org.plumbline.ui.PendingContract;
import org.plumbline.ui.Request;
import org.plumbline.ui.ResultTable;
import org.plumbline.ui.SurveyQuery;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.TrackMap;

/** The project's lines held against a specification and a plan, as by {@code plumbline check}. */
public final class ChecksPanel implements Panel {
    /** The folder counts because it may keep a specification and a plan. */
    private record Query(SurveyQuery survey, ContractFiles named, Optional<Path> folder) {
    }

    private final Workspace workspace;
    private final ContractForm contract;
    private final Request<Query, Audit> audit;
    private final Form form;
    private final TrackMap map;
    private final Combo choice;
    private final SashForm tables;
    private final DataTable table;
    /** Stands in for the table where the cells are sentences, which must wrap. */
    private final Form sentences;
    private final ChangeDetector rows = new ChangeDetector();
    private final ChangeDetector drawn = new ChangeDetector();
    private final ChangeDetector project = new ChangeDetector();
    private Optional<FailureMarks> marks = Optional.empty();

    /** The form on the left, and the map over the table on the right. */
    public ChecksPanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        contract = new ContractForm(workspace);
        audit = new Request<>(workspace, "Checking the lines", this::query, this::check).endingWith(parent);
        SashForm across = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        form = new Form(Widgets.pane(across));
        SashForm down = new SashForm(across, SWT.VERTICAL);
        across.setWeights(3, 7);
        map = new TrackMap(down);
        Composite lower = Widgets.pane(down);
        down.setWeights(11, 9);
        Composite bar = Widgets.bar(lower, 2);
        choice = Widgets.wide(Widgets.combo(bar, Stream.of(CheckTable.values()).map(CheckTable::label).toList(),
                CheckTable.SUMMARY.label(), _ -> refresh()), 1);
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        Widgets.tool(tools, SWT.PUSH, "fit", "Fit the survey", map::showAll);
        Widgets.exportTool(tools, this, workspace);
        tables = Widgets.fill(new SashForm(lower, SWT.VERTICAL));
        table = new DataTable(tables, SWT.MULTI).sortable().marking("verdict", Map.of("fail", "error", "pass", "done"));
        sentences = new Form(Widgets.pane(tables));
        tables.setMaximizedControl(table.widget());
        table.widget().addListener(SWT.Selection, _ -> refresh());
        map.onPicked((track, row) -> marks.ifPresent(shown -> shown.failureAt(track, row).ifPresent(this::reveal)));
    }

    private Optional<Query> query() {
        return workspace.survey().filter(_ -> contract.refusal().isEmpty())
                .map(survey -> new Query(survey, PendingContract.of(workspace).named(), workspace.folder()));
    }

    private Audit check(Query query, Progress progress) {
        ContractFiles files = query.folder.map(folder -> query.named.orKeptIn(folder, workspace.extensions(), progress))
                .orElse(query.named);
        return query.survey.audit(files.contract(), progress);
    }

    private CheckTable chosen() {
        return CheckTable.values()[choice.getSelectionIndex()];
    }

    private void reveal(int failure) {
        choice.select(CheckTable.FAILURES.ordinal());
        refresh();
        table.select(failure);
        refresh();
    }

    @Override
    public void refresh() {
        contract.follow();
        Optional<Audit> done = audit.ask();
        showForm(done);
        if (rows.in(done, chosen())) {
            table.widget().deselectAll();
            table.show(done.map(found -> chosen().of(found, contract.terms())).orElse(Table.EMPTY));
            List<ResultTable.Row> worded = done.map(found -> chosen().sentences(found, contract.terms()))
                    .orElse(List.of());
            sentences.show(worded, () -> sentences.results(() -> worded));
            tables.setMaximizedControl(worded.isEmpty() ? table.widget() : tables.getChildren()[1]);
        }
        if (project.in(workspace.history())) {
            map.showAll();
        }
        done.ifPresentOrElse(this::showMap, () -> {
            drawn.in();
            marks = Optional.empty();
            map.setMessage(contract.refusal().map(problem -> problem.worded(contract.terms()))
                    .orElseGet(audit::excuse));
        });
    }

    private void showForm(Optional<Audit> done) {
        List<Problem> problems = Stream.of(contract.problems(), audit.problems(),
                done.map(Audit::unread).orElse(List.of()), done.map(this::demandsNotMet).orElse(List.of()))
                .flatMap(List::stream).distinct().toList();
        form.show(List.of(problems, contract.shape()), () -> {
            contract.addTo(form);
            form.heading("Outcome");
            form.results(() -> audit.answer().map(ChecksPanel::outcomeOf).orElse(List.of()));
            problems.forEach(problem -> form.problem(problem.severity(), problem.worded(contract.terms())));
        });
    }

    private List<Problem> demandsNotMet(Audit done) {
        return done.findings().notRun().stream().filter(NotRun::demanded)
                .map(one -> new Problem(Problem.Severity.WARNING, Place.NOWHERE, "“" + one.check().label()
                        + "” fails, since the specification asks for it and it cannot be run"
                        + (one.lines().isEmpty() ? "" : " on " + Audit.listed(one.lines())) + ". "
                        + one.cause().worded(contract.terms()))).toList();
    }

    private static List<ResultTable.Row> outcomeOf(Audit audit) {
        List<Verdict> verdicts = audit.findings().verdicts();
        long notRun = audit.findings().notRun().stream().map(NotRun::check).distinct().count();
        return List.of(
                new ResultTable.Row("Survey", verdicts.isEmpty() ? "Not judged" : audit.passed() ? "Passes" : "Fails",
                        audit.outcome(CheckTable::nameOf)),
                new ResultTable.Row("Lines", String.valueOf(audit.lines().size()), audit.scope()),
                new ResultTable.Row("Checks not run", String.valueOf(notRun),
                        notRun == 0 ? "" : "On some lines or on all. The table “Not run” says why."));
    }

    /** The summary's selected rows narrow the map to their checks, and a selected failure gets a ring. */
    private void showMap(Audit done) {
        int[] selected = table.selection();
        List<Verdict> wanted = chosen() != CheckTable.SUMMARY ? List.of()
                : Arrays.stream(selected).mapToObj(CheckTable.summaryOf(done)::get).map(CheckSummary::worst).toList();
        if (drawn.in(done, wanted)) {
            List<String> names = wanted.stream().map(Verdict::name).toList();
            FailureMarks now = new FailureMarks(done, verdict -> names.isEmpty() || names.contains(verdict.name()),
                    wanted.size() == 1 ? "Fails: " + CheckTable.nameOf(wanted.getFirst()) : "Fails a check");
            marks = Optional.of(now);
            map.show(now.content(), MapStyle.DEFAULT);
        }
        Optional<Failure> failure = Arrays.stream(selected).filter(_ -> chosen() == CheckTable.FAILURES)
                .mapToObj(row -> done.findings().failures().get(row)).findFirst();
        double[] start = failure.map(Failure::start).orElse(new double[] {Double.NaN, Double.NaN});
        map.showRing(start[0], start[1]);
        map.setSelected(failure.map(one -> Set.of(one.verdict().line())).orElse(Set.of()));
    }

    @Override
    public Optional<Export> export() {
        CheckTable which = chosen();
        return audit.answer().map(done -> Export.ofPlot(which.name().toLowerCase(Locale.ROOT), map,
                () -> which.of(done, contract.terms()).withFact(Names.METHOD, done.scope())));
    }
}
