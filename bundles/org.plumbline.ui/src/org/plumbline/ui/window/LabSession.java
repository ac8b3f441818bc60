package org.plumbline.ui.window;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Menu;
import org.plumbline.core.words.Labels;
import org.plumbline.lab.Lab;
import org.plumbline.lab.LabStart;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;

/** The teaching lab in hand. It is no part of the open project, which waits as it is until the student returns. */
public final class LabSession {
    private final Workspace workspace;
    private Optional<LabStart> sitting = Optional.empty();

    private LabSession(Workspace workspace) {
        this.workspace = workspace;
    }

    /** That of a window. */
    public static LabSession of(Workspace workspace) {
        return workspace.shared(LabSession.class, LabSession::new);
    }

    /** Where the student is. */
    public Optional<LabStart> sitting() {
        return sitting;
    }

    /** Goes to another stage or seed. */
    public void move(LabStart where) {
        sitting = Optional.of(where);
        workspace.changed();
    }

    /** Whether a lab hides the project, which must then not be changed by a stray key. */
    static boolean isShown() {
        return Perspectives.current().equals(Perspectives.LAB);
    }

    /** Shows a stage of a lab. */
    void enter(LabStart where) {
        sitting = Optional.of(where);
        Perspectives.show(Perspectives.LAB, workspace);
    }

    /** Shows a lab with the student's seed: where it was left, if it is the one in hand. */
    void enter(Lab lab) {
        enter(sitting.filter(now -> now.lab() == lab)
                .orElseGet(() -> new LabStart(lab, sitting.map(LabStart::seed).orElse(Lab.FIRST_SEED), 1)));
    }

    /** Goes back to the project, or to the welcome page. */
    public void leave() {
        Perspectives.show(workspace.project().isPresent() ? Perspectives.last(workspace) : Perspectives.WELCOME,
                workspace);
    }

    /** Adds an item for each lab. */
    void offer(Menu menu) {
        Stream.of(Lab.values()).forEach(lab -> Widgets.item(menu, Labels.title(lab.title()), () -> enter(lab)));
    }
}
