package org.plumbline.ui.tests;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.plumbline.ui.view.Focus;
import org.plumbline.ui.view.View;

/** A plug-in's view, which keeps what it is shown and fails on demand. */
public final class ProbeView implements View {
    static final List<Focus> SHOWN = new CopyOnWriteArrayList<>();
    static final AtomicBoolean BROKEN = new AtomicBoolean();

    @Override
    public void create(Composite parent) {
        failIfBroken();
        new Button(parent, SWT.PUSH).addListener(SWT.Selection, _ -> failIfBroken());
    }

    @Override
    public void show(Focus focus) {
        failIfBroken();
        SHOWN.add(focus);
    }

    private static void failIfBroken() {
        if (BROKEN.get()) {
            throw new NoClassDefFoundError("broken");
        }
    }
}
