package org.plumbline.ui.window;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Menu;
import org.plumbline.survey.lab.Lab;
import org.plumbline.survey.lab.Sitting;
import org.plumbline.ui.Desk;
import org.plumbline.ui.Widgets;

/** The teaching lab in hand. It is no part of the open project, which waits as it is until the student returns. */
public final class Classroom {
    private final Desk desk;
    private Optional<Sitting> sitting = Optional.empty();

    private Classroom(Desk desk) {
        this.desk = desk;
    }

    /** That of a window. */
    public static Classroom of(Desk desk) {
        return desk.shared(Classroom.class, Classroom::new);
    }

    /** Where the student is. */
    public Optional<Sitting> sitting() {
        return sitting;
    }

    /** Goes to another stage or seed. */
    public void move(Sitting where) {
        sitting = Optional.of(where);
        desk.changed();
    }

    /** Whether a lab hides the project, which must then not be changed by a stray key. */
    static boolean isShown() {
        return Perspectives.current().equals(Perspectives.LAB);
    }

    /** Shows a stage of a lab. */
    void enter(Sitting where) {
        sitting = Optional.of(where);
        Perspectives.show(Perspectives.LAB, desk);
    }

    /** Shows a lab with the student's seed: where it was left, if it is the one in hand. */
    void enter(Lab lab) {
        enter(sitting.filter(now -> now.lab() == lab)
                .orElseGet(() -> new Sitting(lab, sitting.map(Sitting::seed).orElse(Lab.FIRST_SEED), 1)));
    }

    /** Goes back to the project, or to the welcome page. */
    public void leave() {
        Perspectives.show(desk.project().isPresent() ? Perspectives.last(desk) : Perspectives.WELCOME, desk);
    }

    /** Adds an item for each lab. */
    void offer(Menu menu) {
        Stream.of(Lab.values()).forEach(lab -> Widgets.item(menu, lab.title(), () -> enter(lab)));
    }
}
