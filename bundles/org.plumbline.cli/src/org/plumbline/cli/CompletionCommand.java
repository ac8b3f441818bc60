package org.plumbline.cli;

import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code plumbline completion}. */
@Command(name = "completion", description = "Print the script that lets a shell complete commands and options.",
        footer = {"%nIn ~/.bashrc:                 eval \"$(plumbline completion bash)\"",
            "In ~/.zshrc, after compinit:  eval \"$(plumbline completion zsh)\""})
final class CompletionCommand implements Callable<Integer> {
    enum Shell { BASH, ZSH }

    private final Console console;
    private final Supplier<CommandLine> everything;

    @Parameters(paramLabel = "SHELL", description = "bash or zsh.")
    private Shell shell = Shell.BASH;

    CompletionCommand(Console console, Supplier<CommandLine> everything) {
        this.console = console;
        this.everything = everything;
    }

    @Override
    public Integer call() {
        Grammar top = Grammar.of(everything.get().getCommandSpec());
        console.result((shell == Shell.BASH ? Completions.bash(top) : Completions.zsh(top)).strip());
        return Console.DONE;
    }
}
