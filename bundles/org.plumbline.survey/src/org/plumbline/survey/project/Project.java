package org.plumbline.survey.project;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.plumbline.survey.input.FlightEdits;
import org.plumbline.survey.input.SurveySource;
import org.plumbline.survey.recipe.Recipe;

/**
 * Everything from which a survey's results can be made again.
 *
 * @param inputs the files that the last results were made from
 * @param edits by the flight's name
 */
public record Project(SurveySource source, List<InputRecord> inputs, Recipe recipe, Map<String, FlightEdits> edits) {
    /** Copies the collections. */
    public Project {
        inputs = List.copyOf(inputs);
        edits = Collections.unmodifiableMap(new TreeMap<>(edits));
    }

    /** A project that has not been run or edited. */
    public static Project of(SurveySource source, Recipe recipe) {
        return new Project(source, List.of(), recipe, Map.of());
    }

    /** This project with another record of its inputs. */
    public Project withInputs(List<InputRecord> changed) {
        return new Project(source, changed, recipe, edits);
    }

    /** This project with another recipe. */
    public Project withRecipe(Recipe changed) {
        return new Project(source, inputs, changed, edits);
    }

    /** What the user has changed about a flight. */
    public FlightEdits editsOf(String flight) {
        return edits.getOrDefault(flight, FlightEdits.NONE);
    }

    /** This project with one flight's edits changed. */
    public Project edited(String flight, UnaryOperator<FlightEdits> change) {
        Map<String, FlightEdits> changed = new TreeMap<>(edits);
        changed.put(flight, change.apply(editsOf(flight)));
        changed.remove(flight, FlightEdits.NONE);
        return withEdits(changed);
    }

    /** This project with other edits. */
    public Project withEdits(Map<String, FlightEdits> changed) {
        return new Project(source, inputs, recipe, changed);
    }
}
