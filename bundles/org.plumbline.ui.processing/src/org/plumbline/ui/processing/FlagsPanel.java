package org.plumbline.ui.processing;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.core.words.Labels;
import org.plumbline.project.flights.FlightOutcome;
import org.plumbline.project.model.Project;
import org.plumbline.project.review.Finding;
import org.plumbline.project.review.Review;
import org.plumbline.survey.input.Decision;
import org.plumbline.ui.DataTable;
import org.plumbline.ui.Export;
import org.plumbline.ui.Panel;
import org.plumbline.ui.Results;
import org.plumbline.ui.Widgets;
import org.plumbline.ui.Workspace;

/** Every flight's flags. Selecting one leads to its place in the profiles; accepting or rejecting can be undone. */
public final class FlagsPanel implements Panel {
    private final Workspace workspace;
    private final DataTable grid;
    private final Label reason;
    private final Label count;
    private final Map<Decision, Button> buttons = new EnumMap<>(Decision.class);
    private List<Finding> findings = List.of();
    /** The selected flags' names. They outlast the rows, which are gone while their flight is computed. */
    private List<String> chosen = List.of();

    /** The buttons, the list, and the selected flag's reason. */
    public FlagsPanel(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        Composite bar = Widgets.bar(parent, 5);
        count = Widgets.wide(new Label(bar, SWT.NONE), 1);
        button(bar, Decision.ACCEPTED, "Accept", "Agree with what was done; if nothing was, cut it out or take it off");
        button(bar, Decision.REJECTED, "Reject", "Keep the data as recorded, and do not raise the flag again");
        button(bar, Decision.OPEN, "Reopen", "Take the decision back");
        Widgets.exportTool(new ToolBar(bar, SWT.FLAT), this, workspace);
        grid = new DataTable(parent, SWT.MULTI).sortable();
        reason = Widgets.wide(Widgets.label(Widgets.bar(parent, 1), ""), 1);
        grid.onMenu(menu -> buttons.values().forEach(button -> Widgets.item(menu, button.getText(),
                () -> button.notifyListeners(SWT.Selection, new Event())).setEnabled(button.getEnabled())));
        grid.widget().addListener(SWT.Selection, _ -> {
            chosen = Arrays.stream(grid.selection()).mapToObj(row -> findings.get(row).id()).toList();
            selected().stream().findFirst().ifPresent(this::leadTo);
            refresh();
        });
    }

    /** Of all the flights that have been computed. */
    static Review review(Workspace workspace) {
        return Review.joined(workspace.results().ordered().stream().map(Results.Entry::outcome)
                .map(FlightOutcome::review).toList());
    }

    private void button(Composite bar, Decision decision, String text, String tip) {
        buttons.put(decision, Widgets.button(bar, text, tip, () -> {
            List<Finding> all = selected();
            workspace.change(text + (all.size() == 1 ? " Flag" : " Flags"), project -> {
                Project changed = project;
                for (Finding finding : all) {
                    changed = finding.decided(changed, decision);
                }
                return changed;
            });
        }));
    }

    private List<Finding> selected() {
        return findings.stream().filter(finding -> chosen.contains(finding.id())).toList();
    }

    private void leadTo(Finding finding) {
        TimeSpan span = finding.flag().span();
        workspace.select(workspace.selection().at(finding.flight(), finding.line()));
        workspace.point(Workspace.Pointer.REVEAL, span.start().seconds() + span.duration() / 2);
    }

    @Override
    public void refresh() {
        Review review = review(workspace);
        if (!review.findings().equals(findings)) {
            findings = review.findings();
            grid.show(Table.of(List.of(column(Names.LINE, Finding::line),
                    column("kind", one -> Labels.choice("kind", one.flag().kind())),
                    column("decision", one -> one.ruling().word()), column("size", Finding::describeSize),
                    column("start", one -> one.flag().span().start().toUtcClock()),
                    column("end", one -> one.flag().span().end().toUtcClock()), column("flag", Finding::id))));
            grid.select(selected().stream().mapToInt(findings::indexOf).toArray());
        }
        count.setText(workspace.results().isDelivered() ? "Final values are not searched for flags."
                : "Flags: " + review.describeFlags());
        buttons.forEach((decision, button) -> button.setEnabled(selected().stream()
                .anyMatch(finding -> changes(decision, finding))));
        String words = Widgets.plain(selected().stream().findFirst().map(finding -> finding.flag().reason())
                .orElse(findings.isEmpty() ? "" : "Select a flag to go to its place."));
        if (!words.equals(reason.getText())) {
            reason.setText(words);
            reason.requestLayout();
        }
    }

    private static boolean changes(Decision decision, Finding finding) {
        return decision == Decision.OPEN ? finding.ruling().isDecided() : finding.ruling().decision() != decision;
    }

    private TextChannel column(String name, Function<Finding, String> cell) {
        return TextChannel.of(name, findings.stream().map(cell).toList());
    }

    @Override
    public Optional<Export> export() {
        return Optional.of(Export.ofTable("flags", () -> Finding.table(findings)));
    }
}
