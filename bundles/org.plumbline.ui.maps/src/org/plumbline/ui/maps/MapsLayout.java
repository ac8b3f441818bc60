package org.plumbline.ui.maps;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.plumbline.ui.Workspace;
import org.plumbline.ui.plugins.PluginViews;

/** The map in the middle, what is gridded on its left, and its style on its right. Plots open below it on demand. */
public final class MapsLayout implements IPerspectiveFactory {
    static final String PROFILE = "gridprofile";
    static final String SPECTRUM = "radial";

    private static final String VIEW = "org.plumbline.view.";
    private static final String MAP = VIEW + "gridded";

    @Override
    public void createInitialLayout(@Nullable IPageLayout layout) {
        Objects.requireNonNull(layout).setEditorAreaVisible(false);
        layout.addView(MAP, IPageLayout.TOP, 0.95f, layout.getEditorArea());
        IFolderLayout settings = layout.createFolder("settings", IPageLayout.LEFT, 0.22f, MAP);
        Stream.of("gridding", "gridsteps", "field").forEach(view -> settings.addView(VIEW + view));
        IFolderLayout style = layout.createFolder("style", IPageLayout.RIGHT, 0.71f, MAP);
        style.addView(VIEW + "style");
        PluginViews.reserve(style);
        IPlaceholderFolderLayout plots = layout.createPlaceholderFolder("plots", IPageLayout.BOTTOM, 0.62f, MAP);
        Stream.of(PROFILE, SPECTRUM).forEach(view -> plots.addPlaceholder(VIEW + view));
    }

    /** Brings a view into sight, and leaves the focus where it is. */
    static void reveal(String view, Workspace workspace) {
        try {
            IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
            page.bringToTop(page.showView(VIEW + view, null, IWorkbenchPage.VIEW_VISIBLE));
        } catch (PartInitException e) {
            workspace.fail(e);
        }
    }
}
