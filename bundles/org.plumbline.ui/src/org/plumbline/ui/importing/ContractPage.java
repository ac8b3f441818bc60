package org.plumbline.ui.importing;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.plumbline.audit.ContractFiles;
import org.plumbline.audit.spec.Specification;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.words.Spelling;
import org.plumbline.io.input.Reprojection;
import org.plumbline.planning.PlannedLines;
import org.plumbline.project.flights.Failures;
import org.plumbline.ui.FileField;
import org.plumbline.ui.FileKinds;
import org.plumbline.ui.OutputSystem;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;

/** The specification and the planned lines that the project is to keep, and the system of its results. */
final class ContractPage extends WizardPage {
    static final String PLAN_COLUMNS = "The plan's columns";
    static final String PLAN_SYSTEM = "The plan's system";
    private static final String SPECIFICATION = "Specification";
    private static final String PLAN = "Planned lines";
    private static final String OUTPUT = "Output system";

    /** What has come of reading the files. */
    private record Outcome(ContractFiles files, Problem verdict) {
    }

    private final Workspace workspace;
    private final LatestAnswer answer;
    private final Map<String, Text> fields = new HashMap<>();
    private ReadOptions ofLines = ReadOptions.NONE;
    private ContractFiles files = ContractFiles.NONE;
    private Optional<Reprojection> outputSystem = Optional.empty();

    ContractPage(Workspace workspace) {
        super("contract", "Checks and Results", null);
        this.workspace = workspace;
        answer = new LatestAnswer(workspace, "Reading the specification and the plan");
    }

    ContractFiles files() {
        return files;
    }

    Optional<Reprojection> outputSystem() {
        return outputSystem;
    }

    /** Reads the files again, since a plan may share the lines' columns and system. */
    void follow(ReadOptions options) {
        ofLines = options;
        read();
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 8).spacing(10, 6).applyTo(form);
        Widgets.heading(form, "What the report checks the lines against", 3);
        addFile(form, SPECIFICATION, "A TOML file; if empty, the built-in limits", FileKinds.SETTINGS);
        addFile(form, PLAN, "A plan's TOML file, or a table of planned lines or of a drape", FileKinds.TABLES,
                FileKinds.SETTINGS);
        add(form, PLAN_COLUMNS, "As in h=DRAPE, with ; between several", 2);
        add(form, PLAN_SYSTEM, "If empty, what the plan states, or else that of the lines", 2);
        Widgets.heading(form, "What tables and grids are written in", 3);
        add(form, OUTPUT, "As in EPSG:28355; if empty, that of the data", 2);
        form.addListener(SWT.Dispose, _ -> answer.drop());
        setControl(form);
    }

    private Text add(Composite form, String name, String hint, int columns) {
        Widgets.label(form, name);
        Text text = Widgets.field(form, name, hint, columns, this::read);
        fields.put(name, text);
        return text;
    }

    private void addFile(Composite form, String name, String hint, FileKinds kinds, FileKinds... others) {
        FileField.open(name, kinds, others).browse(add(form, name, hint, 1));
    }

    private Optional<String> typed(String name) {
        return Optional.ofNullable(fields.get(name)).map(text -> text.getText().strip())
                .filter(text -> !text.isEmpty());
    }

    private void read() {
        answer.drop();
        setPageComplete(false);
        try {
            outputSystem = OutputSystem.parse(typed(OUTPUT).orElse(""));
            Optional<Path> specification = typed(SPECIFICATION).map(Path::of);
            Optional<PlannedLines> plan = plan();
            ReadOptions options = ofLines;
            if (specification.isEmpty() && plan.isEmpty()) {
                show(new Outcome(ContractFiles.NONE,
                        note("The report will check the lines against the built-in limits.")));
                return;
            }
            setMessage("Reading …");
            answer.ask(() -> outcome(specification, plan, options), this::show);
        } catch (BadInputException | InvalidPathException e) {
            show(new Outcome(ContractFiles.NONE, Failures.describe(e)));
        }
    }

    private Optional<PlannedLines> plan() {
        List<String> columns = Widgets.itemsOf(typed(PLAN_COLUMNS).orElse(""));
        if (typed(PLAN).isEmpty() && (!columns.isEmpty() || typed(PLAN_SYSTEM).isPresent())) {
            throw new BadInputException(Place.NOWHERE, "No plan is named.",
                    "Name one, or empty its columns and system.");
        }
        return typed(PLAN).map(name -> new PlannedLines(Path.of(name), columns, typed(PLAN_SYSTEM)));
    }

    private Outcome outcome(Optional<Path> specification, Optional<PlannedLines> plan, ReadOptions options) {
        List<Problem> problems = new ArrayList<>();
        try {
            specification.ifPresent(Specification::read);
            ContractFiles read = new ContractFiles(specification, plan.map(named -> new ContractFiles.Plan(named.path(),
                    named.read(options, workspace.extensions(), problems::add))));
            String kept = Stream.concat(specification.map(_ -> "the specification").stream(), read.plan()
                    .map(named -> Spelling.count(named.lines().tracks().size(), "planned line")).stream())
                    .collect(Collectors.joining(" and "));
            return new Outcome(read, problems.stream().filter(one -> one.severity() == Problem.Severity.WARNING)
                    .findFirst().orElseGet(() -> note("The project will keep " + kept + " for its report's checks.")));
        } catch (RuntimeException | OutOfMemoryError e) {
            return new Outcome(ContractFiles.NONE, Failures.describe(e));
        }
    }

    private static Problem note(String words) {
        return new Problem(Problem.Severity.NOTE, Place.NOWHERE, words);
    }

    private void show(Outcome outcome) {
        files = outcome.files;
        boolean sound = outcome.verdict.severity() != Problem.Severity.ERROR;
        String written = outputSystem.filter(_ -> sound)
                .map(system -> " Results will be in " + OutputSystem.titleOf(system.code()) + ".").orElse("");
        setMessage(outcome.verdict.worded(new ImportTerms(workspace.extensions())) + written,
                ImportTerms.iconOf(outcome.verdict));
        setPageComplete(sound);
    }
}
