package org.plumbline.ui.plot.internal;

import org.plumbline.core.text.Decimals;
import org.plumbline.ui.plot.Plot;

/** Numbers and titles as a figure shows them. */
final class Numerals {
    private Numerals() {
    }

    /** The value, with the digits that tell it from one that is a step away, and a true minus sign. */
    static String toStep(double value, double step) {
        int place = (int) Math.floor(Math.log10(step) + 1e-9);
        if (Math.abs(value) < step * 1e-6 && (place < -6 || place > 6)) {
            return "0";
        }
        int exponent = (int) Math.floor(Math.log10(Math.max(Math.abs(value), step)) + 1e-9);
        if (place >= -6 && place <= 6 || exponent >= -3 && exponent <= 6) {
            return Decimals.fixed(value, Math.clamp(-place, 0, 15)).replace('-', '−');
        }
        return toStep(value / Math.pow(10, exponent), Math.pow(10, Math.max(place - exponent, -6))) + "×"
                + powerOfTen(exponent);
    }

    static String powerOfTen(int exponent) {
        StringBuilder text = new StringBuilder("10");
        Integer.toString(exponent).chars().forEach(c -> text.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
        return text.toString();
    }

    /** A value that is read off an axis: a little finer than its pixels. */
    static String readOut(double value, Axis axis) {
        return toStep(value, (axis.scale() == Plot.Scale.LOGARITHMIC ? value : axis.to() - axis.from()) / 300);
    }

    static String title(String label, String unit) {
        return unit.isEmpty() || label.isEmpty() ? label + unit : label + " (" + unit + ")";
    }

    static String withUnit(String number, String unit) {
        return unit.isEmpty() ? number : number + " " + unit;
    }
}
