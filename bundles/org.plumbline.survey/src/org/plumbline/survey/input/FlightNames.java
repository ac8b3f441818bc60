package org.plumbline.survey.input;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ways in which people write a flight's name. {@code f01}, {@code F1} and {@code Flight 1} have one key.
 *
 * @param known the keys of the flights that a survey's metadata names
 */
record FlightNames(Set<String> known) {
    /** Whatever the letter case, and with f2 before f10. */
    static final Comparator<String> ORDER =
            Comparator.comparing(FlightNames::padded).thenComparing(Comparator.naturalOrder());

    private static final String NUMBER = "0*(\\d{1,3}[a-z]?)";
    private static final Pattern WHOLE = Pattern.compile("(?:f|flt|flight|)[ _#-]*" + NUMBER);
    private static final Pattern WITHIN = Pattern.compile("(?<!\\p{L})(?:f|flt|flight)[ _#-]?" + NUMBER
            + "(?![\\p{L}\\d])");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** In lower case, and with accents as one character: macOS stores them as two. */
    static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** What all spellings of a name have in common. */
    static String key(String name) {
        Matcher match = WHOLE.matcher(plain(name));
        return match.matches() ? "f" + match.group(1) : plain(name);
    }

    /** The key of the numbered flight in a name such as {@code 2026-05-07_F01.dat}, if there is just one. */
    static Optional<String> numberIn(String name) {
        return only(WITHIN.matcher(plain(name)).results().map(match -> "f" + match.group(1)));
    }

    /** The key of the one flight that the name of a file or folder tells of. */
    Optional<String> in(String name) {
        String plain = plain(name);
        // f01a and f01b are parts of f01, unless they are flights themselves.
        return known.contains(plain) ? Optional.of(plain) : numberIn(name).map(key -> {
            String whole = key.replaceFirst("[a-z]$", "");
            return !known.contains(key) && known.contains(whole) ? whole : key;
        }).or(() -> only(known.stream().filter(key -> !WHOLE.matcher(key).matches() && Pattern.compile(
                "(?<![\\p{L}\\d])" + Pattern.quote(key) + "(?![\\p{L}\\d])").matcher(plain).find())));
    }

    /** The key in a file's name, or else in that of the nearest folder between it and the root. */
    Optional<String> of(Path file, Path root) {
        Path below = root.relativize(file);
        return IntStream.range(0, below.getNameCount()).mapToObj(i -> below.getName(below.getNameCount() - 1 - i))
                .flatMap(name -> in(name.toString()).stream()).findFirst();
    }

    /** How a flight is called that has no folder to be named after. */
    static String nameOf(String key) {
        return key.replaceFirst("^f(\\d[a-z]?)$", "f0$1");
    }

    private static Optional<String> only(Stream<String> keys) {
        List<String> found = keys.distinct().toList();
        return found.size() == 1 ? Optional.of(found.getFirst()) : Optional.empty();
    }

    private static String padded(String name) {
        return DIGITS.matcher(plain(name))
                .replaceAll(digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group());
    }
}
