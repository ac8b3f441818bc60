package org.plumbline.io.text;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.io.values.Typography;

/**
 * A latitude or longitude as people write it: in degrees, minutes and seconds, and with its hemisphere.
 *
 * <p>Examples are 44.505S, 44°30'18"S, S 44 30 18, -44:30:18, 44d30m18sS, -44.30.18.00 and, packed, 4430.3S and
 * 443018S. Refused are a sign that contradicts its letter, a letter of the other axis, minutes over 60, and 44D30M15S,
 * whose S may mean seconds or south.
 */
public enum Angles {
    LATITUDE("NORTH", "SOUTH", 2), LONGITUDE("EAST", "WEST", 3);

    private static final String SIDE = "(north|south|east|west|[nsew])?";
    private static final String PART = "(\\d{1,2}(?:\\.\\d+)?)";
    /** Groups: 1 hemisphere, 2 sign, 3 degrees, 4 minutes, 5 seconds, 6 hemisphere. */
    private static final Pattern ANGLE = Pattern.compile("(?i)" + SIDE + " ?([-+])? ?(\\d{1,7}(?:\\.\\d+)?)(?:"
            + "(?: ?(?:°|deg|d|:) ?|[- ])" + PART + "(?:(?: ?(?:'|min|m|:) ?|[- ])" + PART + "(?: ?(?:\"|sec))?"
            + "| ?(?:'|min|m))?| ?(?:°|deg|d))? ?" + SIDE);
    /** Oasis montaj's -103.30.45.00. */
    private static final Pattern DOTTED = Pattern.compile("(?<![\\d.])(\\d{1,3})\\.(\\d\\d)\\.(\\d\\d)(?!\\d)");
    /** In 44d30m15s the last letter is for the seconds, and not for the south. */
    private static final Pattern LETTERED = Pattern.compile("(?i)(m ?[\\d.]+ ?)s(?!ec|outh)");
    /** Fortran would have written a point. */
    private static final Pattern NO_EXPONENT = Pattern.compile("(?i)[-+]?\\d+d\\d\\d");
    private static final Pattern MARKED = Pattern.compile("(?i).*(?:°|\\d[.:' d-]\\d.*|\\d "
            + "?(?:[nsew]$|deg|north|south|east|west)).*");
    private static final Pattern MINUTE_MARK = Pattern.compile("[′’‘´`]");
    private static final Pattern SECOND_MARK = Pattern.compile("[″”“]|''");
    private static final Pattern BLANKS = Pattern.compile(" +");
    private static final int LONGEST = 48;

    private final String positive;
    private final String negative;
    private final int digits;

    Angles(String positive, String negative, int digits) {
        this.positive = positive;
        this.negative = negative;
        this.digits = digits;
    }

    /** The axis of a channel, if it is {@code lat} or {@code lon}. */
    public static Optional<Angles> of(String channel) {
        return channel.equals(Names.LAT) ? Optional.of(LATITUDE)
                : channel.equals(Names.LON) ? Optional.of(LONGITUDE) : Optional.empty();
    }

    /** Whether the text has the shape of an angle, and not that of a name such as N1. */
    public static boolean isAngle(String text) {
        if (text.length() > LONGEST || text.chars().noneMatch(Character::isDigit)) {
            return false;
        }
        String plain = plain(text);
        return ANGLE.matcher(LETTERED.matcher(plain).replaceFirst("$1\"")).matches() && MARKED.matcher(plain).matches();
    }

    /** 1 for this axis's N or E, -1 for its S or W, and 0 for any other text. The whole words count too. */
    public int sign(String hemisphere) {
        String word = hemisphere.toUpperCase(Locale.ROOT);
        return word.equals(positive) || word.equals(positive.substring(0, 1)) ? 1
                : word.equals(negative) || word.equals(negative.substring(0, 1)) ? -1 : 0;
    }

