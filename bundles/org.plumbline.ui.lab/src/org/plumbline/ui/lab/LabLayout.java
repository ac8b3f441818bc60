package org.plumbline.ui.lab;

import java.util.Objects;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.jspecify.annotations.Nullable;

/** One view, which fills the window. */
public final class LabLayout implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(@Nullable IPageLayout layout) {
        Objects.requireNonNull(layout).setEditorAreaVisible(false);
        layout.addStandaloneView("org.plumbline.view.lab", false, IPageLayout.LEFT, 1f, layout.getEditorArea());
    }
}
