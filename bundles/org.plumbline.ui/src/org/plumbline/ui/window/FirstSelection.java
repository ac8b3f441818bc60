package org.plumbline.ui.window;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.plumbline.cli.workbench.Opening;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Channel;
import org.plumbline.core.words.Spelling;
import org.plumbline.ui.Results;
import org.plumbline.ui.Selection;
import org.plumbline.ui.Workspace;

/** Selects the line, step and channels that the command line names, once the flights say which there are. */
public final class FirstSelection {
    private final Opening opening;
    private final Workspace workspace;
    private final Consumer<BadInputException> refuse;
    private boolean waiting;

    /** A name that the project lacks goes to {@code refuse}, and nothing is selected. */
    public FirstSelection(Opening opening, Workspace workspace, Consumer<BadInputException> refuse) {
        this.opening = opening;
        this.workspace = workspace;
        this.refuse = refuse;
        waiting = opening.line().isPresent() || opening.step().isPresent() || !opening.channels().isEmpty();
    }

    /** Call it after each change of the workspace. */
    public void selectIfComputed() {
        if (!waiting || workspace.results().all().isEmpty()) {
            return;
        }
        waiting = false;
        try {
            workspace.select(selection());
        } catch (BadInputException e) {
            refuse.accept(e);
        }
    }

    private Selection selection() {
        Selection place = opening.line().map(this::atLine).orElse(workspace.selection());
        if (opening.step().isPresent()) {
            List<String> steps = workspace.project().orElseThrow().recipe().steps().stream().map(step -> step.id())
                    .toList();
            require("step", opening.step().get(), steps);
            return place.atStep(steps.indexOf(opening.step().get()));
        }
        List<String> channels = workspace.results().ordered().stream().flatMap(entry -> entry.overview().stream())
                .flatMap(flight -> flight.samples().channels().stream()).map(Channel::name).distinct().toList();
        opening.channels().forEach(channel -> require("channel", channel, channels));
        return opening.channels().isEmpty() ? place : place.showing(opening.channels());
    }

    private Selection atLine(String line) {
        List<Results.Entry> flights = workspace.results().ordered();
        require("line", line, flights.stream().flatMap(flight -> linesOf(flight).stream()).toList());
        Optional<Results.Entry> flown = flights.stream().filter(flight -> linesOf(flight).contains(line)).findFirst();
        return workspace.selection().at(flown.orElseThrow().outcome().name(), line);
    }

    private static List<String> linesOf(Results.Entry flight) {
        return flight.overview().stream().flatMap(overview -> overview.lines().stream()).map(line -> line.name())
                .toList();
    }

    private static void require(String kind, String name, List<String> known) {
        if (!known.contains(name)) {
            throw new BadInputException(new Place("--" + kind, 0), "The project has no " + kind + " '" + name + "'.",
                    known.isEmpty() ? "Leave out --" + kind + "." : Spelling.offer(name, known));
        }
    }
}
