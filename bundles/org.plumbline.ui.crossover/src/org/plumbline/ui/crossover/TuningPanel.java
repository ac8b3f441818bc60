package org.plumbline.ui.crossover;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.plumbline.core.words.Decimals;
import org.plumbline.project.model.Project;
import org.plumbline.project.pipeline.Pipeline;
import org.plumbline.project.pipeline.Progress;
import org.plumbline.project.tuning.Tuning;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.ControlTerms;
import org.plumbline.ui.Export;
import org.plumbline.ui.Panel;
import org.plumbline.ui.Request;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.PlotStack;
import org.plumbline.ui.plot.data.Band;
import org.plumbline.ui.plot.data.Pane;
import org.plumbline.ui.plot.data.Plot;
import org.plumbline.ui.plot.data.Series;

/** How the reflights agree at each length of the filter. It is computed on request, and a length can be taken over. */
public final class TuningPanel implements Panel {
    private static final String PURPOSE = "Press Run to filter the reflown lines at a range of lengths, and find the "
            + "shortest at which they agree.";

    private final Workspace workspace;
    private final PlotStack plot;
    private final Button run;
    private final Label present;
    private final Combo lengths;
    private final Button use;
    private final Label verdict;
    private final ChangeDetector data = new ChangeDetector();
    private final ChangeDetector answer = new ChangeDetector();
    private final Request<Query, TuningResult> sweep;
    private Optional<Query> wanted = Optional.empty();
    private double chosen = Double.NaN;

    /** The project as it was when Run was pressed. Its result outlasts those changes that have no bearing on it. */
    private record Query(Project project, Object reading, Pipeline pipeline) {
        TuningResult tune(Progress progress) {
            return TuningResult.run(project, reading, pipeline, progress::check);
        }
    }

    /** The plot and its bar. */
    public TuningPanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        sweep = new Request<>(workspace, "Tuning the filter", this::query, Query::tune).endingWith(parent);
        Composite bar = Widgets.bar(parent, 5);
        plot = Widgets.fill(new PlotStack(parent));
        run = Widgets.button(bar, "Run", PURPOSE, this::runOrCancel);
        GridDataFactory.swtDefaults().hint(84, SWT.DEFAULT).applyTo(run);
        present = Widgets.wide(new Label(bar, SWT.NONE), 1);
        lengths = Widgets.combo(bar, List.of(), "", label -> {
            chosen = Decimals.parse(label.replace(" s", ""));
            refresh();
        });
        use = Widgets.button(bar, "Use This Length",
                "Set the recipe's filter to this length. A smoother then stops fitting its period", this::use);
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        Widgets.tool(tools, SWT.PUSH, "fit", "Fit everything", plot::showAll);
        Widgets.exportTool(tools, this, workspace);
        verdict = Widgets.wide(Widgets.label(bar, ""), 5);
    }

    private Optional<Query> query() {
        return wanted.filter(asked -> asked.reading.equals(workspace.reading()));
    }

    private boolean isRunning() {
        return sweep.running().isPresent();
    }

    private Optional<TuningResult> current() {
        return sweep.answer().filter(made -> made.holdsFor(workspace));
    }

    private void runOrCancel() {
        boolean begin = !isRunning();
        wanted = Optional.empty();
        workspace.changed();
        if (begin) {
            wanted = workspace.project().map(project -> new Query(project, workspace.reading(), workspace.pipeline()));
            sweep.ask();
        }
    }

    private void chooseBest(TuningResult made) {
        chosen = made.tuning().map(tuning -> tuning.best().map(Tuning.Trial::length)
                .orElse(made.lengthIn(made.project()))).orElse(Double.NaN);
    }

    /** Why there is no curve, when no tuning holds. */
    private String excuse() {
        if (workspace.results().isDelivered()) {
            return "Final values are not filtered again, so there is no filter to tune.";
        }
        if (isRunning() || sweep.hasFailed()) {
            return sweep.excuse();
        }
        return sweep.answer().isEmpty() ? PURPOSE : "The project has changed since the filter was tuned. Run it again.";
    }

    private void use() {
        current().flatMap(TuningResult::tuning).ifPresent(tuning -> workspace.change("Filter Length",
                project -> project.withRecipe(Tuning.withLength(project.recipe(), tuning.step(), chosen))));
    }

    private static String seconds(double length) {
        return Decimals.plain(length) + " s";
    }

    @Override
    public void refresh() {
        if (answer.in(sweep.answer())) {
            sweep.answer().ifPresent(this::chooseBest);
        }
        Optional<TuningResult> made = current();
        Optional<Tuning> tuning = made.flatMap(TuningResult::tuning);
        double inUse = tuning.isPresent() ? made.orElseThrow().lengthIn(workspace.project().orElseThrow()) : Double.NaN;
        boolean held = tuning.filter(found -> found.isHeldIn(workspace.project().orElseThrow().recipe())).isPresent();
        String said = made.stream().flatMap(one -> one.problems().stream()).map(ControlTerms::message).distinct()
                .collect(Collectors.joining("\n"));
        run.setText(isRunning() ? "Cancel" : "Run");
        run.setEnabled(workspace.project().isPresent() && !workspace.results().isDelivered());
        present.setText(tuning.isPresent() ? "The recipe has " + seconds(inUse) + (held ? "." : ", or as fitted.")
                : "");
        Widgets.offer(lengths, tuning.stream().flatMap(found -> found.trials().stream())
                .map(trial -> seconds(trial.length())).toList(), tuning.isPresent() ? seconds(chosen) : "");
        lengths.setVisible(tuning.isPresent());
        use.setEnabled(tuning.isPresent() && (chosen != inUse || !held));
        verdict.setText(Widgets.plain(tuning.map(found -> (found.verdict() + "\n" + said).strip()).orElse("")));
        plot.getParent().layout(true, true);
        if (tuning.isEmpty()) {
            data.in();
            plot.setMessage(made.isPresent() ? said : excuse());
        } else if (data.in(tuning, chosen)) {
            plot.setPlot(plotOf(tuning.get().parameter(), tuning.get().trials()));
        }
    }

    private Plot plotOf(String parameter, List<Tuning.Trial> trials) {
        return new Plot(Plot.Scale.LINEAR, "Filter " + parameter, "s", List.of(
                new Pane("Correlation", "%", false, curves(trials, trial -> 100 * trial.correlation(),
                        100 * Tuning.CORRELATION)),
                new Pane("RMS difference", "mGal", true, curves(trials, Tuning.Trial::rms, Tuning.RMS))),
                List.of(new Band(Band.Kind.LINE, "", chosen, chosen)));
    }

    private List<Series> curves(List<Tuning.Trial> trials, ToDoubleFunction<Tuning.Trial> figure, double limit) {
        double[] x = trials.stream().mapToDouble(Tuning.Trial::length).toArray();
        return List.of(new Series("Worst pair", x, trials.stream().mapToDouble(figure).toArray(), 0, Series.Style.LINE),
                new Series("Limit", x, Arrays.stream(x).map(_ -> limit).toArray(), 1, Series.Style.DASHED),
                new Series("Meets both limits", x, trials.stream()
                        .mapToDouble(trial -> trial.passes() ? figure.applyAsDouble(trial) : Double.NaN).toArray(), 2,
                        Series.Style.POINTS));
    }

    @Override
    public Optional<Export> export() {
        return current().flatMap(TuningResult::tuning)
                .map(tuning -> Export.ofPlot("tuning", plot, tuning::curve));
    }
}
