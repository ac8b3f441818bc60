package org.plumbline.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.plumbline.core.extension.Extensions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plumbline list}. */
@Command(name = "list", description = "List the installed extensions, with their parameters.")
final class ListCommand implements Callable<Integer> {
    /** The extension points. */
    enum Kind { STEPS, FILTERS, ELLIPSOIDS, READERS, GRIDS, WRITERS, TERRAIN }

    private final Console console;
    private final Extensions extensions;

    @Parameters(paramLabel = "KIND",
            description = "steps, filters, ellipsoids, readers, grids (their readers), writers (of tables, grids "
                    + "and observations) or terrain (its methods). Default: all.")
    private List<Kind> kinds = new ArrayList<>();

    @Option(names = "--markdown", description = "Print Markdown, as in the manual's reference page.")
    private boolean markdown;

    ListCommand(Console console, Extensions extensions) {
        this.console = console;
        this.extensions = extensions;
    }

    @Override
    public Integer call() {
        Reference reference = new Reference(extensions);
        String pages = (kinds.isEmpty() ? List.of(Kind.values()) : kinds).stream()
                .map(markdown ? reference::markdown : reference::text).collect(Collectors.joining("\n"));
        console.result((markdown ? Reference.MARKDOWN_TITLE : "") + pages.strip());
        return Console.DONE;
    }
}
