package org.plumbline.io.trajectory;

import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;

/**
 * A column of a Waypoint export, as its header has it.
 *
 * @param unit without its brackets; empty if there is none
 * @param end the character of the line after which the name ends, and so the values; 0 if they are not aligned
 */
record Heading(String name, String unit, int end) {
    private static final Pattern WORD = Pattern.compile("\\S+");
    private static final Pattern UNIT = Pattern.compile("\\([^)]*\\)|\\S+");
    private static final Pattern NO_UNIT = Pattern.compile(
            "(?i)Q|NS|GP|GL|BD|GA|QZ|SeqNum|Station|Description|Remarks|AmbStatus|iFlag|Update");

    /** The columns of a line of names and the line of units under it, which may be empty. */
    static List<Heading> of(String names, String units, Place place) {
        for (String separator : List.of(";", "\t", "|", ",")) {
            if (names.strip().contains(separator)) {
                String[] each = names.split(Pattern.quote(separator));
                String[] under = units.split(Pattern.quote(separator));
                return IntStream.range(0, each.length)
                        .mapToObj(i -> new Heading(bare(each[i]), i < under.length ? unitOf(under[i]) : "", 0))
                        .toList();
            }
        }
        List<MatchResult> words = WORD.matcher(names).results().toList();
        List<MatchResult> under = UNIT.matcher(units).results().toList();
        List<MatchResult> owners = owners(words, under, place);
        return words.stream().map(word -> new Heading(bare(word.group()),
                owners.contains(word) ? unitOf(under.get(owners.indexOf(word)).group()) : "", word.end())).toList();
    }

    /** The name of each unit. A column without one leaves only blanks, so counting is the second choice. */
    private static List<MatchResult> owners(List<MatchResult> words, List<MatchResult> units, Place place) {
        return Stream.of(above(words, units, (word, unit) -> word.end() == unit.end() || word.start() == unit.start()),
                words, words.stream().filter(word -> !NO_UNIT.matcher(word.group()).matches()).toList(),
                above(words, units, (word, unit) -> word.start() < unit.end() && unit.start() < word.end()))
                .filter(owners -> owners.size() == units.size()).findFirst().orElseThrow(() -> new BadInputException(
                        place, "The units do not stand under the columns' names.",
                        "Export it again, or put each unit under its name."));
    }

    /** For each unit the one name that it fits, where there is just one. */
    private static List<MatchResult> above(List<MatchResult> words, List<MatchResult> units,
            BiPredicate<MatchResult, MatchResult> fits) {
        return units.stream().map(unit -> words.stream().filter(word -> fits.test(word, unit)).toList())
                .filter(found -> found.size() == 1).map(List::getFirst).distinct().toList();
    }

    private static String bare(String text) {
        return text.replace('"', ' ').strip();
    }

    private static String unitOf(String text) {
        return bare(text).replaceAll("^\\((.*)\\)$", "$1").strip();
    }

    /** The unit's letters, digits and slashes, in lower case. */
    String plainUnit() {
        return unit.toLowerCase(Locale.ROOT).replace("+/-", "").replaceAll("\\(.*\\)|[^a-z0-9/°]", "");
    }
}
