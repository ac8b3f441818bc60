package org.plumbline.ui;

import java.nio.file.InvalidPathException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.words.Labels;
import org.plumbline.project.flights.Failures;

/** Asks for a few settings at once. It stays open, with the reason, for as long as they are refused. */
public final class SettingsDialog extends Dialog {
    private static final String AUTOMATIC = "Automatic";
    private static final int WIDTH = 560;

    private final String title;
    private final String purpose;
    private final List<SettingField> fields;
    private final Map<Setting, String> values = new HashMap<>();
    private Consumer<Map<Setting, String>> accept = _ -> { };
    private Optional<Label> remark = Optional.empty();

    /** A dialog that says its purpose above its fields. */
    public SettingsDialog(Shell parent, String title, String purpose, List<SettingField> fields) {
        super(parent);
        this.title = title;
        this.purpose = purpose;
        this.fields = fields;
    }

    /**
     * Opens it with some texts, and waits.
     *
     * @param action is given the texts that are not empty, and refuses them by throwing {@link BadInputException}
     */
    public void ask(Map<Setting, String> texts, Consumer<Map<Setting, String>> action) {
        Form.applyTyping();
        values.putAll(texts);
        accept = action;
        open();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, SWT.DEFAULT).applyTo(Widgets.label(area, purpose));
        Composite grid = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 4).applyTo(grid);
        fields.forEach(field -> add(grid, field));
        Label said = Widgets.label(area, "", "wrong");
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, SWT.DEFAULT).applyTo(said);
        remark = Optional.of(said);
        return area;
    }

    private void add(Composite grid, SettingField field) {
        Widgets.label(grid, field.label());
        if (!field.choices().isEmpty()) {
            addList(grid, field);
            return;
        }
        Text text = field.file().map(kind -> kind.add(grid, field.label(), field.hint(), 2, () -> { }))
                .orElseGet(() -> Widgets.field(grid, field.label(), field.hint(), 2, () -> { }));
        text.setText(values.getOrDefault(field.setting(), ""));
        text.addListener(SWT.Modify, _ -> values.put(field.setting(), text.getText().strip()));
    }

    private void addList(Composite grid, SettingField field) {
        List<String> ids = Stream.concat(Stream.of(""), field.choices().stream()).toList();
        List<String> items = ids.stream().map(id -> id.isEmpty() ? AUTOMATIC : Labels.choice("", id)).toList();
        String chosen = items.get(Math.max(0, ids.indexOf(values.getOrDefault(field.setting(), ""))));
        Combo list = Widgets.wide(Widgets.combo(grid, items, chosen,
                item -> values.put(field.setting(), ids.get(items.indexOf(item)))), 2);
        list.setData("name", field.label());
        list.setToolTipText(Widgets.plain(field.hint()));
    }

    @Override
    protected void okPressed() {
        values.values().removeIf(String::isEmpty);
        try {
            accept.accept(Map.copyOf(values));
            super.okPressed();
        } catch (BadInputException | InvalidPathException e) {
            String words = Failures.describe(e)
                    .worded(SettingField.terms(fields, "", new ControlTerms(Workspace.get().extensions())));
            remark.ifPresent(label -> label.setText(Widgets.plain(words)));
            int width = getShell().getSize().x;
            getShell().layout(true, true);
            getShell().setSize(width, getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        }
    }
}
