package org.plumbline.core.extension;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.Decimals;

/**
 * One thing that a user can set on a step, filter or command: its name, type, unit, range, default and a line of help.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
    /** The text of an optional number that is left for the step to find. */
    public static final String AUTO = "auto";

    /** What kind of value a parameter takes. Later releases may add kinds. */
    public enum Kind {
        /** See {@link Parameter#number}. */
        NUMBER,
        /** See {@link Parameter#optionalNumber}. */
        OPTIONAL_NUMBER,
        /** See {@link Parameter#integer}. */
        INTEGER,
        /** See {@link Parameter#flag}. */
        FLAG,
        /** See {@link Parameter#choice}. */
        CHOICE,
        /** See {@link Parameter#filter}. */
        FILTER,
        /** See {@link Parameter#ellipsoid}. */
        ELLIPSOID,
        /** See {@link Parameter#file}. */
        FILE
    }

    private record Range(Unit unit, double min, double max) {
        static final Range NONE = new Range(Unit.NONE, Double.NaN, Double.NaN);
    }

    private final String name;
    private final Kind kind;
    private final Range range;
    private final List<String> choices;
    private final String defaultText;
    private final String help;
    private final BiFunction<String, Extensions, T> value;

    private Parameter(String name, Kind kind, Range range, List<String> choices, String defaultText, String help,
            BiFunction<String, Extensions, T> value) {
        if (!name.matches("[a-z][a-z0-9_]*") || name.equals("id") || name.equals("enabled")) {
            throw new IllegalArgumentException("'" + name + "' cannot name a parameter");
        }
        double usual = Decimals.parse(defaultText);
        if (range != Range.NONE && !(range.min() <= range.max()
                && (kind == Kind.OPTIONAL_NUMBER || usual >= range.min() && usual <= range.max()))) {
            throw new IllegalArgumentException("The range of " + name + " is empty, or does not hold its default");
        }
        this.name = name;
        this.kind = kind;
        this.range = range;
        this.choices = choices;
        this.defaultText = defaultText;
        this.help = help;
        this.value = value;
    }

    /** A number from {@code min} to {@code max}, both included. */
    public static Parameter<Double> number(String name, Unit unit, double byDefault, double min, double max,
            String help) {
        return new Parameter<>(name, Kind.NUMBER, new Range(unit, min, max), List.of(), Decimals.plain(byDefault), help,
                (text, _) -> Double.valueOf(text));
    }

    /** A number that the step finds for itself unless the user gives it. */
    public static Parameter<OptionalDouble> optionalNumber(String name, Unit unit, double min, double max,
            String help) {
        return new Parameter<>(name, Kind.OPTIONAL_NUMBER, new Range(unit, min, max), List.of(), AUTO, help,
                (text, _) -> text.equals(AUTO) ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text)));
    }

    /** A whole number from {@code min} to {@code max}, both included. */
    public static Parameter<Integer> integer(String name, int byDefault, int min, int max, String help) {
        return new Parameter<>(name, Kind.INTEGER, new Range(Unit.NONE, min, max), List.of(),
                Integer.toString(byDefault), help, (text, _) -> Integer.valueOf(text));
    }

    /** True or false. */
    public static Parameter<Boolean> flag(String name, boolean byDefault, String help) {
        return new Parameter<>(name, Kind.FLAG, Range.NONE, List.of("true", "false"), Boolean.toString(byDefault), help,
                (text, _) -> Boolean.valueOf(text));
    }

    /** One of an enum's constants. Users write them in lower case, with hyphens for underscores. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, E byDefault, String help) {
        List<E> constants = List.of(byDefault.getDeclaringClass().getEnumConstants());
        List<String> words = constants.stream()
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-')).toList();
        return new Parameter<>(name, Kind.CHOICE, Range.NONE, words, words.get(byDefault.ordinal()), help,
                (text, _) -> constants.get(words.indexOf(text)));
    }

    /** Any installed filter. Its own parameters join the step's, so a step has at most one of these. */
    public static Parameter<Filter> filter(String name, String byDefault, String help) {
        return new Parameter<>(name, Kind.FILTER, Range.NONE, List.of(), byDefault, help,
                (text, extensions) -> CheckedFilter.of(text, extensions.filters()));
    }

    /** Any installed ellipsoid, or the user's own four constants. */
    public static Parameter<Ellipsoid> ellipsoid(String name, String byDefault, String help) {
        return new Parameter<>(name, Kind.ELLIPSOID, Range.NONE, List.of(), byDefault, help,
                (text, extensions) -> OwnEllipsoid.parse(text)
                        .orElseGet(() -> extensions.ellipsoids().get(text, Place.NOWHERE)));
    }

    /** A file; none by default. A project stores its path relative to itself, and records its checksum. */
    public static Parameter<Optional<Path>> file(String name, String help) {
        return new Parameter<>(name, Kind.FILE, Range.NONE, List.of(), "", help,
                (text, _) -> text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text)));
    }

    /** Lower-case letters, digits and underscores. */
    public String name() {
        return name;
    }

    /** What kind of value it takes. */
    public Kind kind() {
        return kind;
    }

    /** The unit of a number. */
    public Unit unit() {
        return range.unit();
    }

    /** The least value of a number; otherwise NaN. */
    public double min() {
        return range.min();
    }

    /** The greatest value of a number; otherwise NaN. */
    public double max() {
        return range.max();
    }

    /** The default, as a user would write it. */
    public String defaultText() {
        return defaultText;
    }

    /** One line. */
    public String help() {
        return help;
    }

    /** The words that it takes; none for a number. */
    public List<String> choices(Extensions extensions) {
        return switch (kind) {
            case FILTER -> extensions.filters().ids();
            case ELLIPSOID -> extensions.ellipsoids().ids();
            default -> choices;
        };
    }

    /** What it takes, in words: {@code 1 to 3600 s}. */
    public String describeValues(Extensions extensions) {
        if (Double.isNaN(min())) {
            return kind == Kind.FILE ? "a file"
                    : String.join(", ", choices(extensions)) + (kind == Kind.ELLIPSOID ? OwnEllipsoid.SYNTAX : "");
        }
        String span = (Decimals.plain(min()) + " to " + Decimals.plain(max()) + " " + unit()).strip();
        return kind == Kind.OPTIONAL_NUMBER ? span + ", or " + AUTO : span;
    }

    /** The one spelling of a value that is stored; empty if this parameter does not take the value. */
    Optional<String> normalise(String written, Extensions extensions) {
        if (kind == Kind.FILE) {
            return Optional.of(written).filter(path -> path.indexOf(0) < 0);
        }
        String text = written.strip().toLowerCase(Locale.ROOT);
        if (kind == Kind.ELLIPSOID && OwnEllipsoid.parse(text).isPresent()) {
            return Optional.of(text.replace(" ", ""));
        }
        if (choices(extensions).contains(text) || kind == Kind.OPTIONAL_NUMBER && text.equals(AUTO)) {
            return Optional.of(text);
        }
        double number = Decimals.parse(text);
        boolean fits = number >= min() && number <= max() && (kind != Kind.INTEGER || number == Math.rint(number));
        return fits ? Optional.of(Decimals.plain(number)) : Optional.empty();
    }

    T valueOf(String normalised, Extensions extensions) {
        return value.apply(normalised, extensions);
    }
}
