package org.plumbline.survey.project;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

    /** This project with other edits. */
    public Project withEdits(Map<String, FlightEdits> changed) {
        return new Project(source, inputs, recipe, changed);
    }
}
