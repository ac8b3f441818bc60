package org.plumbline.ui.window;

import java.util.Objects;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.jspecify.annotations.Nullable;

/** The perspective while no project is open. */
public final class WelcomeLayout implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(@Nullable IPageLayout layout) {
        Objects.requireNonNull(layout).setEditorAreaVisible(false);
        layout.addStandaloneView("org.plumbline.view.welcome", false, IPageLayout.LEFT, 1f, layout.getEditorArea());
    }
}
