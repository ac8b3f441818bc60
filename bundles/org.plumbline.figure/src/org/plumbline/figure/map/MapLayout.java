package org.plumbline.figure.map;

import org.plumbline.figure.Box;

/**
 * Where a map's parts lie. From the top they are the title, the frame, its numbers, the colour bar and the key. The
 * scale bar shares a row with one of the last two, unless the key is long. All sizes are in ems.
 *
 * @param beside whether the colour bar stands right of the frame, which suits a wide window
 * @param longKey whether the key needs the whole of its row, as one that names files does
 */
record MapLayout(boolean titled, boolean projected, boolean coloured, boolean beside, boolean keyed, boolean longKey,
        boolean scaled) {
    private static final double THICKNESS = 0.7;
    private static final double ROW = 1.4;

    private boolean barBelow() {
        return coloured && !beside;
    }

    double left() {
        return projected ? 4.2 : 3.8;
    }

    double right() {
        return coloured && beside ? 5.8 : 1.2;
    }

    double top() {
        return titled ? 2.2 : 0.7;
    }

    /** The room for the frame's numbers, and for the name of a projected axis. */
    private double numbers() {
        return projected ? 2.7 : 1.6;
    }

    double bottom() {
        return numbers() + (barBelow() ? 3.8 : 0) + (keyed ? ROW : 0) + (scaleHasRow() ? ROW : 0);
    }

    private boolean scaleHasRow() {
        return scaled && !barBelow() && (!keyed || longKey);
    }

    /** The largest frame, on whole pixels so that it is sharp on a screen. */
    Box frame(Box page, double em) {
        double left = Math.rint(page.left() + left() * em);
        double top = Math.rint(page.top() + top() * em);
        return new Box(left, top, Math.max(left + em, Math.rint(page.right() - right() * em)),
                Math.max(top + em, Math.rint(page.bottom() - bottom() * em)));
    }

    /** The colour bar's strip. */
    Box bar(Box frame, double em) {
        if (beside) {
            double left = frame.right() + Math.rint(0.8 * em);
            double length = Math.clamp(frame.height() - 1.6 * em, em, 24 * em);
            return new Box(left, Math.rint(frame.centreY() - length / 2), left + Math.rint(THICKNESS * em),
                    Math.rint(frame.centreY() + length / 2));
        }
        double top = frame.bottom() + (numbers() + 0.5) * em;
        double length = Math.clamp(frame.width() - (scaled ? 9 : 2) * em, em, 26 * em);
        double left = scaled ? frame.left() + 0.8 * em : frame.centreX() - length / 2;
        return new Box(left, top, left + length, top + THICKNESS * em);
    }

    /** The middle of the key's row. */
    double keyRow(Box frame, double em) {
        return frame.bottom() + (bottom() - 0.8) * em;
    }

    /** The room for the scale bar, which has no height. */
    Box scale(Box frame, double em) {
        if (barBelow()) {
            Box bar = bar(frame, em);
            return new Box(bar.right() + 1.5 * em, bar.centreY(), frame.right(), bar.centreY());
        }
        double room = scaled ? Math.min(12 * em, frame.width() * (scaleHasRow() ? 1 : 0.33)) : 0;
        double row = keyRow(frame, em) - (keyed && scaleHasRow() ? ROW * em : 0);
        return new Box(frame.right() - room, row, frame.right(), row);
    }
}
