package org.plumbline.survey.position;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a receiver is called, and its coordinates are kept under.
 *
 * @param ofMarker whether that is its marker's name. If it has none, or shares it, it is its first file's
 */
public record StationName(String text, boolean ofMarker) {
    /** Whether a name is what the user wrote, with {@code *} for any text and in any case. */
    public static boolean matches(String pattern, String name) {
        return Pattern.compile(Stream.of(pattern.split("\\*", -1)).map(Pattern::quote)
                .collect(Collectors.joining(".*")),
                Pattern.CASE_INSENSITIVE | Pattern.DOTALL).matcher(name).matches();
    }
}
