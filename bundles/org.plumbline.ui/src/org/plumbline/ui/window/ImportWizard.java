package org.plumbline.ui.window;

import java.nio.file.Path;
import org.eclipse.jface.wizard.Wizard;
import org.plumbline.survey.input.SurveySource;
import org.plumbline.ui.Desk;

/** Asks what a file of lines or stations holds. */
final class ImportWizard extends Wizard {
    private final ImportPage page;

    ImportWizard(Path file, Desk desk) {
        page = new ImportPage(file, desk);
        setWindowTitle("Import a File");
        addPage(page);
    }

    SurveySource source() {
        return page.source();
    }

    boolean holdsPoints() {
        return page.holdsPoints();
    }

    @Override
    public boolean performFinish() {
        return page.isPageComplete();
    }
}
