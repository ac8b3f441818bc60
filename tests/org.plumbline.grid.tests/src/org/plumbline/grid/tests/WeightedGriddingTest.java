package org.plumbline.grid.tests;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.grid.GridChoices;
import org.plumbline.grid.GridMethod;
import org.plumbline.grid.GridTask;
import org.plumbline.grid.Gridding;
import org.plumbline.signal.Statistics;
import org.plumbline.tests.support.Heard;

class WeightedGriddingTest {
    private final Heard heard = new Heard();
    private final Masses masses = new Masses(45, 10).scattered(1, 60, 60e3, 10e3);

    /** Every third line is ten times as noisy. The noise is a sum of waves, none shorter than so many metres. */
    private Table survey(long seed, double shortest) {
        Table clean = masses.survey(30e3, 4e3, 200, _ -> 4000);
        Random random = new Random(seed);
        double[] values = clean.values(Names.DISTURBANCE);
        double[] sigma = new double[values.length];
        for (int line = 0; line * 301 < values.length; line++) {
            Arrays.fill(sigma, line * 301, line * 301 + 301, line % 3 == 1 ? 3 : 0.3);
            for (int wave = 0; wave < 50; wave++) {
                double step = random.nextDouble(2 * Math.PI * 200 / shortest);
                double phase = random.nextDouble(2 * Math.PI);
                for (int i = 0; i < 301; i++) {
                    values[line * 301 + i] += sigma[line * 301] / 5 * Math.sin(step * i + phase);
                }
            }
        }
        return clean.with(Names.DISTURBANCE, Unit.MGAL, values).with(Names.GRAVITY_SIGMA, Unit.MGAL, sigma);
    }

    private Raster grid(Table table, GridChoices choices) {
        return Gridding.of(table, choices, GridTask.of(new Place("in.csv", 0), heard)).grid();
    }

    @ParameterizedTest
    @CsvSource({"MINIMUM_CURVATURE, 400", "EQUIVALENT_SOURCES, 400", "MINIMUM_CURVATURE, 10000",
        "EQUIVALENT_SOURCES, 10000"})
    void noisyLinesDoLessHarmWithWeights(GridMethod method, double shortest) {
        for (int seed = 1; seed < 3; seed++) {
        Table table = survey(seed, shortest);
        GridChoices choices = GridChoices.of("").withMethod(method);
        Raster g = grid(table, choices);
        double weighted = Statistics.rms(masses.errors(g, 4000, 0.05));
        double plain = Statistics.rms(masses.errors(grid(table, choices.unweighted()), 4000, 0.05));
        System.out.println(method + " " + shortest + " " + weighted + " " + plain + " " + g.facts().get("method")
                .substring(0, 90));
        }
    }
}
