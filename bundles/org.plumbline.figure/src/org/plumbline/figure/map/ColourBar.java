package org.plumbline.figure.map;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.figure.Box;
import org.plumbline.figure.DrawingSurface;
import org.plumbline.figure.DrawingSurface.Anchor;
import org.plumbline.figure.Numerals;
import org.plumbline.figure.Palette;
import org.plumbline.figure.Pen;
import org.plumbline.figure.Picture;
import org.plumbline.figure.TextStyle;

/**
 * The key to a map's colours. Its axis is always linear in the values, so equalisation shows as uneven colours. An end
 * is pointed if values lie beyond it.
 *
 * @param box the coloured strip. If it stands upright, the values rise upwards and the words are on its right
 */
record ColourBar(ColourScale colours, boolean darkGround, Box box, String label, String unit) {
    private static final int SAMPLES = 400;
    private static final double EDGE = 0.7;
    /** The least size of the title, as a part of that of other text. */
    private static final double SMALLEST = 0.75;

    private boolean upright() {
        return box.height() > box.width();
    }

    void draw(DrawingSurface paper, Palette inks) {
        int[] argb = IntStream.range(0, SAMPLES).map(i -> upright() ? SAMPLES - 1 - i : i).map(i -> 0xff000000
                | colours.rgb(valueAt((i + 0.5) / SAMPLES), darkGround)).toArray();
        paper.image(box, new Picture(upright() ? 1 : SAMPLES, upright() ? SAMPLES : 1, argb));
        double tip = 0.9 * Math.min(box.width(), box.height()) / Math.max(box.width(), box.height());
        double before = colours.under() ? -tip : 0;
        double after = colours.over() ? 1 + tip : 1;
        if (colours.under()) {
            paper.fill(List.of(points(0, 0, before, 0.5, 0, 1)), colours.rgb(colours.low(), darkGround), 1);
        }
        if (colours.over()) {
            paper.fill(List.of(points(1, 0, after, 0.5, 1, 1)), colours.rgb(colours.high(), darkGround), 1);
        }
        paper.stroke(new Pen(inks.muted(), EDGE), List.of(points(0, 0, 1, 0, after, 0.5, 1, 1, 0, 1, before, 0.5, 0,
                0)));
        drawWords(paper, inks);
    }

    /** The value whose colour the strip has at a part of its length. */
    private double valueAt(double part) {
        double value = colours.low() + part * (colours.high() - colours.low());
        return colours.counts() ? Math.rint(value) : value;
    }

    private void drawWords(DrawingSurface paper, Palette inks) {
        double em = paper.em();
        double span = colours.high() - colours.low();
        double length = Math.max(box.width(), box.height());
        double widest = Math.max(paper.width(Numerals.toStep(colours.low(), span / 10)),
                paper.width(Numerals.toStep(colours.high(), span / 10)));
        double step = Numerals.roundUp(span * Math.min(0.4, (upright() ? 1.8 * em : widest + 0.6 * em) / length));
        step = colours.counts() ? Math.ceil(step) : step;
        double numbers = 0;
        for (double value : Numerals.multiples(step, colours.low(), colours.high())) {
            double part = (value - colours.low()) / span;
            double[] tick = points(part, 1, part, 1.35);
            String number = Numerals.toStep(value, step);
            paper.stroke(new Pen(inks.muted(), EDGE), List.of(tick));
            if (upright()) {
                paper.text(number, tick[2] + 0.2 * em, tick[3], Anchor.START, inks.text());
            } else {
                paper.text(number, tick[2], tick[3] + 0.6 * em, Anchor.MIDDLE, inks.text());
            }
            numbers = Math.max(numbers, paper.width(number));
        }
        drawTitle(paper, inks, numbers);
    }

    /** A long title moves along the page's side, then shrinks, and at last is cut short. It keeps its unit. */
    private void drawTitle(DrawingSurface paper, Palette inks, double numbersWidth) {
        double em = paper.em();
        Box page = paper.bounds().grown(-0.3 * em);
        double room = Math.max(em, upright() ? page.height() : page.width());
        String title = Numerals.title(label, unit);
        double size = Math.clamp(room / paper.width(title), SMALLEST, 1);
        if (paper.width(title) * SMALLEST > room) {
            title = Numerals.title(paper.shorten(label, room / size - paper.width(" (" + unit + ")")), unit);
        }
        double half = size * paper.width(title) / 2;
        TextStyle style = TextStyle.PLAIN.sized(size);
        if (upright()) {
            double x = Math.min(box.right() + numbersWidth + 1.3 * em, paper.bounds().right() - 0.6 * em);
            double y = Math.max(page.top() + half, Math.min(box.centreY(), page.bottom() - half));
            paper.text(title, x, y, Anchor.MIDDLE, inks.text(), style.turned(90));
        } else {
            double x = Math.max(page.left() + half, Math.min(box.centreX(), page.right() - half));
            paper.text(title, x, box.bottom() + 1.95 * em, Anchor.MIDDLE, inks.text(), style);
        }
    }

    /** The x and y of pairs of parts of the strip's length and of its thickness. */
    private double[] points(double... parts) {
        double[] points = new double[parts.length];
        for (int i = 0; i < parts.length; i += 2) {
            points[i] = box.left() + box.width() * parts[upright() ? i + 1 : i];
            points[i + 1] = upright() ? box.bottom() - box.height() * parts[i]
                    : box.top() + box.height() * parts[i + 1];
        }
        return points;
    }
}
