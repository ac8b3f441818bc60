package org.plumbline.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes the shells' completion scripts. Picocli's own script takes any word for a subcommand, such as a folder named
 * {@code report}, and gives zsh no descriptions.
 */
final class Completions {
    private Completions() {
    }

    static String bash(Grammar top) {
        return String.format(Locale.ROOT, """
                # Bash completion for plumbline. Where it offers nothing, Bash offers files.
                _plumbline() {
                    local IFS=$' \\t\\n' word=$2 before=$3 command='' options='' words='' i
                    [[ $before == = ]] && before=${COMP_WORDS[COMP_CWORD - 2]}
                    for ((i = 1; i < COMP_CWORD; i++)); do
                        case $command/${COMP_WORDS[i]} in
                            %s) command+=/${COMP_WORDS[i]} ;;
                            *) break ;;
                        esac
                    done
                    case "$command $before" in
                %s    esac
                    [[ $word == -* ]] && words=$options
                    COMPREPLY=($(compgen -W "$words" -- "$word"))
                }
                complete -o default -F _plumbline plumbline
                """, join(top.all().skip(1).map(Completions::path), "|"),
                join(top.all().flatMap(Completions::bashCases).map(line -> "        " + line + " ;;\n"), ""));
    }

    private static Stream<String> bashCases(Grammar command) {
        Stream<String> words = Stream.concat(command.operands().stream(),
                command.subcommands().stream().map(subcommand -> subcommand.words().getLast()));
        return Stream.concat(command.flags().stream().filter(Grammar.Flag::takesValue).map(
                flag -> String.format(Locale.ROOT, "'%s %s') words='%s'", path(command), flag.name(), String.join(" ",
                flag.values()))),
                Stream.of(String.format(Locale.ROOT, "'%s '*) options='%s' words='%s'", path(command),
                        join(command.flags().stream().map(Grammar.Flag::name), " "), join(words, " "))));
    }

    static String zsh(Grammar top) {
        return String.format(Locale.ROOT, """
                #compdef plumbline
                _plumbline() {
                    local command=''
                    while ((CURRENT > 2)); do
                        case $command/$words[2] in
                            %s) command+=/$words[2] ;;
                            *) break ;;
                        esac
                        shift words
                        ((CURRENT--))
                    done
                    case $command in
                %s    esac
                }
                # As a file on fpath this is the function's first call. Otherwise it is being read from .zshrc.
                if [[ $funcstack[1] == _plumbline ]]; then _plumbline "$@"; else compdef _plumbline plumbline; fi
                """, join(top.all().skip(1).map(Completions::path), "|"),
                join(top.all().map(Completions::zshCase), ""));
    }

    private static String zshCase(Grammar command) {
        Stream<String> flags = command.flags().stream().map(flag -> "*" + flag.name()
                + (flag.takesValue() && flag.name().startsWith("--") ? "=" : "")
                + "[" + flag.help().replaceAll("[\\[\\]\\\\]", "\\\\$0") + "]"
                + (flag.takesValue() ? ":value:" + zshAction(flag.values()) : ""));
        String subcommands = join(command.subcommands().stream().map(subcommand -> subcommand.words().getLast() + "\\:"
                + quoted(subcommand.help().replace("\\", "\\\\"))), " ");
        String operands = subcommands.isEmpty() ? "*:operand:" + zshAction(command.operands())
                : "1:command:((" + subcommands + "))";
        return "        '" + path(command) + "') _arguments -S : "
                + join(Stream.concat(flags, Stream.of(operands)).map(Completions::quoted), " \\\n            ")
                + " ;;\n";
    }

    private static String zshAction(List<String> values) {
        return values.isEmpty() ? "_files" : "(" + String.join(" ", values) + ")";
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }

    private static String path(Grammar command) {
        return join(command.words().stream().map(word -> "/" + word), "");
    }

    private static String join(Stream<String> parts, String separator) {
        return parts.collect(Collectors.joining(separator));
    }
}
