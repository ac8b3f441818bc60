package org.plumbline.ui.planning;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.planning.OperatorTable;
import org.plumbline.ui.ChangeDetector;
import org.plumbline.ui.DataTable;
import org.plumbline.ui.Export;
import org.plumbline.ui.Panel;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;

/** A plan's lines, its flights, or the operator's table. */
public final class PlanTablesPanel implements Panel {
    private final PlanResults study;
    private final Combo choice;
    private final Label remark;
    private final DataTable grid;
    private final ChangeDetector drawn = new ChangeDetector();
    private Table shown = Table.EMPTY;

    /** The table under a list to choose it from. */
    public PlanTablesPanel(Composite parent, Workspace workspace) {
        study = PlanResults.of(workspace);
        Composite bar = Widgets.bar(parent, 3);
        grid = new DataTable(parent, SWT.SINGLE);
        choice = Widgets.combo(bar, PlanResults.Outcome.TABLES, PlanResults.Outcome.TABLES.getFirst(), _ ->
                workspace.changed());
        remark = Widgets.wide(Widgets.label(bar, "", "quiet"), 1);
        Widgets.exportTool(new ToolBar(bar, SWT.FLAT), this, workspace);
        grid.widget().addListener(SWT.Selection, _ -> IntStream.of(grid.selection()).filter(_ -> shown.has(Names.LINE))
                .forEach(row -> study.select(shown.text(Names.LINE).get(row))));
    }

    @Override
    public void refresh() {
        PlanResults.Outcome outcome = study.request();
        shown = outcome.tables().getOrDefault(choice.getText(), Table.EMPTY);
        if (drawn.in(shown)) {
            grid.show(shown);
        }
        remark.setText(study.isBusy() ? study.excuse() : outcome.appraisal().filter(_ -> choice.getText()
                .equals("Operator"))
                .map(found -> "At each line's start. " + new OperatorTable(found.schedule()).statement()).orElse(""));
        remark.requestLayout();
        List<String> lines = shown.has(Names.LINE) ? shown.text(Names.LINE).toList() : List.of();
        if (lines.contains(study.selected()) && IntStream.of(grid.selection()).noneMatch(row -> lines.get(row)
                .equals(study.selected()))) {
            grid.select(lines.indexOf(study.selected()));
        }
    }

    @Override
    public Optional<Export> export() {
        String name = choice.getText();
        return study.current().map(outcome -> Export.ofTable("plan-" + name.toLowerCase(Locale.ROOT),
                () -> outcome.tables().getOrDefault(name, Table.EMPTY)));
    }
}
