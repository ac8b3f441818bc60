package org.plumbline.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Terms;
import org.plumbline.project.flights.Failures;
import org.plumbline.project.pipeline.Progress;

/**
 * A view's request for a result, most often a stage of the pipeline. It runs off the UI thread once a view that can be
 * seen asks, and is cancelled when its query lapses. An answer is never handed out for another query than its own. Its
 * progress shows in the status line, and its problems among the workspace's.
 *
 * @param <Q> all that the answer depends on
 * @param <A> the answer
 */
public final class Request<Q, A> {
    static final String CANCELLED = "Computing was cancelled. Press F5 to go on.";
    /** Milliseconds for which a view may keep its picture, so that a quick change does not make it flash. */
    private static final int GRACE = 300;

    private record Reply<A>(Optional<A> answer, List<Problem> problems) {
    }

    private final Workspace workspace;
    private final String label;
    private final Supplier<Optional<Q>> query;
    private final BiFunction<Q, Progress, A> work;
    private Optional<Q> asked = Optional.empty();
    private Optional<Background.Task> task = Optional.empty();
    private Optional<Reply<A>> reply = Optional.empty();
    private boolean justLapsed;
    private UnaryOperator<Problem> wording = problem -> problem;

    /**
     * A request that has not begun.
     *
     * @param label what the status line calls the work
     * @param query empty while there is nothing to compute from
     */
    public Request(Workspace workspace, String label, Supplier<Optional<Q>> query, BiFunction<Q, Progress, A> work) {
        this.workspace = workspace;
        this.label = label;
        this.query = query;
        this.work = work;
        workspace.background().requests().add(this);
    }

    /** Ends this request with the view that it is for. */
    public Request<Q, A> endingWith(Control view) {
        view.addListener(SWT.Dispose, _ -> {
            drop();
            workspace.background().requests().remove(this);
        });
        return this;
    }

    /** Words its problems in the terms of its own view, wherever they are shown. */
    public Request<Q, A> wordedBy(Terms terms) {
        wording = problem -> new Problem(problem.severity(), Place.NOWHERE, problem.worded(terms));
        return this;
    }

    /** The answer, if it is ready. Otherwise the work is begun. */
    public Optional<A> ask() {
        dropIfLapsed();
        if (asked.isEmpty()) {
            query.get().ifPresent(this::begin);
        }
        return answer();
    }

    private void begin(Q now) {
        asked = Optional.of(now);
        Background.Task begun = workspace.background().derive(label, own -> {
            Reply<A> found = replyTo(now, new TaskProgress(own));
            own.deliver(0, 0, () -> reply = Optional.of(found));
        });
        task = Optional.of(begun);
    }

    private Reply<A> replyTo(Q now, TaskProgress progress) {
        try {
            A answer = work.apply(now, progress);
            return new Reply<>(Optional.of(answer), progress.problems());
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            progress.report(Failures.describe(e));
            return new Reply<>(Optional.empty(), progress.problems());
        }
    }

    void dropIfLapsed() {
        if (asked.isEmpty() || asked.equals(query.get())) {
            return;
        }
        if (reply.isPresent()) {
            justLapsed = true;
            Display.getCurrent().timerExec(GRACE, this::endGrace);
        }
        drop();
    }

    private void endGrace() {
        justLapsed = false;
        if (reply.isEmpty()) {
            workspace.changed();
        }
    }

    void drop() {
        task.ifPresent(Background.Task::cancel);
        task = Optional.empty();
        asked = Optional.empty();
        reply = Optional.empty();
    }

    private Optional<Reply<A>> current() {
        return reply.filter(_ -> asked.equals(query.get()));
    }

    /** The answer, without beginning anything. */
    public Optional<A> answer() {
        return current().flatMap(Reply::answer);
    }

    /** What the work had to say, and last why it failed if it did. */
    public List<Problem> problems() {
        return current().map(Reply::problems).orElse(List.of()).stream().map(wording).toList();
    }

    /** Whether the work has ended without an answer. */
    public boolean hasFailed() {
        return current().filter(ended -> ended.answer.isEmpty()).isPresent();
    }

    /** The work, while it goes on. */
    public Optional<Background.Task> running() {
        return task.filter(workspace.background()::isRunning).filter(_ -> reply.isEmpty());
    }

    /** Whether the user has stopped it. */
    public boolean isCancelled() {
        return task.filter(Background.Task::isCancelled).isPresent() && reply.isEmpty();
    }

    /** Whether the answer has only just gone, and the next may be a moment away. */
    public boolean isBetweenAnswers() {
        return justLapsed && reply.isEmpty() && workspace.background().isBusy();
    }

    /** Why there is no answer. */
    public String excuse() {
        if (hasFailed()) {
            return ControlTerms.worded(problems().getLast());
        }
        if (isCancelled()) {
            return CANCELLED;
        }
        return running().map(_ -> label + " …").orElseGet(workspace::excuse);
    }
}
