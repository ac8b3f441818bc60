package org.plumbline.ui.window;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.problem.Problem;
import org.plumbline.ui.Desk;
import org.plumbline.ui.Form;
import org.plumbline.ui.plot.Renderers;

/** The user's own choices, which belong to no project. Each takes effect at once. */
final class PreferencesDialog extends Dialog {
    private static final String RENDERER = "renderer";

    private final Desk desk;

    PreferencesDialog(Shell parent, Desk desk) {
        super(parent);
        this.desk = desk;
        setBlockOnOpen(false);
    }

    /** Puts the remembered choices into effect, at the start. */
    static void restore(Desk desk) {
        Renderers.offered(desk::plugInFault);
        desk.addProblems(() -> Renderers.trouble().stream().toList());
        Renderers.use(renderer(desk), desk::changed);
    }

    private static String renderer(Desk desk) {
        return desk.memory().words(RENDERER).stream().findFirst().orElse(Renderers.BUILT_IN);
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText("Preferences");
        Composite area = (Composite) super.createDialogArea(parent);
        Form form = new Form(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(480, 170).applyTo(form.grid().getParent());
        // GTK complains of fields that are first laid out with no room.
        form.grid().getParent().setSize(480, 170);
        Map<String, String> labels = new LinkedHashMap<>();
        Renderers.offered(_ -> { }).forEach(offer -> labels.put(offer.id(),
                offer.label() + (labels.containsValue(offer.label()) ? " (" + offer.id() + ")" : "")));
        labels.putIfAbsent(renderer(desk), renderer(desk) + " (not installed)");
        Runnable refresh = () -> form.show(labels, () -> {
            form.choice("Plot renderer", "The library that draws the curves of every plot.",
                    List.copyOf(labels.values()),
                    () -> labels.getOrDefault(renderer(desk), ""),
                    label -> labels.keySet().stream().filter(id -> label.equals(labels.get(id))).forEach(this::choose));
            form.paragraph(() -> Renderers.trouble().map(Problem::toString).orElse(
                    "Axes, legends and zooming are the same with every renderer. A plug-in can add another."));
        });
        desk.onChange(area, refresh);
        refresh.run();
        return area;
    }

    private void choose(String id) {
        desk.memory().put(RENDERER, List.of(id));
        Renderers.use(id, desk::changed);
        desk.changed();
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, "Close", true);
    }
}
