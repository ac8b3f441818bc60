package org.plumbline.ui.quality;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.audit.Contract;
import org.plumbline.audit.ContractFiles;
import org.plumbline.audit.spec.Specification;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.problem.Terms;
import org.plumbline.planning.PlannedLines;
import org.plumbline.project.flights.Failures;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.FileField;
import org.plumbline.ui.FileKinds;
import org.plumbline.ui.Form;
import org.plumbline.ui.PendingContract;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;

/** The fields that name a specification and a plan. What they name waits for the project's next Save. */
final class ContractForm {
    private enum Field {
        SPECIFICATION("Specification"), PLAN("Planned lines"), COLUMNS("The plan's columns"),
        SYSTEM("The plan's system");

        private final String label;

        Field(String label) {
            this.label = label;
        }
    }

    private static final String OWN = "the project's own";

    private final Workspace workspace;
    private final PendingContract pending;
    private final Map<Field, String> typed = new EnumMap<>(Field.class);
    private final ChangeDetector named = new ChangeDetector();
    private final List<Problem> problems = new ArrayList<>();

    ContractForm(Workspace workspace) {
        this.workspace = workspace;
        pending = PendingContract.of(workspace);
    }

    void addTo(Form form) {
        form.heading("Held against");
        form.file(Field.SPECIFICATION.label, "A TOML file; if empty, the project's own or the built-in limits",
                FileField.open("Specification", FileKinds.SETTINGS), () -> text(Field.SPECIFICATION),
                text -> set(Field.SPECIFICATION, text));
        addKept(form, Contract.SPECIFICATION);
        form.file(Field.PLAN.label, "A plan's TOML file, or a table of planned lines or of a drape",
                FileField.open("Planned lines", FileKinds.TABLES, FileKinds.SETTINGS), () -> text(Field.PLAN),
                text -> set(Field.PLAN, text));
        addKept(form, Contract.PLAN);
        form.text(Field.COLUMNS.label, "", "As in h=DRAPE, with ; between several", () -> text(Field.COLUMNS),
                text -> set(Field.COLUMNS, text));
        form.text(Field.SYSTEM.label, "", "If empty, what the plan states, or else that of the lines",
                () -> text(Field.SYSTEM), text -> set(Field.SYSTEM, text));
        form.hint(Field.SPECIFICATION.label, usesKept(Contract.SPECIFICATION) ? OWN : "the built-in limits");
        form.hint(Field.PLAN.label, usesKept(Contract.PLAN) ? OWN : "none");
        form.hint(Field.COLUMNS.label, "as in h=DRAPE");
        form.hint(Field.SYSTEM.label, "as in EPSG:28355");
        form.paragraph(() -> "Save keeps the two files in the project's folder, for later checks and the report.");
    }

    /** Something that changes when the form has other rows. */
    Object shape() {
        return List.of(kept(), pending.named().removed());
    }

    /** The names of the files that the project's folder keeps, and that no named file is to replace. */
    private List<String> kept() {
        ContractFiles files = pending.named();
        return Stream.of(Contract.SPECIFICATION, Contract.PLAN)
                .filter(name -> name.equals(Contract.PLAN) ? files.plan().isEmpty() : files.specification().isEmpty())
                .filter(name -> workspace.folder().filter(folder -> Files.exists(folder.resolve(name))).isPresent())
                .toList();
    }

    private boolean usesKept(String name) {
        return kept().contains(name) && !pending.named().removed().contains(name);
    }

    private void addKept(Form form, String name) {
        if (!kept().contains(name)) {
            return;
        }
        if (pending.named().removed().contains(name)) {
            form.paragraph(() -> "Save will rename the project's " + name + " to " + name + ".bak.");
            form.link("Keep " + name, () -> toggleRemoval(name));
        } else {
            form.item("the project's " + name, "It is used unless you name another", () -> toggleRemoval(name));
        }
    }

    private void toggleRemoval(String name) {
        ContractFiles files = pending.named();
        Set<String> removed = new HashSet<>(files.removed());
        if (!removed.remove(name)) {
            removed.add(name);
        }
        pending.set(new ContractFiles(files.specification(), files.plan(), Set.copyOf(removed)));
        named.in(pending.named(), workspace.history());
        workspace.changed();
    }

    /** Shows what an import has named, and nothing once the files are kept or another project is open. */
    void follow() {
        ContractFiles files = pending.named();
        if (named.in(files, workspace.history())) {
            typed.clear();
            problems.clear();
            files.specification().ifPresent(file -> typed.put(Field.SPECIFICATION, file.toString()));
            files.plan().ifPresent(plan -> typed.put(Field.PLAN, plan.file().toString()));
        }
    }

    /** What reading the files had to say. */
    List<Problem> problems() {
        return problems;
    }

    /** Why the files cannot be used, if so. */
    Optional<Problem> refusal() {
        return problems.stream().filter(problem -> problem.severity() == Problem.Severity.ERROR).findFirst();
    }

    Terms terms() {
        Map<Setting, Field> own = Map.of(PlannedLines.COLUMN, Field.COLUMNS, PlannedLines.SYSTEM, Field.SYSTEM,
                Setting.of(Setting.RUN, "plan"), Field.PLAN, Setting.of(Setting.RUN, "spec"), Field.SPECIFICATION);
        return setting -> Optional.ofNullable(own.get(setting.itself()))
                .map(field -> ControlTerms.control(field.label, setting.value()))
                .orElseGet(() -> new ControlTerms(workspace.extensions()).of(setting));
    }

    private String text(Field field) {
        return typed.getOrDefault(field, "");
    }

    private Optional<String> given(Field field) {
        return Optional.of(text(field)).filter(text -> !text.isEmpty());
    }

    /** A text that is refused stays, since the cure for a plan is often in another field. */
    private void set(Field field, String text) {
        typed.put(field, text);
        problems.clear();
        try {
            Optional<Path> specification = given(Field.SPECIFICATION).map(Path::of);
            specification.ifPresent(Specification::read);
            Optional<ContractFiles.Plan> before = pending.named().plan();
            // A plan from the import has been read with columns that these fields do not show.
            boolean samePlan = field == Field.SPECIFICATION && before.map(plan -> plan.file().toString())
                    .equals(given(Field.PLAN));
            pending.set(new ContractFiles(specification, samePlan ? before
                    : given(Field.PLAN).map(Path::of).map(this::plan), pending.named().removed()));
        } catch (BadInputException | InvalidPathException e) {
            problems.add(Failures.describe(e));
        }
        named.in(pending.named(), workspace.history());
        workspace.changed();
    }

    private ContractFiles.Plan plan(Path file) {
        PlannedLines lines = new PlannedLines(file, Widgets.itemsOf(text(Field.COLUMNS)), given(Field.SYSTEM));
        return new ContractFiles.Plan(file, lines.read(workspace.project().orElseThrow().source().options(),
                workspace.extensions(), problems::add));
    }
}
