package org.plumbline.ui.plot.internal;

import java.util.ArrayList;
import java.util.List;

/** Writes labels where they overlap no earlier one. */
final class Labels {
    private final Sheet sheet;
    private final Inks inks;
    private final List<Box> taken = new ArrayList<>();

    Labels(Sheet sheet, Inks inks) {
        this.sheet = sheet;
        this.inks = inks;
    }

    void reserve(Box box) {
        taken.add(box);
    }

    /** Half of the width that a label takes. */
    double reach(String text) {
        return sheet.width(text) / 2 + 0.15 * sheet.em();
    }

    /** Writes the text about the point if it has room there within the limits, and tells whether it had. */
    boolean write(String text, double x, double y, Box limits, int rgb) {
        double reach = reach(text);
        Box box = new Box(x - reach, y - sheet.em() / 2, x + reach, y + sheet.em() / 2);
        if (!limits.contains(box) || taken.stream().anyMatch(box.grown(1)::overlaps)) {
            return false;
        }
        taken.add(box);
        sheet.fill(box, inks.background(), 0.75);
        sheet.text(text, x, y, Sheet.Anchor.MIDDLE, rgb);
        return true;
    }
}
