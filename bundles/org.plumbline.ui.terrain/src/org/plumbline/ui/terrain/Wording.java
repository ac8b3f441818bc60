package org.plumbline.ui.terrain;

import java.util.List;
import java.util.Map;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;

/** The engine's cures name the command line's options; here they name the controls. */
final class Wording {
    private static final List<Map.Entry<String, String>> CONTROLS =
            List.of(Map.entry(" with --dem(?= FILE|,)( FILE)?", ""),
            Map.entry("give --radius (\\d+)km", "set Radius to $1"),
            Map.entry("give --dry (\\w+)", "set Dry land to $1"),
            Map.entry("([Gg])ive --filter-as", "$1ive plumbline terrain --filter-as"),
            Map.entry("--tolerance (\\d+)", "tolerance = $1 under [terrain] in the project's file"),
            Map.entry("--radius", "the radius"), Map.entry("(give )?--under (\\w+)", "set Underground to $2"),
            Map.entry("Leave out set Underground to drape", "Change Underground"),
            Map.entry("with --geoid GRID", "under Geoid"), Map.entry("([Gg]ive) --geoid", "$1 a Geoid"),
            Map.entry("give --dem-heights ellipsoidal", "set Heights to ellipsoidal"),
            Map.entry("--cell", "cell"), Map.entry("--method ", "the method "));

    private Wording() {
    }

    static Problem of(Problem problem) {
        String message = problem.message();
        for (Map.Entry<String, String> control : CONTROLS) {
            message = message.replaceAll(control.getKey(), control.getValue());
        }
        return new Problem(problem.severity(), problem.place(), message);
    }

    /** The message, after the file that it is about. */
    static String sentence(Problem problem) {
        return problem.place().equals(Place.NOWHERE) ? problem.message() : problem.place() + ": " + problem.message();
    }
}
