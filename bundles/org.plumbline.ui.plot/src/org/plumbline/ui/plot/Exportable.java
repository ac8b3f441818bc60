package org.plumbline.ui.plot;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.plumbline.figure.DrawingSurface;
import org.plumbline.figure.paper.Page;

/** A plot or a map that can be drawn into a file. */
public interface Exportable {
    /** Draws what is in view to fill the paper, in the colours for white, with no selection and no cursor. */
    void drawFigure(DrawingSurface paper);

    /**
     * The same drawing, for another thread to run. By default it comes back to the UI thread, which owns the widget.
     */
    default Consumer<DrawingSurface> drawing() {
        Display display = Display.getCurrent();
        return paper -> display.syncCall(() -> {
            drawFigure(paper);
            return paper;
        });
    }

    /** The height in millimetres that suits a width, unless the user asks for another. */
    double heightFor(double widthMm);

    /** The size and resolution to offer first: the width of a journal's page, and what print needs. */
    default Page page() {
        return new Page(170, heightFor(170), 300);
    }

    /** Is told of the size that the user has chosen, once the file is written. */
    default void exported(Page page) {
        // Most figures keep no size.
    }
}
