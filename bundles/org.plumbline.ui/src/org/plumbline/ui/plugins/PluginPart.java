package org.plumbline.ui.plugins;

import org.eclipse.swt.widgets.Composite;
import org.plumbline.ui.Desk;
import org.plumbline.ui.DeskView;
import org.plumbline.ui.Panel;

/** The one Eclipse view that holds any plug-in's. Its secondary id says which. */
public final class PluginPart extends DeskView {
    @Override
    protected Panel createPanel(Composite content, Desk desk) {
        // A view whose plug-in has gone stays empty for a moment, until the layout is arranged.
        return PluginViews.of(desk).find(String.valueOf(getViewSite().getSecondaryId())).<Panel>map(declared -> {
            setPartName(declared.label());
            setTitleToolTip("From the plug-in " + declared.bundle());
            return new PluginPanel(content, desk, declared);
        }).orElse(() -> { });
    }
}
