package org.plumbline.core.gnss;

/**
 * A signal as RINEX 3 names it: {@code 1C} is L1 C/A.
 *
 * @param band from 1 to 9
 * @param attribute from A to Z: the code or channel that is tracked
 */
public record Signal(int band, char attribute) {
    /** The speed of light, in metres a second. */
    public static final double LIGHT = 299_792_458;
    /** One more than the highest {@link #index}. */
    public static final int COUNT = 9 * 26;

    /** Checks both. */
    public Signal {
        if (band < 1 || band > 9 || attribute < 'A' || attribute > 'Z') {
            throw new IllegalArgumentException("There is no signal " + band + attribute);
        }
    }

    /** The signal of a name such as {@code 2W}. */
    public static Signal of(String name) {
        return new Signal(name.charAt(0) - '0', name.charAt(1));
    }

    /** A small number of its own, for arrays. */
    public int index() {
        return 26 * (band - 1) + attribute - 'A';
    }

    @Override
    public String toString() {
        return String.valueOf(band) + attribute;
    }
}
