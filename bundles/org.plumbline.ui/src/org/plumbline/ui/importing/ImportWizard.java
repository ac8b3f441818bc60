package org.plumbline.ui.importing;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.plumbline.audit.ContractFiles;
import org.plumbline.io.input.Reprojection;
import org.plumbline.survey.input.PointFile;
import org.plumbline.survey.input.SurveySource;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;

/** Asks what a table of lines or stations holds, and what it is to be held against. */
public final class ImportWizard extends Wizard {
    private final ColumnsPage columns;
    private final ContractPage contract;

    /** For a file, or a folder whose files are one table. */
    public ImportWizard(Path file, Workspace workspace) {
        this(file, workspace, "Import a File");
        addPage(contract);
    }

    private ImportWizard(Path file, Workspace workspace, String title) {
        contract = new ContractPage(workspace);
        columns = new ColumnsPage(file, workspace, contract::follow);
        setWindowTitle(title);
        addPage(columns);
    }

    /** For a file that joins the open project, which has its checks and its system already. */
    public static ImportWizard ofFurtherSource(Path file, Workspace workspace) {
        return new ImportWizard(file, workspace, "Add a File");
    }

    /** The file and all that the user has said of it, once the wizard has finished. */
    public SurveySource source() {
        return columns.trial().source();
    }

    /** Whether it is of stations, whose gravity is to be reduced. */
    public boolean holdsPoints() {
        return PointFile.isOne(columns.trial().table());
    }

    /** The system of the project's results. */
    public Optional<Reprojection> outputSystem() {
        return contract.outputSystem();
    }

    /** What the project is to keep. */
    public ContractFiles contract() {
        return contract.files();
    }

    @Override
    public void createPageControls(@Nullable Composite parent) {
        super.createPageControls(parent);
        Shell shell = Objects.requireNonNull(getShell());
        // In every form Escape puts back one value. Here it would close the wizard, and lose them all.
        shell.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE && Widgets.within(shell).anyMatch(ImportWizard::isFilledIn)) {
                event.doit = MessageDialog.openQuestion(shell, "Leave the Import?",
                        "Leave the import, and lose what you have chosen?");
            }
        });
    }

    private static boolean isFilledIn(Control control) {
        return control instanceof Text text && text.getEditable() && !text.getText().isBlank()
                || control instanceof Combo list && !AutomaticChoice.of(list).isEmpty();
    }

    @Override
    public boolean performFinish() {
        return canFinish();
    }
}
