package org.plumbline.ui.lab;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.plumbline.core.words.Spelling;
import org.plumbline.lab.ControlValues;
import org.plumbline.lab.Exercise;
import org.plumbline.lab.LabStart;
import org.plumbline.lab.Outcome;
import org.plumbline.project.pipeline.Progress;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.Panel;
import org.plumbline.ui.Request;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.window.LabSession;

/** A lab: its handout on the left, and on the right the stage's controls, figures and pictures. */
public final class LabPanel implements Panel {
    private final Workspace workspace;
    private final LabSession room;
    private final Label title;
    private final Text seed;
    private final HandoutPane handout;
    private final ControlsPane controls;
    private final ResultPane result;
    private final ChangeDetector survey = new ChangeDetector();
    private final ChangeDetector stage = new ChangeDetector();
    /** The controls of each stage, as the student left them. */
    private final List<ControlValues> dials = new ArrayList<>();
    private final ChangeDetector shown = new ChangeDetector();
    private final Request<Query, Outcome> request;
    private Optional<Query> wanted = Optional.empty();

    private record Query(LabStart start, ControlValues values) {
    }

    /** The view, empty until a lab is entered. */
    public LabPanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        room = LabSession.of(workspace);
        request = new Request<>(workspace, "Flying and processing the lab's survey", this::query, this::compute)
                .endingWith(parent);
        Composite bar = Widgets.bar(parent, 4);
        GridLayoutFactory.fillDefaults().numColumns(4).margins(14, 8).spacing(10, 0).applyTo(bar);
        title = Widgets.wide(Fonts.large(Widgets.label(bar, ""), 5), 1);
        Widgets.label(bar, "Your seed");
        seed = new Text(bar, SWT.BORDER);
        seed.setData("name", "seed");
        seed.setToolTipText("The whole number that your instructor gave you. Each gives another survey.");
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(seed);
        seed.addListener(SWT.DefaultSelection, _ -> reseed());
        seed.addListener(SWT.FocusOut, _ -> reseed());
        Widgets.button(bar, "Leave the Lab", "Go back to the project or the welcome page", room::leave);
        Widgets.wide(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL), 1);
        SashForm halves = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        handout = new HandoutPane(halves,
                number -> room.sitting().ifPresent(now -> room.move(new LabStart(now.lab(), now.seed(), number))));
        Composite right = new Composite(halves, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(10, 10).spacing(0, 10).applyTo(right);
        controls = new ControlsPane(right, this::turn);
        result = new ResultPane(right, workspace);
        halves.setWeights(30, 70);
    }

    /** Text that is no seed is replaced by the seed in use, so that the box never names another survey. */
    private void reseed() {
        room.sitting().ifPresent(now -> {
            String typed = seed.getText().strip();
            if (!typed.matches("-?\\d{1,19}") || new BigInteger(typed).bitLength() >= Long.SIZE) {
                seed.setText(Long.toString(now.seed()));
                result.remark(Spelling.quote(typed) + " is no seed, so " + now.seed() + " stays. Type a whole number.");
            } else if (Long.parseLong(typed) != now.seed()) {
                room.move(new LabStart(now.lab(), Long.parseLong(typed), now.stage()));
            }
        });
    }

    @Override
    public void refresh() {
        room.sitting().ifPresent(now -> {
            if (survey.in(now.lab(), now.seed())) {
                Exercise exercise = now.lab().open(now.seed(), workspace.extensions());
                dials.clear();
                IntStream.rangeClosed(1, exercise.stages().size()).mapToObj(exercise::stage).forEach(dials::add);
                title.setText(Widgets.plain(now.lab().title()));
                seed.setText(Long.toString(now.seed()));
            }
            if (stage.in(now)) {
                handout.show(now.lab(), now.stage());
                ControlValues values = dials.get(now.stage() - 1);
                wanted = Optional.of(new Query(now, values));
                controls.show(values);
                result.begin(now.lab().id() + "-" + now.seed() + "-stage-" + now.stage());
            }
            showResult();
        });
    }

    private void showResult() {
        Optional<Outcome> outcome = request.ask();
        boolean stopped = request.hasFailed() || request.isCancelled();
        if (!shown.in(wanted, outcome, stopped)) {
            return;
        }
        if (stopped) {
            result.fail(request.excuse());
        } else {
            outcome.ifPresentOrElse(result::show, result::outdate);
        }
    }

    private void turn(String label, double value) {
        wanted.ifPresent(before -> {
            ControlValues changed = before.values.with(label, value);
            dials.set(before.start.stage() - 1, changed);
            wanted = Optional.of(new Query(before.start, changed));
            showResult();
        });
    }

    private Optional<Query> query() {
        return wanted.filter(asked -> room.sitting().equals(Optional.of(asked.start)));
    }

    /** A lab's work cannot be stopped halfway. So a drag's settings wait their turn, and only the last is begun. */
    private synchronized Outcome compute(Query asked, Progress progress) {
        progress.check();
        return asked.values.compute();
    }
}
