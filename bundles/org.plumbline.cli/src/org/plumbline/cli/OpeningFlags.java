package org.plumbline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.cli.workbench.Opening;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The options of {@code workbench} that say what to show of a project. */
final class OpeningFlags {
    private static final List<String> WITH_IMPORT = List.of("--import", "--screenshot", "--json");

    @Option(names = "--view", paramLabel = "NAME", description = "Bring a view to the front, by its title, as in "
            + "spectrum or misfit-map. A screenshot then shows only that. May be repeated.")
    private List<String> views = new ArrayList<>();

    @Option(names = "--line", paramLabel = "NAME", description = "The line to select in Processing.")
    private Optional<String> line = Optional.empty();

    @Option(names = "--step", paramLabel = "ID", description = "The step of the recipe to select, as in eotvos.")
    private Optional<String> step = Optional.empty();

    @Option(names = "--channel", paramLabel = "NAME", description = "A channel to plot in Profiles. May be repeated.")
    private List<String> channels = new ArrayList<>();

    @Option(names = "--compare", paramLabel = "B", description = "A project, table or grid for the Compare view.")
    private Optional<Path> comparison = Optional.empty();

    @Option(names = "--import", description = "Open the file in the import wizard.")
    private boolean importing;

    Opening opening(Optional<Path> project, ParseResult given) {
        Opening opening = new Opening(List.copyOf(views), line, step, List.copyOf(channels), comparison, importing);
        if (project.isEmpty() && !opening.equals(Opening.USUAL)) {
            throw new BadInputException(Place.NOWHERE, "There is nothing to show.", "Name a project or a file.");
        }
        Optional<String> unused = given.matchedOptions().stream().map(OptionSpec::longestName)
                .filter(name -> importing && !WITH_IMPORT.contains(name)).findFirst();
        if (unused.isPresent()) {
            throw new BadInputException(new Place("--import", 0), "The wizard starts from the file alone.",
                    "Leave out " + unused.get() + ".");
        }
        if (step.isPresent() && !channels.isEmpty()) {
            throw new BadInputException(new Place("--channel", 0), "Profiles shows either a step or channels.",
                    "Leave out --step or --channel.");
        }
        return opening;
    }
}
