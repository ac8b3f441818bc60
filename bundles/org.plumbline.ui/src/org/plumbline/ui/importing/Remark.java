package org.plumbline.ui.importing;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Two lines under the fields, which say where the rows lie or how to cure a refusal. A longer text scrolls. */
final class Remark {
    private final Text text;

    Remark(Composite form) {
        text = new Text(form, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        text.setData("name", "Remark");
        GridDataFactory.fillDefaults().grab(true, false).hint(40, 2 * text.getLineHeight()).applyTo(text);
    }

    void say(String words) {
        text.setText(words);
        text.setForeground(null);
    }

    void refuse(String words) {
        text.setText(words);
        boolean dark = text.getParent().getBackground().getRGB().getHSB()[2] < 0.5;
        text.setForeground(dark ? new Color(0xff, 0x8a, 0x80) : JFaceColors.getErrorText(text.getDisplay()));
    }
}
