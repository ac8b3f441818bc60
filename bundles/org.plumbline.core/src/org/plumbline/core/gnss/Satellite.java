package org.plumbline.core.gnss;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A satellite as RINEX names it.
 *
 * @param number from 1 to 99: the PRN, less 100 for SBAS and 192 for QZSS; the slot for GLONASS
 */
public record Satellite(Constellation system, int number) implements Comparable<Satellite> {
    /** One more than the highest {@link #index}. */
    public static final int COUNT = 100 * Constellation.values().length;

    /** Checks the number. */
    public Satellite {
        if (!isNumber(number)) {
            throw new IllegalArgumentException("No satellite has the number " + number);
        }
    }

    /** Whether a satellite can have that number. */
    public static boolean isNumber(int number) {
        return number >= 1 && number <= 99;
    }

    /** The satellite of a name such as {@code G07}, {@code G 7} or, for GPS, {@code 07}; if it is one. */
    public static Optional<Satellite> parse(String name) {
        String text = name.strip();
        boolean lettered = !text.isEmpty() && text.charAt(0) > '9';
        String digits = lettered ? text.substring(1).strip() : text;
        if (digits.isEmpty() || digits.length() > 2 || !digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return Optional.empty();
        }
        int number = Integer.parseInt(digits);
        return Constellation.of(lettered ? text.charAt(0) : 'G').filter(_ -> isNumber(number))
                .map(system -> new Satellite(system, number));
    }

    /** A small number of its own, for arrays. It may differ between releases. */
    public int index() {
        return 100 * system.ordinal() + number;
    }

    @Override
    public int compareTo(@Nullable Satellite other) {
        return Integer.compare(index(), Objects.requireNonNull(other).index());
    }

    @Override
    public String toString() {
        return system.letter() + (number < 10 ? "0" : "") + number;
    }
}
