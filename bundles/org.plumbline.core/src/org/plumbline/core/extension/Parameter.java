package org.plumbline.core.extension;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;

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
        FILE,
        /** See {@link Parameter#text}. */
        TEXT,
        /** See {@link Parameter#terrainMethod}. */
        TERRAIN_METHOD,
        /** See {@link Parameter#texts}. */
        TEXTS,
        /** See {@link Parameter#files}. */
        FILES,
        /** See {@link Parameter#rows}. */
        ROWS;

        /** Whether it takes any number of items. See {@link Settings#items}. */
        public boolean isList() {
            return this == TEXTS || this == FILES || this == ROWS;
        }
    }

    /** Between the items of a list, as it is held. */
    static final String BETWEEN_ITEMS = "\n";
    private static final String BETWEEN_CELLS = "\t";

    private static final double FAR = 1e9;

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
    private List<Parameter<?>> columns = List.of();
    private Optional<Predicate<String>> isWord = Optional.empty();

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
        return optionalNumber(name, new Range(unit, min, max), AUTO, help);
    }

    /** A number that the step finds for itself if the user gives {@link #AUTO}. */
    public static Parameter<OptionalDouble> optionalNumber(String name, Unit unit, double byDefault, double min,
            double max, String help) {
        return optionalNumber(name, new Range(unit, min, max), Decimals.plain(byDefault), help);
    }

    private static Parameter<OptionalDouble> optionalNumber(String name, Range range, String byDefault, String help) {
        return new Parameter<>(name, Kind.OPTIONAL_NUMBER, range, List.of(), byDefault, help,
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

    /** One line of text, such as a channel's name; empty by default. */
    public static Parameter<String> text(String name, String help) {
        return new Parameter<>(name, Kind.TEXT, Range.NONE, List.of(), "", help, (text, _) -> text);
    }

    /** Any installed terrain method. */
    public static Parameter<TerrainMethod> terrainMethod(String name, String byDefault, String help) {
        return new Parameter<>(name, Kind.TERRAIN_METHOD, Range.NONE, List.of(), byDefault, help,
                (text, extensions) -> extensions.terrainMethods().get(text, Place.NOWHERE));
    }

    /** Any number of texts, such as the names of lines; none by default. */
    public static Parameter<List<String>> texts(String name, String help) {
        return new Parameter<>(name, Kind.TEXTS, Range.NONE, List.of(), "", help, (text, _) -> itemsOf(text));
    }

    /** Any number of files or folders; none by default. A project stores their paths relative to itself. */
    public static Parameter<List<Path>> files(String name, String help) {
        return new Parameter<>(name, Kind.FILES, Range.NONE, List.of(), "", help,
                (text, _) -> itemsOf(text).stream().map(Path::of).toList());
    }

    /** The same, where the items that pass a test are words of the step's own, such as {@code all}, and no paths. */
    public static Parameter<List<String>> filesOrWords(String name, Predicate<String> isWord, String help) {
        Parameter<List<String>> parameter = new Parameter<>(name, Kind.FILES, Range.NONE, List.of(), "", help,
                (text, _) -> itemsOf(text));
        parameter.isWord = Optional.of(isWord);
        return parameter;
    }

    /** Any number of rows, each with the text of a cell for each column; none by default. See {@link #row}. */
    public static Parameter<List<List<String>>> rows(String name, List<Parameter<?>> columns, String help) {
        Parameter<List<List<String>>> parameter = new Parameter<>(name, Kind.ROWS, Range.NONE, List.of(), "", help,
                (text, _) -> itemsOf(text).stream().map(Parameter::cellsOf).toList());
        parameter.columns = List.copyOf(columns);
        return parameter;
    }

    /** Some cells as one item of {@link #rows}. */
    public static String row(List<String> cells) {
        return String.join(BETWEEN_CELLS, cells);
    }

    /** Undoes {@link #row}. */
    public static List<String> cellsOf(String row) {
        return List.of(row.split(BETWEEN_CELLS, -1));
    }

    static List<String> itemsOf(String text) {
        return text.lines().toList();
    }

    /** Those of {@link #rows}; otherwise none. */
    public List<Parameter<?>> columns() {
        return columns;
    }

    /** Whether it is one of {@link #filesOrWords}. */
    public boolean takesWords() {
        return isWord.isPresent();
    }

    /** Whether a value, or an item of a list, is the name of a file. */
    public boolean namesFile(String item) {
        return (kind == Kind.FILE || kind == Kind.FILES) && !item.isEmpty() && isWord.filter(word -> word.test(item))
                .isEmpty();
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
            case TERRAIN_METHOD -> extensions.terrainMethods().ids();
            default -> choices;
        };
    }

    /** What it takes, in words: {@code 1 to 3600 s}. */
    public String describeValues(Extensions extensions) {
        if (Double.isNaN(min())) {
            return switch (kind) {
                case FILE -> "a file";
                case FILES -> "files";
                case TEXT -> "text";
                case TEXTS -> "a list of names";
                case ROWS -> "rows of " + columns.stream().map(Parameter::name).collect(Collectors.joining(", "));
                case ELLIPSOID -> String.join(", ", choices(extensions)) + OwnEllipsoid.SYNTAX;
                default -> String.join(", ", choices(extensions));
            };
        }
        return kind == Kind.OPTIONAL_NUMBER ? span() + ", or " + AUTO : span();
    }

    /** A limit that only keeps the arithmetic finite tells a user nothing. */
    private String span() {
        if (max() < FAR || min() > 1 / FAR || !unit().equals(Unit.NONE)) {
            return (Decimals.plain(min()) + " to " + Decimals.plain(max()) + " " + unit()).strip();
        }
        if (min() <= -FAR) {
            return "a number";
        }
        return min() > 0 ? "a number above 0" : Decimals.plain(min()) + " or more";
    }

    /** The one spelling of a value, or of a list's item, that is stored; empty if it is not taken. */
    Optional<String> normalise(String written, Extensions extensions) {
        return switch (kind) {
            case FILE -> Optional.of(written).filter(path -> path.indexOf(0) < 0);
            case TEXT -> Optional.of(written).filter(text -> text.matches("\\P{Cc}*"));
            case TEXTS, FILES -> Optional.of(written).filter(text -> text.matches("\\P{Cc}+"));
            case ROWS -> Optional.of(written).filter(row -> isRow(cellsOf(row), extensions));
            case TERRAIN_METHOD -> method(written.strip().toLowerCase(Locale.ROOT), extensions);
            default -> wordOrNumber(written.strip().toLowerCase(Locale.ROOT), extensions);
        };
    }

    private boolean isRow(List<String> cells, Extensions extensions) {
        return cells.size() == columns.size() && IntStream.range(0, cells.size())
                .allMatch(at -> columns.get(at).normalise(cells.get(at), extensions).isPresent());
    }

    /** Projects may spell a method without its hyphens, or as {@code default}. */
    private Optional<String> method(String word, Extensions extensions) {
        String wanted = word.equals("default") ? defaultText : word;
        List<String> ids = choices(extensions);
        return ids.contains(wanted) ? Optional.of(wanted)
                : ids.stream().filter(id -> id.replace("-", "").equals(wanted)).findFirst();
    }

    private Optional<String> wordOrNumber(String text, Extensions extensions) {
        if (kind == Kind.ELLIPSOID && OwnEllipsoid.parse(text).isPresent()) {
            return Optional.of(text.replace(" ", ""));
        }
        if (choices(extensions).contains(text) || kind == Kind.OPTIONAL_NUMBER && text.equals(AUTO)) {
            return Optional.of(text);
        }
        double number = unit().equals(Unit.METRE) ? metres(text) : Decimals.parse(text);
        boolean fits = number >= min() && number <= max() && (kind != Kind.INTEGER || number == Math.rint(number));
        return fits ? Optional.of(Decimals.plain(number)) : Optional.empty();
    }

    /** A length may end in its unit: {@code 25000}, {@code 25000m} or {@code 25 km}. */
    private static double metres(String text) {
        double number = Decimals.parse(text.replaceFirst("\\s*k?m$", ""));
        return text.endsWith("km") ? Decimals.round(1000 * number, 6) : number;
    }

    T valueOf(String normalised, Extensions extensions) {
        return value.apply(normalised, extensions);
    }
}
