package org.plumbline.ui.crossover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.crossover.Profiles;
import org.plumbline.crossover.track.SurveyLine;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.Export;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.PlotStack;
import org.plumbline.ui.plot.data.Pane;
import org.plumbline.ui.plot.data.Plot;
import org.plumbline.ui.plot.data.Series;

/** The passes over one line, laid over each other with their mean, and each one's departure from that. */
public final class RepeatsPanel extends AnalysisPanel {
    /** The palette's neutral colour, which is kept for the mean. */
    private static final int NEUTRAL = 6;

    private final PlotStack plot;
    private final Combo groups;
    private final ChangeDetector data = new ChangeDetector();
    private final ChangeDetector subject = new ChangeDetector();
    /** The first line of the group on show. */
    private String first = "";
    private Table rows = Table.EMPTY;

    /** The plot and its bar. */
    public RepeatsPanel(Composite parent, Workspace workspace) {
        super(parent, workspace);
        Composite bar = Widgets.bar(body, 2);
        plot = Widgets.fill(new PlotStack(body));
        groups = Widgets.wide(Widgets.combo(bar, List.of(), "", label -> shown().stream()
                .flatMap(findings -> findings.analysis().repeats().groups().stream())
                .filter(group -> labelOf(group).equals(label))
                .forEach(group -> selection.select(namesOf(group).getFirst()))), 1);
        tools(bar, Optional.of(plot::showAll));
    }

    private static List<String> namesOf(Profiles group) {
        return group.lines().stream().map(SurveyLine::name).toList();
    }

    private static String labelOf(Profiles group) {
        return String.join(", ", namesOf(group));
    }

    @Override
    Optional<String> lack(AnalysisTables findings) {
        return Optional.of(stage.choices().excludedLines().isEmpty() ? "No line was flown twice."
                : "No line was flown twice, apart from any that are excluded.")
                .filter(_ -> findings.analysis().repeats().groups().isEmpty());
    }

    @Override
    void show(AnalysisTables findings) {
        List<Profiles> all = findings.analysis().repeats().groups();
        Profiles group = Stream.of(selection.line(), first)
                .flatMap(line -> all.stream().filter(one -> namesOf(one).contains(line))).findFirst()
                .orElse(all.getFirst());
        List<String> names = namesOf(group);
        first = names.getFirst();
        Widgets.offer(groups, all.stream().map(RepeatsPanel::labelOf).toList(), labelOf(group));
        if (data.in(findings, first)) {
            double[] distance = Arrays.stream(group.distance()).map(metres -> metres / 1000).toArray();
            double[] mean = group.mean();
            Unit unit = findings.analysis().quantity().unit();
            rows = Table.of(List.of(NumberChannel.of("distance", Unit.KILOMETRE, distance))).with("mean", unit, mean);
            List<Series> passes = new ArrayList<>();
            List<Series> departures = new ArrayList<>();
            for (int k = 0; k < names.size(); k++) {
                double[] values = group.values().get(k);
                int colour = k % 7 == NEUTRAL ? NEUTRAL + 1 : k % 7;
                passes.add(new Series(names.get(k), distance, values, colour, Series.Style.LINE));
                departures.add(new Series(names.get(k), distance, IntStream.range(0, mean.length)
                        .mapToDouble(i -> values[i] - mean[i]).toArray(), colour, Series.Style.LINE));
                rows = rows.with("line_" + names.get(k), unit, values);
            }
            passes.add(new Series("Mean", distance, mean, NEUTRAL, Series.Style.DASHED));
            plot.setPlot(new Plot(Plot.Scale.LINEAR, "Distance along " + first, "km", List.of(
                    new Pane(findings.reading() + (findings.analysis().levelling().isPresent() ? ", unlevelled" : ""),
                            findings.unit(), false, passes),
                    new Pane("Minus the mean", findings.unit(), false, departures)), List.of()));
        }
        if (subject.in(workspace.key(""), first)) {
            plot.showAll();
        }
    }

    @Override
    Export export(AnalysisTables findings) {
        return Export.ofPlot("repeats-" + first, plot, () -> rows);
    }
}
