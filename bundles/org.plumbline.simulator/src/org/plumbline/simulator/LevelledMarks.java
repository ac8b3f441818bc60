package org.plumbline.simulator;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.plumbline.simulator.basics.Grs80;
import org.plumbline.simulator.basics.Horizon;
import org.plumbline.simulator.basics.RandomStreams;
import org.plumbline.simulator.basics.Text;
import org.plumbline.simulator.basics.Vector;

/**
 * Writes {@code benchmarks.csv}: marks on the ground, with their true heights above the ellipsoid and above the geoid.
 * The geoid is where the potential equals that of GRS80's surface, so its height N solves N = T(N) / γ. T is the
 * potential of the buried masses and the terrain, taken inside the rock.
 */
final class LevelledMarks {
    /** There is one mark in each of so many rows and columns. */
    private static final int SIDE = 7;
    /** The part of the block's length and width that they cover, and of its own rectangle over which a mark may lie. */
    private static final double INNER = 0.8;
    private static final double SCATTER = 0.7;

    private LevelledMarks() {
    }

    static void write(SimulatedSurvey survey, Terrain terrain, Path file) throws IOException {
        double length = INNER * survey.block().lineLength() / SIDE;
        double width = INNER * Math.max(survey.block().width(), survey.block().span() / 2) / SIDE;
        Random random = RandomStreams.BENCHMARKS.stream(survey.scenario().seed(), 0);
        List<Horizon> places = new ArrayList<>();
        for (int i = 0; i < SIDE * SIDE; i++) {
            double x = i % SIDE - (SIDE - 1) / 2.0 + SCATTER * (random.nextDouble() - 0.5);
            double y = i / SIDE - (SIDE - 1) / 2.0 + SCATTER * (random.nextDouble() - 0.5);
            places.add(Horizon.under(survey.plane().up(x * length, y * width)));
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            new Text().add("station,lat,lon,h,h_ortho\n").drain(out);
            for (Text row : IntStream.range(0, places.size()).parallel()
                    .mapToObj(i -> row(survey.masses(), terrain, i + 1, places.get(i))).toList()) {
                row.drain(out);
            }
        }
    }

    private static Text row(BuriedMasses masses, Terrain terrain, int number, Horizon place) {
        Dem dem = terrain.fine();
        int column = dem.columnOf(place);
        int row = dem.rowOf(place);
        Vector up = dem.up(column, row);
        double h = dem.height(column, row);
        // T changes by under a thousandth of γ for each metre, so a second pass leaves under 0.1 mm.
        double geoid = 0;
        for (int pass = 0; pass < 2; pass++) {
            double potential = masses.potential(Grs80.position(up, geoid)) + terrain.potential(up, geoid);
            geoid = potential / Grs80.gravity(Grs80.position(up, geoid / 2)).length();
        }
        return new Text().add('B').twoDigits(number).field(dem.latitude(row), 0, 8)
                .field(Math.IEEEremainder(dem.longitude(column), 360), 0, 8).field(h, 0, 4).field(h - geoid, 0, 4)
                .add('\n');
    }
}
