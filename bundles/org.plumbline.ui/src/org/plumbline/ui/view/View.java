package org.plumbline.ui.view;

import org.eclipse.swt.widgets.Composite;

/**
 * A view that a plug-in adds to a perspective, through the point {@code org.plumbline.ui.views}. An instance is made,
 * with a public constructor of no arguments, each time the view is opened.
 *
 * <p>Both methods are called on the UI thread, so they must be quick. What they throw is reported under the plug-in's
 * name, and the view's controls are hidden until {@link #show} next succeeds.
 */
public interface View {
    /**
     * Makes the controls. It is called once, before {@link #show}.
     *
     * @param parent empty, and the view's own. It has a {@code FillLayout}, which may be replaced. It is disposed of
     *     when the view is closed, so a dispose listener on it can free whatever else the view holds
     */
    void create(Composite parent);

    /**
     * Brings the controls up to date. It is called when the view can first be seen, and again whenever the selection
     * or its results have changed. While the view is hidden, the call waits.
     */
    void show(Focus focus);
}
