package org.plumbline.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Fits the names and the lists of a {@link Form} into its width, so that a narrow view cuts no word short. */
final class FormRows {
    private static final String WHOLE_WIDTH = "wholeWidth";
    /** A name that is wider than this share of the form wraps, so that its value can still be read. */
    private static final double NAMES_SHARE = 0.4;
    /** The form's margins and the space after a name, in pixels. */
    private static final int SPACES = 22;

    private FormRows() {
    }

    /** Notes the width that a name or a list needs. GTK is slow to measure, so this is done once. */
    static void measure(Control control) {
        control.setData(WHOLE_WIDTH, control.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    }

    /** Wraps the names that are too long, and gives the width that the names and the spaces take. */
    static int wrapNames(Composite grid, int width) {
        int most = (int) (NAMES_SHARE * width);
        int widest = 0;
        for (Control control : grid.getChildren()) {
            if (control instanceof Label && control.getData(WHOLE_WIDTH) instanceof Integer whole) {
                ((GridData) control.getLayoutData()).widthHint = whole > most ? most : SWT.DEFAULT;
                widest = Math.max(widest, Math.min(whole, most));
            }
        }
        return widest + SPACES;
    }

    /** Puts each list beside its name, or under it if its longest item needs more than that room. */
    static void placeLists(Composite grid, int room) {
        Control[] controls = grid.getChildren();
        for (int i = 1; i < controls.length; i++) {
            if (controls[i] instanceof Combo list && list.getData(WHOLE_WIDTH) instanceof Integer whole) {
                boolean under = whole > room;
                GridData name = (GridData) controls[i - 1].getLayoutData();
                name.horizontalSpan = under ? Form.COLUMNS : 1;
                name.widthHint = under ? SWT.DEFAULT : name.widthHint;
                ((GridData) list.getLayoutData()).horizontalSpan = under ? Form.COLUMNS : Form.COLUMNS - 1;
            }
        }
    }
}
