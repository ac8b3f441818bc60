package org.plumbline.report.draw;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SequencedMap;
import org.plumbline.core.text.Decimals;
import org.plumbline.figure.Box;
import org.plumbline.figure.Inks;
import org.plumbline.figure.Markup;
import org.plumbline.figure.Paper;
import org.plumbline.report.page.Html;

/** A picture that is part of a page. Text is measured by a rule of thumb, since the reader's fonts are unknown. */
public final class Svg implements Paper {
    /** The colours for white paper. */
    public static final Inks INKS = Inks.PAPER;
    /** The width of the page's text, in pixels. */
    public static final int WIDE = 700;
    /** That of one of two columns. */
    public static final int NARROW = 342;
    private static final double FONT = 10;

    private final Box bounds;
    private final StringBuilder body = new StringBuilder();

    Svg(double width, double height) {
        bounds = new Box(0, 0, width, Math.rint(height));
    }

    /** The label is what a screen reader says. */
    Html finish(String label) {
        return new Html("<svg viewBox=\"0 0 " + number(bounds.width()) + " " + number(bounds.height())
                + "\" role=\"img\" aria-label=\"" + Markup.escape(label) + "\" font-size=\"" + number(FONT)
                + "\" fill=\"none\" stroke-linejoin=\"round\" stroke-linecap=\"round\">\n" + body + "</svg>\n");
    }

    @Override
    public Box bounds() {
        return bounds;
    }

    @Override
    public double em() {
        return 1.3 * FONT;
    }

    @Override
    public double width(String text) {
        return FONT * text.codePoints().mapToDouble(c -> c >= 0x2e80 ? 1 : " .,:()il".indexOf(c) >= 0 ? 0.32
                : Character.isUpperCase(c) ? 0.7 : 0.58).sum();
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, int rgb) {
        body.append("<text x=\"" + number(x) + "\" y=\"" + number(y + 0.35 * FONT) + "\" text-anchor=\""
                + anchor.name().toLowerCase(Locale.ROOT) + "\" fill=\"" + Markup.colour(rgb) + "\">"
                + Markup.escape(text) + "</text>\n");
    }

    @Override
    public void line(int rgb, double width, double... points) {
        lines("", rgb, width, List.of(points));
    }

    /** Many lines as one path. Its kind is a class of the style sheet, or empty. */
    void lines(String kind, int rgb, double width, List<double[]> runs) {
        path(kind, "stroke=\"" + Markup.colour(rgb) + "\" stroke-width=\"" + number(width) + "\"", runs);
    }

    /** Fills outlines, faintly. */
    void tint(String kind, int rgb, List<double[]> outlines) {
        path(kind, "fill=\"" + Markup.colour(rgb) + "\" fill-opacity=\"0.3\"", outlines);
    }

    /** Steps are whole tenths of a pixel from the last point, which is short and adds up without error. */
    private void path(String kind, String paint, List<double[]> runs) {
        if (runs.isEmpty()) {
            return;
        }
        body.append("<path " + (kind.isEmpty() ? "" : "class=\"" + kind + "\" ") + paint + " d=\"");
        for (double[] run : runs) {
            // A lone point gets a length, or it would be lost in print.
            body.append("M" + number(run[0]) + " " + number(run[1]) + (run.length == 2 ? "l0.1 0" : "l"));
            for (int i = 2; i < run.length; i++) {
                body.append(i == 2 ? "" : " ").append(number((Math.rint(10 * run[i]) - Math.rint(10 * run[i - 2]))
                        / 10));
            }
        }
        body.append("\"/>\n");
    }

    @Override
    public void fill(Box box, int rgb, double opacity) {
        body.append("<rect x=\"" + number(box.left()) + "\" y=\"" + number(box.top()) + "\" width=\""
                + number(box.width()) + "\" height=\"" + number(box.height()) + "\" fill=\"" + Markup.colour(rgb)
                + (opacity < 1 ? "\" fill-opacity=\"" + number(opacity) : "") + "\"/>\n");
    }

    @Override
    public void dot(double x, double y, double radius, int rgb) {
        body.append("<circle cx=\"" + number(x) + "\" cy=\"" + number(y) + "\" r=\"" + number(radius) + "\" fill=\""
                + Markup.colour(rgb) + "\"/>\n");
    }

    /** A row of samples of colour, each with its meaning, as far as there is room. */
    void key(double left, double y, SequencedMap<String, Integer> entries) {
        double x = left;
        for (Map.Entry<String, Integer> entry : entries.entrySet()) {
            String label = shorten(entry.getKey(), (bounds.right() - left) / 2);
            if (x + 16 + width(label) > bounds.right()) {
                text("…", x - 6, y, Anchor.START, INKS.muted());
                return;
            }
            line(entry.getValue(), 3, x + 1, y, x + 11, y);
            text(label, x + 16, y, Anchor.START, INKS.text());
            x += 26 + width(label);
        }
    }

    private static String number(double value) {
        return Decimals.plain(Math.rint(10 * value) / 10);
    }
}
