package org.plumbline.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.io.formula.Formula;
import org.plumbline.ui.DataTable;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;

/** Which column is which channel, the formulas and the reader, over a preview that follows every change. */
final class ColumnsPage extends WizardPage {
    private static final int PREVIEW_ROWS = 200;
    private static final int WIDTH = 1080;
    /** About ten rows. On a small screen the wizard is cut to fit, and the preview gives way. */
    private static final int PREVIEW_HEIGHT = 290;

    private record Controls(TabFolder tabs, ChannelFields channels, Text formulas, ReaderFields reading,
            Remark remark, DataTable preview) {
    }

    private final Path file;
    private final Workspace workspace;
    private final TrialReader reader;
    private final LatestAnswer answer;
    private final Consumer<ReadOptions> accepted;
    private Optional<Controls> controls = Optional.empty();
    private Optional<Trial> trial = Optional.empty();

    /**
     * A page without its controls.
     *
     * @param accepted hears of each set of options that a project can be made with
     */
    ColumnsPage(Path file, Workspace workspace, Consumer<ReadOptions> accepted) {
        super("columns", Widgets.plain(String.valueOf(file.getFileName())), null);
        this.file = file;
        this.workspace = workspace;
        this.accepted = accepted;
        reader = new TrialReader(file, workspace.extensions());
        answer = new LatestAnswer(workspace, "Reading " + file.getFileName());
    }

    /** The latest reading. There is one once the page is complete. */
    Trial trial() {
        return trial.orElseThrow();
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 0).applyTo(page);
        TabFolder tabs = new TabFolder(page, SWT.NONE);
        GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).grab(true, false).applyTo(tabs);
        ChannelFields channels = new ChannelFields(tab(tabs, "Columns"), this::read);
        Composite form = tab(tabs, "Formulas");
        GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(form);
        Widgets.wide(Widgets.label(form, "One on each line, as in tied=FZ+STATCOR. Put a name like \"MGA-X\" in double "
                + "quotes. The new columns are at the right of the preview, and can be chosen under Columns."), 1);
        Text formulas = Widgets.fill(new Text(form, SWT.MULTI | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL));
        formulas.setData("name", "Formulas");
        formulas.addListener(SWT.Modify, _ -> read());
        ReaderFields reading = new ReaderFields(tab(tabs, "Reader and Dates"), workspace.extensions(), this::read);
        Remark remark = new Remark(page);
        DataTable preview = new DataTable(page, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, PREVIEW_HEIGHT).applyTo(preview.widget());
        controls = Optional.of(new Controls(tabs, channels, formulas, reading, remark, preview));
        page.addListener(SWT.Dispose, _ -> answer.drop());
        setControl(page);
        read();
    }

    private static Composite tab(TabFolder tabs, String name) {
        Composite form = new Composite(tabs, SWT.NONE);
        TabItem tab = new TabItem(tabs, SWT.NONE);
        tab.setText(name);
        tab.setControl(form);
        return form;
    }

    private void read() {
        Controls now = controls.orElseThrow();
        answer.drop();
        setPageComplete(false);
        now.remark.say("");
        try {
            ReadOptions named = now.channels.withColumns(now.reading.options());
            ReadOptions options = now.channels.withSystem(named).withFormulas(formulasIn(now.formulas));
            setMessage("Reading …");
            answer.ask(() -> reader.read(options), read -> show(read, now));
        } catch (BadInputException e) {
            refuse(e.problem(), now.remark);
        }
    }

    /** The page's message has room for two lines, so it says what is wrong, and the remark says what to do. */
    private void refuse(Problem problem, Remark remark) {
        setMessage(worded(new Problem(problem.severity(), problem.place(), problem.matter())),
                ImportTerms.iconOf(problem));
        remark.refuse(problem.cure().worded(new ImportTerms(workspace.extensions())));
    }

    private static List<String> formulasIn(Text field) {
        List<String> formulas = field.getText().lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        formulas.forEach(text -> Formula.parse(text, Place.NOWHERE));
        return formulas;
    }

    /** The page's title names the file, so a problem of all of it needs no place. */
    private String worded(Problem problem) {
        Problem placed = problem.place().equals(Place.of(file)) ? problem.at(Place.NOWHERE) : problem;
        return placed.worded(new ImportTerms(workspace.extensions()));
    }

    private void show(Trial read, Controls now) {
        if (trial.isEmpty() && read.wanted().stream().limit(1).anyMatch(ReaderFields.SETTINGS::contains)) {
            now.tabs.setSelection(now.tabs.getItemCount() - 1);
        }
        trial = Optional.of(read);
        setTitle(Widgets.plain(file.getFileName() + (read.reader().isEmpty() ? "" : " – " + read.reader())));
        now.channels.show(read);
        if (!read.usable() && read.verdict().severity() != Problem.Severity.NOTE) {
            refuse(read.verdict(), now.remark);
        } else {
            setMessage(worded(read.verdict()), ImportTerms.iconOf(read.verdict()));
            now.remark.say(read.whereabouts());
        }
        if (!read.table().channels().isEmpty()) {
            now.preview.show(read.table().where(row -> row < PREVIEW_ROWS));
        }
        if (read.usable()) {
            accepted.accept(read.source().options());
        }
        setPageComplete(read.usable());
    }
}
