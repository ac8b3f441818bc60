package org.plumbline.survey;

import java.util.List;
import java.util.Map;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.text.Decimals;
import org.plumbline.survey.recipe.RecipeRun;

/** Turns points at the end of their recipe into a result: every row and column of the input, and what was added. */
public final class PointRows {
    /** Facts that say how a table was reduced. */
    private static final List<String> PROVENANCE =
            List.of(Names.METHOD, Names.ELLIPSOID, Names.GEOID, Names.FORMULA, Names.DENSITY, Names.MODEL);
    private static final int DECIMALS = 4;

    private PointRows() {
    }

    /** The table. What the steps gave is rounded, to a tenth of a µGal or of a millimetre. */
    public static Table of(RecipeRun run) {
        Table points = run.flight().samples();
        return stated(Table.of(points.channels().stream()
                .map(channel -> channel instanceof NumberChannel numbers && run.given().contains(channel.name())
                        ? numbers.map(numbers.unit(), value -> Decimals.round(value, DECIMALS)) : channel).toList()),
                points);
    }

    /** The result, with the provenance that the steps left on their samples. What was not used is said too. */
    static Table stated(Table result, Table samples) {
        Map<String, String> facts = samples.facts();
        Table stated = result;
        for (String name : PROVENANCE) {
            stated = stated.withFact(name, facts.getOrDefault(name, "none"));
        }
        return stated.withFact(Names.METHOD, (facts.getOrDefault(Names.METHOD, "")
                + (facts.containsKey(Names.GEOID) ? "" : " No geoid model was applied.")
                + (facts.containsKey(Names.DENSITY) ? "" : " No Bouguer correction was made, so no density applies."))
                .strip());
    }
}
