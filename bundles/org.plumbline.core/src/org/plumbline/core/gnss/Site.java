package org.plumbline.core.gnss;

import java.util.HashMap;
import java.util.Map;

/** What a file says of where and with what it was recorded. Immutable. */
public final class Site {
    /** Words, as in RINEX's header. {@code ANTENNA} is the IGS name with the radome. Later releases may add some. */
    public enum Text {
        /** The marker's name. */
        MARKER,
        /** Its number. */
        MARKER_NUMBER,
        /** Its type, such as {@code AIRBORNE}. */
        MARKER_TYPE,
        /** Who observed. */
        OBSERVER,
        /** For whom. */
        AGENCY,
        /** The receiver's type. */
        RECEIVER,
        /** Its serial number. */
        RECEIVER_NUMBER,
        /** The version of its firmware. */
        RECEIVER_VERSION,
        /** The antenna's type. */
        ANTENNA,
        /** Its serial number. */
        ANTENNA_NUMBER
    }

    /**
     * Metres: the marker's rough Earth-fixed position, and from the marker to the antenna's reference point. Later
     * releases may add some.
     */
    public enum Length {
        /** The marker, towards latitude 0 and longitude 0. */
        X,
        /** The marker, towards longitude 90° east. */
        Y,
        /** The marker, towards the north pole. */
        Z,
        /** The antenna's height above the marker. */
        UP,
        /** The antenna's offset to the east. */
        EAST,
        /** The antenna's offset to the north. */
        NORTH,
        /** On a vehicle, the antenna's place along that vehicle's own x axis. RINEX does not say where this points. */
        BODY_X,
        /** The same along its y axis. */
        BODY_Y,
        /** The same along its z axis. */
        BODY_Z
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