    /**
     * The degrees north or east that the text says, which may be a plain number; NaN if it is no angle.
     *
     * @param what the column's name, for a message
     * @throws BadInputException if it is an angle that contradicts itself or this axis
     */
    public double parse(String text, String what, Place place) {
        String plain = text.length() > LONGEST ? "" : plain(text);
        double number = NO_EXPONENT.matcher(plain).matches() ? Double.NaN : Decimals.parse(plain);
        Matcher angle = ANGLE.matcher(LETTERED.matcher(plain).replaceFirst("$1\""));
        if (!Double.isNaN(number) || !angle.matches()) {
            return number;
        }
        BiFunction<String, Cure, BadInputException> refusal = (fault, cure) -> new BadInputException(place,
                what + " is " + Spelling.quote(text) + ", " + fault + ".", cure);
        String side = Objects.toString(angle.group(1), "") + Objects.toString(angle.group(6), "");
        String sign = Objects.toString(angle.group(2), "");
        if (!side.isEmpty() && sign(side) == 0) {
            throw refusal.apply("but a " + name().toLowerCase(Locale.ROOT) + " is either " + positive.charAt(0) + " or "
                    + negative.charAt(0), Cure.of("Mend it, or name the columns with ", Setting.LAT_AND_LON, "."));
        }
        if (sign.equals("-") && sign(side) > 0 || sign.equals("+") && sign(side) < 0) {
            throw refusal.apply("whose sign contradicts its letter", Cure.of("Keep the one that is right."));
        }
        if (this == LATITUDE && (side + sign).isEmpty() && plain.endsWith("S")) {
            throw refusal.apply("whose S can be seconds or south", Cure.of("Write s for seconds, and then N or S."));
        }
        double size = size(angle, !side.isEmpty());
        if (Double.isNaN(size)) {
            throw refusal.apply("which is no angle",
                    Cure.of("Minutes and seconds are under 60, and only the last has decimals."));
        }
        return sign.equals("-") || sign(side) < 0 ? -size : size;
    }

    private double size(Matcher angle, boolean lettered) {
        String degrees = angle.group(3);
        String minutes = angle.group(4);
        String seconds = angle.group(5);
        int packed = (degrees + ".").indexOf('.') - digits;
        // NMEA's 4430.25N and aviation's 443015N have a fixed number of digits.
        if (lettered && minutes == null && (packed == 2 || packed == 4)) {
            minutes = degrees.substring(digits, packed == 2 ? degrees.length() : digits + 2);
            seconds = packed == 2 ? null : degrees.substring(digits + 2);
            degrees = degrees.substring(0, digits);
        }
        return minutes == null ? Decimals.parse(degrees) : seconds == null
                ? join(Decimals.parse(degrees), Decimals.parse(minutes))
                : join(Decimals.parse(degrees), Decimals.parse(minutes), Decimals.parse(seconds));
    }

    /**
     * Degrees, minutes and perhaps seconds, none negative, as degrees; NaN unless they can be those. Exactly 60 is
     * taken, since programs round up to it. The result is rounded to 12 decimals, a tenth of a micrometre.
     */
    public static double join(double... parts) {
        double sum = 0;
        for (int i = parts.length - 1; i >= 0; i--) {
            if (parts[i] < 0 || i > 0 && parts[i] > 60 || sum > 0 && parts[i] != Math.rint(parts[i])) {
                return Double.NaN;
            }
            sum = parts[i] + sum / 60;
        }
        return Decimals.round(sum, 12);
    }

    private static String plain(String text) {
        String plain = Typography.plain(text).replace(',', '.').replace('º', '°').replace('˚', '°');
        plain = SECOND_MARK.matcher(MINUTE_MARK.matcher(plain).replaceAll("'")).replaceAll("\"");
        return DOTTED.matcher(BLANKS.matcher(plain).replaceAll(" ")).replaceFirst("$1 $2 $3");
    }
}
