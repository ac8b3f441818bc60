package org.plumbline.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Labels;
import org.plumbline.crossover.Choices;
import org.plumbline.crossover.CrossoverStep;
import org.plumbline.project.flights.FlightOutcome;
import org.plumbline.project.session.FlightRows;

/** The final lines, flight by flight, for the views that follow the selected flight. */
public final class FinalLines {
    private record Query(SurveyQuery survey, boolean points) {
    }

    private final Workspace workspace;
    private final Request<Query, Map<String, FlightRows>> request;

    private FinalLines(Workspace workspace) {
        this.workspace = workspace;
        request = new Request<>(workspace, "Making the final lines",
                () -> workspace.survey().filter(_ -> hasSteps()).map(survey -> new Query(survey, arePoints())),
                (query, progress) -> FlightRows.split(query.survey.finalLines(progress).value(),
                        query.survey.flights(), query.points));
    }

    /** Those of a window. */
    public static FinalLines of(Workspace workspace) {
        return workspace.shared(FinalLines.class, FinalLines::new);
    }

    /** How lines are levelled, and which are left out, for a map's caption. It is empty if neither was done. */
    public static String adjustments(Table lines) {
        Map<String, String> facts = lines.facts();
        List<String> sentences = new ArrayList<>();
        String fitted = facts.getOrDefault(CrossoverStep.LEVELLING, Choices.Level.NONE.toString());
        if (!fitted.equals(Choices.Level.NONE.toString())) {
            sentences.add("Levelled: " + Labels.choice("level", fitted).toLowerCase(Locale.ROOT) + ".");
        }
        if (facts.containsKey(CrossoverStep.EXCLUDED_LINES)) {
            sentences.add("Excluded: " + facts.get(CrossoverStep.EXCLUDED_LINES) + ".");
        }
        return String.join(" ", sentences);
    }

    /** Whether any survey step is on. If none is, a flight's own lines are final, and wait for no other flight. */
    public boolean hasSteps() {
        return workspace.project().filter(project -> !project.surveySteps().enabled().isEmpty()).isPresent();
    }

    private boolean arePoints() {
        return workspace.project().filter(project -> project.recipe().isPointwise()).isPresent();
    }

    /** The request for them, with its progress and problems. */
    public Request<?, ?> request() {
        return request;
    }

    /** A flight's rows, if it has results and they are ready. Otherwise they are asked for. */
    public Optional<FlightRows> rowsOf(String flight) {
        if (hasSteps()) {
            return request.ask().map(flights -> flights.get(flight));
        }
        return workspace.results().entry(flight).filter(_ -> workspace.hasCurrentResults())
                .map(Results.Entry::outcome).filter(FlightOutcome.Done.class::isInstance)
                .map(FlightOutcome.Done.class::cast)
                .map(done -> new FlightRows(done.lines(), arePoints() || done.isDelivered()));
    }
}
