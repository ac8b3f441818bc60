package org.plumbline.ui.crossover;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.TextChannel;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.DataTable;
import org.plumbline.ui.Export;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;

/** Each line's statistics, before and after levelling. Here lines are excluded, or held fixed. */
public final class LinesPanel extends AnalysisPanel {
    private final DataTable grid;
    private final Button exclude;
    private final Button fix;
    private final Exclusions exclusions = new Exclusions(stage);
    private final ChangeDetector data = new ChangeDetector();

    /** The grid and its bar. */
    public LinesPanel(Composite parent, Workspace workspace) {
        super(parent, workspace);
        Composite bar = Widgets.bar(body, 4);
        grid = new DataTable(body, SWT.MULTI).sortable();
        Widgets.wide(new Label(bar, SWT.NONE), 1).setText("Each line minus those that it crosses");
        fix = Widgets.button(bar, "Hold Fixed", "Leave the selected lines as they are, as the levelling's datum",
                () -> exclusions.toggleFixed(selected()));
        exclude = Widgets.button(bar, "Exclude", "Leave the selected lines out of the statistics and the levelling, "
                + "or take them in again (Delete)", () -> exclusions.toggleLines(selected()));
        tools(bar, Optional.empty());
        grid.widget().addListener(SWT.Selection, _ -> selection.select(selected().stream().findFirst().orElse("")));
        grid.widget().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                exclusions.toggleLines(selected());
            }
        });
        grid.onMenu(menu -> Optional.of(selected()).filter(some -> !some.isEmpty())
                .ifPresent(some -> exclusions.offerLines(menu, some)));
    }

    /** The first row is the whole survey's, and no line. */
    private List<String> selected() {
        return shown().stream().flatMap(findings -> Arrays.stream(grid.selection()).filter(row -> row > 0)
                .mapToObj(findings.lines().text(Names.LINE)::get)).toList();
    }

    @Override
    Optional<String> lack(AnalysisTables findings) {
        return Optional.of("There are no lines.").filter(_ -> findings.tracks().isEmpty());
    }

    @Override
    void show(AnalysisTables findings) {
        List<String> names = findings.lines().text(Names.LINE).toList();
        if (data.in(findings)) {
            grid.show(leading(findings.lines().with(TextChannel.of("status", names.stream().map(List::of)
                    .map(line -> exclusions.hasLines(line) ? "excluded" : exclusions.areFixed(line) ? "fixed" : "")
                    .toList())), Names.LINE, "status", "count", "rms", "rms_levelled", "count_predicted",
                    "rms_predicted", "bias", "mean", "std"));
        }
        if (!selection.line().isEmpty() && !selected().contains(selection.line()) && names.contains(selection.line())) {
            grid.select(names.lastIndexOf(selection.line()));
        }
        List<String> selected = selected();
        exclude.setText(Exclusions.verb(exclusions.hasLines(selected)));
        exclude.setEnabled(!selected.isEmpty());
        fix.setText(exclusions.areFixed(selected) ? "Release" : "Hold Fixed");
        fix.setEnabled(!selected.isEmpty() && findings.analysis().levelling().isPresent());
    }

    @Override
    Export export(AnalysisTables findings) {
        return Export.ofTable("statistics", findings::lines);
    }
}
