package org.plumbline.ui.plot.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.graphics.ImageData;
import org.plumbline.ui.plot.Curve;
import org.plumbline.ui.plot.Ribbon;

/** Something to draw on, so that screen, PNG and SVG show the same figure. Colours are 0xRRGGBB. */
public interface Sheet {
    /** Which part of a text lies at its x. */
    enum Anchor { START, MIDDLE, END }

    /** The whole sheet. */
    Box bounds();

    /** The height of a line of text, from which all other sizes follow. */
    double em();

    /** The width of the text. */
    double width(String text);

    /** One line of text, with its middle at y. */
    void text(String text, double x, double y, Anchor anchor, int rgb);

    /** A line through x0, y0, x1, y1 and so on. */
    void line(int rgb, double width, double... points);

    /** Fills the box, with an opacity from 0 to 1. */
    void fill(Box box, int rgb, double opacity);

    /** A picture, stretched to fill the box. */
    void image(Box box, ImageData picture);

    /** A filled circle. */
    void dot(double x, double y, double radius, int rgb);

    /** The curves of a pane, or of a key in its legend. */
    void curves(Box area, List<Curve> curves);

    /** The error bands of a pane, or of a key in its legend. */
    void ribbons(Box area, List<Ribbon> ribbons);

    /** Keeps what the drawing does within the box. Calls cannot be nested. */
    void clipped(Box box, Runnable drawing);

    /** A thin line round the box. */
    default void outline(Box box, int rgb) {
        line(rgb, 1, box.left(), box.top(), box.right(), box.top(), box.right(), box.bottom(), box.left(), box.bottom(),
                box.left(), box.top());
    }

    /** The text, cut short with an ellipsis if it is wider than the room. */
    default String shorten(String text, double room) {
        if (width(text) <= room) {
            return text;
        }
        int low = 0;
        int high = text.codePointCount(0, text.length());
        while (high - low > 1) {
            int middle = (low + high) / 2;
            if (width(text.substring(0, text.offsetByCodePoints(0, middle)) + "…") <= room) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low == 0 ? "" : text.substring(0, text.offsetByCodePoints(0, low)) + "…";
    }

    /** A message in the middle of the sheet, wrapped to its width. */
    default void hint(String message, Inks inks) {
        List<String> rows = new ArrayList<>();
        for (String paragraph : message.split("\\R")) {
            String row = "";
            for (String word : paragraph.split(" ")) {
                if (!row.isEmpty() && width(row + " " + word) > bounds().width() - 2 * em()) {
                    rows.add(row);
                    row = "";
                }
                row = row.isEmpty() ? word : row + " " + word;
            }
            rows.add(row);
        }
        for (int i = 0; i < rows.size(); i++) {
            text(rows.get(i), bounds().centreX(), bounds().centreY() + (i - (rows.size() - 1) / 2.0) * 1.2 * em(),
                    Anchor.MIDDLE, inks.muted());
        }
    }
}
