package org.plumbline.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What may follow a command on the command line. Plug-ins name commands too, so a word that a shell would have to quote
 * is left out.
 *
 * @param words the subcommands that lead here; none for the top command
 * @param operands the values that its operands may have; none where they are free, as the names of files are
 */
record Grammar(List<String> words, String help, List<Flag> flags, List<String> operands, List<Grammar> subcommands) {
    /** One name of an option. It has no {@code values} where it takes none, or any. */
    record Flag(String name, String help, boolean takesValue, List<String> values) {
    }

    static Grammar of(CommandSpec top) {
        return of(top, List.of());
    }

    private static Grammar of(CommandSpec command, List<String> words) {
        List<Flag> flags = command.options().stream().filter(option -> !option.hidden())
                .flatMap(option -> Stream.of(option.names()).filter(Grammar::isPlain).map(name -> new Flag(name,
                        firstSentence(option.description()), option.arity().min() > 0, values(option)))).toList();
        List<String> operands = command.helpCommand() ? names(command.parent())
                : command.positionalParameters().stream().flatMap(operand -> values(operand).stream()).toList();
        return new Grammar(words, firstSentence(command.usageMessage().description()), flags, operands,
                names(command).stream().map(name -> of(Objects.requireNonNull(command.subcommands().get(name))
                        .getCommandSpec(), Stream.concat(words.stream(), Stream.of(name)).toList())).toList());
    }

    /** This command and all below it. */
    Stream<Grammar> all() {
        return Stream.concat(Stream.of(this), subcommands.stream().flatMap(Grammar::all));
    }

    private static List<String> names(CommandSpec command) {
        return command.subcommands().entrySet().stream()
                .filter(entry -> !entry.getValue().getCommandSpec().usageMessage().hidden()).map(Map.Entry::getKey)
                .filter(Grammar::isPlain).toList();
    }

    private static List<String> values(ArgSpec argument) {
        List<String> values = new ArrayList<>();
        Iterable<String> candidates = argument.completionCandidates();
        if (candidates != null) {
            boolean anyCase = Stream.of(argument.auxiliaryTypes()).anyMatch(Class::isEnum);
            candidates.forEach(value -> values.add(anyCase ? value.toLowerCase(Locale.ROOT) : value));
        }
        return values.stream().filter(Grammar::isPlain).toList();
    }

    private static boolean isPlain(String word) {
        return word.matches("[\\w.-]+");
    }

    private static String firstSentence(String[] description) {
        return String.join(" ", description).replaceAll("(%n|\\s)+", " ").replace("%%", "%")
                .replaceFirst("\\.( .*)?$", "");
    }
}
