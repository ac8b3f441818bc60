package org.plumbline.ui.plot.internal;

import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.plumbline.core.text.Decimals;
import org.plumbline.ui.plot.PaneRenderer;

/** Finds a renderer in the extension registry. */
public final class Renderers {
    private static final String POINT = "org.plumbline.ui.plot.renderers";

    private Renderers() {
    }

    /** A new instance of the renderer with the highest priority. One that fails is logged and passed over. */
    public static PaneRenderer preferred() {
        IConfigurationElement[] elements = Platform.getExtensionRegistry().getConfigurationElementsFor(POINT);
        Arrays.sort(elements, Comparator.comparingDouble(element -> -priority(element)));
        for (IConfigurationElement element : elements) {
            try {
                return (PaneRenderer) element.createExecutableExtension("class");
            } catch (CoreException | ClassCastException | LinkageError e) {
                ILog.of(Renderers.class).error(
                        "The plot renderer of " + element.getContributor().getName() + " cannot be used.", e);
            }
        }
        throw new IllegalStateException("No extension of " + POINT + " can be used.");
    }

    private static double priority(IConfigurationElement element) {
        double priority = Decimals.parse(String.valueOf(element.getAttribute("priority")));
        return Double.isNaN(priority) ? 0 : priority;
    }
}
