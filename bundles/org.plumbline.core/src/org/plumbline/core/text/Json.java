package org.plumbline.core.text;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Values as JSON. */
public final class Json {
    private Json() {
    }

    /** A string, which is also a valid basic string of TOML. */
    public static String string(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (char c : text.toCharArray()) {
            if (Character.isISOControl(c)) {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return json.append('"').toString();
    }

    /** Maps, lists, numbers and booleans as themselves, NaN as null, and anything else as a string. */
    public static String of(Object value) {
        return switch (value) {
            case Map<?, ?> map -> map.entrySet().stream().map(entry -> string(String.valueOf(entry.getKey())) + ": "
                    + of(Objects.requireNonNull(entry.getValue()))).collect(Collectors.joining(", ", "{", "}"));
            case List<?> list -> list.stream().map(item -> of(Objects.requireNonNull(item)))
                    .collect(Collectors.joining(", ", "[", "]"));
            case Double number -> number.isNaN() || number.isInfinite() ? "null" : Decimals.plain(number);
            case Integer _, Long _, Boolean _ -> value.toString();
            default -> string(value.toString());
        };
    }
}
