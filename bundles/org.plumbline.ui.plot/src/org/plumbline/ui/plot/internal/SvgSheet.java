package org.plumbline.ui.plot.internal;

import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.graphics.ImageData;
import org.plumbline.core.text.Decimals;
import org.plumbline.figure.Box;
import org.plumbline.figure.Markup;
import org.plumbline.ui.plot.renderer.Curve;
import org.plumbline.ui.plot.renderer.Ribbon;

/** A sheet that writes SVG 1.1. Text stays text, so that it can be edited. */
final class SvgSheet implements Sheet {
    private final StringBuilder svg = new StringBuilder();
    private final Sheet ruler;
    private final double fontSize;
    private int clips;

    /** The ruler gives the size and measures text. The font's size is in pixels. */
    SvgSheet(Sheet ruler, String fontFamily, double fontSize) {
        this.ruler = ruler;
        this.fontSize = fontSize;
        svg.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        open("svg", "xmlns", "http://www.w3.org/2000/svg", "width", bounds().width(), "height", bounds().height(),
                "viewBox", "0 0 " + number(bounds().width()) + " " + number(bounds().height()),
                "font-family", "'" + fontFamily.replace("'", "") + "', sans-serif", "font-size", fontSize,
                "fill", "none", "stroke-linejoin", "round", "stroke-linecap", "round").append(">\n");
    }

    String finish() {
        return svg + "</svg>\n";
    }

    @Override
    public Box bounds() {
        return ruler.bounds();
    }

    @Override
    public double em() {
        return ruler.em();
    }

    @Override
    public double width(String text) {
        return ruler.width(text);
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, int rgb) {
        // Many programs ignore dominant-baseline, so the baseline is placed by number.
        open("text", "x", x, "y", y + 0.35 * fontSize, "text-anchor", anchor.name().toLowerCase(Locale.ROOT),
                "fill", Markup.colour(rgb)).append('>').append(Markup.escape(text)).append("</text>\n");
    }

    @Override
    public void line(int rgb, double width, double... points) {
        polyline(rgb, width, points).append("/>\n");
    }

    @Override
    public void fill(Box box, int rgb, double opacity) {
        open("rect", "x", box.left(), "y", box.top(), "width", box.width(), "height", box.height(),
                "fill", Markup.colour(rgb), "fill-opacity", opacity).append("/>\n");
    }

    @Override
    public void image(Box box, ImageData picture) {
        open("image", "xmlns:xlink", "http://www.w3.org/1999/xlink", "x", box.left(), "y", box.top(),
                "width", box.width(), "height", box.height(), "preserveAspectRatio", "none", "xlink:href",
                "data:image/png;base64," + Base64.getEncoder().encodeToString(Export.png(picture))).append("/>\n");
    }

    @Override
    public void dot(double x, double y, double radius, int rgb) {
        open("circle", "cx", x, "cy", y, "r", radius, "fill", Markup.colour(rgb)).append("/>\n");
    }

    @Override
    public void curves(Box area, List<Curve> curves) {
        for (Curve curve : curves) {
            boolean points = curve.style() == Curve.Style.POINTS;
            for (double[] run : curve.runs()) {
                if (points || run.length == 2) {
                    for (int i = 0; i < run.length; i += 2) {
                        dot(run[i], run[i + 1], points ? curve.width() / 2 : curve.width(), curve.rgb());
                    }
                } else if (curve.style() == Curve.Style.DASHED) {
                    polyline(curve.rgb(), curve.width(), run).append(" stroke-linecap=\"butt\" stroke-dasharray=\"")
                            .append(number(3 * curve.width()) + " " + number(curve.width())).append("\"/>\n");
                } else {
                    line(curve.rgb(), curve.width(), run);
                }
            }
        }
    }

    @Override
    public void ribbons(Box area, List<Ribbon> ribbons) {
        ribbons.forEach(ribbon -> ribbon.outlines().forEach(outline -> open("polygon", "fill",
                Markup.colour(ribbon.rgb()),
                "fill-opacity", ribbon.opacity(), "points", listed(outline)).append("/>\n")));
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        String id = "clip" + ++clips;
        open("clipPath", "id", id).append('>');
        fill(box, 0, 1);
        svg.append("</clipPath>\n");
        open("g", "clip-path", "url(#" + id + ")").append(">\n");
        drawing.run();
        svg.append("</g>\n");
    }

    private StringBuilder polyline(int rgb, double width, double[] points) {
        return open("polyline", "stroke", Markup.colour(rgb), "stroke-width", width, "points", listed(points));
    }

    private static StringBuilder listed(double[] points) {
        StringBuilder list = new StringBuilder();
        for (int i = 0; i < points.length; i += 2) {
            list.append(i == 0 ? "" : " ").append(number(points[i])).append(',').append(number(points[i + 1]));
        }
        return list;
    }

    private StringBuilder open(String element, Object... attributes) {
        svg.append('<').append(element);
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1];
            svg.append(' ').append(attributes[i]).append("=\"")
                    .append(value instanceof Double real ? number(real) : Markup.escape(value.toString())).append('"');
        }
        return svg;
    }

    private static String number(double value) {
        return Decimals.plain(Decimals.round(value, 2));
    }
}
