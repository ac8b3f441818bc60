package org.plumbline.core.gnss;

import java.util.HashMap;
import java.util.Map;

/** What a file says of where and with what it was recorded. Immutable. */
public final class Site {
    /** Words, as in RINEX's header. {@code ANTENNA} is the IGS name with the radome. Later releases may add some. */
    public enum Text {
        MARKER, MARKER_NUMBER, MARKER_TYPE, OBSERVER, AGENCY, RECEIVER, RECEIVER_NUMBER, RECEIVER_VERSION, ANTENNA,
        ANTENNA_NUMBER
    }

    /** Metres: the marker's rough Earth-fixed position, and from the marker to the antenna's reference point. */
    public enum Length {
        X, Y, Z, UP, EAST, NORTH
    }

    /** Nothing said. */
    public static final Site UNKNOWN = new Site(Map.of(), Map.of());

    private final Map<Text, String> texts;
    private final Map<Length, Double> lengths;

    private Site(Map<Text, String> texts, Map<Length, Double> lengths) {
        this.texts = texts;
        this.lengths = lengths;
    }

    /** Empty where it is not said. */
    public String get(Text text) {
        return texts.getOrDefault(text, "");
    }

    /** 0 where it is not said, as in RINEX. */
    public double get(Length length) {
        return lengths.getOrDefault(length, 0.0);
    }

    /** This site with a text replaced. */
    public Site with(Text text, String value) {
        Map<Text, String> changed = new HashMap<>(texts);
        changed.put(text, value.strip());
        return new Site(changed, lengths);
    }

    /** This site with a length replaced. */
    public Site with(Length length, double metres) {
        Map<Length, Double> changed = new HashMap<>(lengths);
        changed.put(length, metres);
        return new Site(texts, changed);
    }
}
