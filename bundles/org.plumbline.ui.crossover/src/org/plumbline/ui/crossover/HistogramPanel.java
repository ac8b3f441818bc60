package org.plumbline.ui.crossover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.crossover.Crossing;
import org.plumbline.crossover.Histogram;
import org.plumbline.crossover.MisfitKind;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.Export;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plot.PlotStack;
import org.plumbline.ui.plot.data.Pane;
import org.plumbline.ui.plot.data.Plot;
import org.plumbline.ui.plot.data.Series;

/** How the differences that count are spread, before and after levelling. */
public final class HistogramPanel extends AnalysisPanel {
    private final PlotStack plot;
    private final Label title;
    private final ChangeDetector data = new ChangeDetector();
    private final ChangeDetector subject = new ChangeDetector();

    /** The plot and its bar. */
    public HistogramPanel(Composite parent, Workspace workspace) {
        super(parent, workspace);
        Composite bar = Widgets.bar(body, 2);
        plot = Widgets.fill(new PlotStack(body));
        title = Widgets.wide(new Label(bar, SWT.NONE), 1);
        tools(bar, Optional.of(plot::showAll));
    }

    @Override
    Optional<String> lack(AnalysisTables findings) {
        return findings.analysis().crossings().stream().anyMatch(Crossing::counts) ? Optional.empty()
                : Optional.of(findings.absence());
    }

    /** The outline of the bars, with an empty one at each end. */
    private static Series bars(Histogram histogram, String label, int colour) {
        SequencedMap<Long, Long> bars = new TreeMap<>(histogram.counts());
        if (!bars.isEmpty()) {
            bars.put(bars.firstEntry().getKey() - 1, 0L);
            bars.put(bars.lastEntry().getKey() + 1, 0L);
        }
        double[] x = bars.keySet().stream().flatMapToDouble(bin -> DoubleStream.of(-0.5, -0.5, 0.5, 0.5)
                .map(side -> (bin + side) * histogram.width())).toArray();
        double[] y = bars.values().stream().flatMapToDouble(count -> DoubleStream.of(0, count, count, 0)).toArray();
        return new Series(label, x, y, colour, Series.Style.BARS);
    }

    @Override
    void show(AnalysisTables findings) {
        if (data.in(findings)) {
            boolean levelled = findings.analysis().levelling().isPresent();
            List<Pane> panes = new ArrayList<>();
            panes.add(new Pane(levelled ? "Crossings before levelling" : "Crossings", "", false,
                    List.of(bars(findings.misfits().histogram(MisfitKind.BEFORE), "", 0))));
            if (levelled) {
                panes.add(new Pane("After", "", false, List.of(bars(findings.misfits().histogram(MisfitKind.AFTER),
                        "Fitted", 2),
                        bars(findings.misfits().histogram(MisfitKind.CROSS_VALIDATED), "Cross-validated", 1))));
            }
            plot.setPlot(new Plot(Plot.Scale.LINEAR, "Difference", findings.unit(), panes, List.of()));
            List<String> words = levelled ? List.of(" before", " fitted", " cross-validated") : List.of("");
            title.setText(findings.misfits().kinds().stream().filter(kind -> findings.misfits().all(kind).length > 0)
                    .map(kind -> Decimals.fixed(findings.misfits().rms(kind), 3)
                            + words.get(kind.ordinal()))
                    .collect(Collectors.joining(", ", "RMS ", levelled ? "" : " " + findings.unit())));
        }
        if (subject.in(workspace.key(""), findings.unit())) {
            plot.showAll();
        }
    }

    @Override
    Export export(AnalysisTables findings) {
        return Export.ofPlot("histogram", plot, () -> Table.concatenate(findings.misfits().kinds()
                .stream()
                .map(kind -> findings.misfits().histogram(kind).table(kind.label(), findings.analysis().quantity()
                .unit()))
                .toList()));
    }
}
