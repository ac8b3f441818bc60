package org.plumbline.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.core.table.Table;
import org.plumbline.simulator.basics.Grs80;
import org.plumbline.simulator.basics.Horizon;
import org.plumbline.simulator.basics.Vector;
import org.plumbline.tests.support.Commands;
import org.plumbline.tests.support.Tables;

/** The potential that the benchmarks and the reference model rest on, against closed forms and against gravity. */
class TrueGeoidTest {
    private static final double G_RHO = 6.6743e-11 * 2670;

    @Test
    void aCubeHasTheKnownPotentialAtItsCentreAndItsCorner() {
        Horizon axes = Horizon.at(0.3, 2);
        RockColumn cube = new RockColumn(axes.east(), axes.north(), axes.up(), 1000, 1000, 1000);
        Vector centre = axes.up().times(RockColumn.RADIUS + 500);
        // The integral of 1/r over a unit cube, from its centre. Eight cubes of half the side meet there.
        double expected = G_RHO * 1e6 * (3 * Math.log(2 + Math.sqrt(3)) - Math.PI / 2);
        assertEquals(expected, cube.potential(centre), 1e-9);
        Vector corner = centre.plus(500, axes.east().plus(axes.north()).plus(axes.up()));
        assertEquals(expected / 2, cube.potential(corner), 1e-8);
    }

    @Test
    void theTerrainsPotentialIsTheWorkOfItsAttractionAndThatOfItsLumps() {
        Terrain terrain = SimulatedSurvey.of(Scenario.standard().toBuilder().flights(1).linesPerFlight(1).lineLength(20)
                .altitude(3500).terrain(true).extras(new Extras(0, Optional.empty(), true)).build()).terrain()
                .orElseThrow();
        Vector up = terrain.fine().up(terrain.fine().patch().west() + 100, terrain.fine().patch().south() + 100);
        double work = 0;
        for (double h = 2550; h < 7500; h += 100) {
            work += 100 * terrain.attraction(up, h).dot(up);
        }
        // 0.01 m²/s² is 1 mm of the geoid, and the work is some 0.5 m.
        assertEquals(work, terrain.potential(up, 7500) - terrain.potential(up, 2500), 0.01);

        double aloft = terrain.potential(up, 30e3);
        assertEquals(aloft, potential(terrain.lumps(), Grs80.position(up, 30e3)), 5e-4 * aloft);
    }

    @Test
    void theModelOfDeepMassesGivesTheirField(@TempDir Path folder) throws IOException {
        // From 300 km down, the degrees above 360 are worth under a millionth.
        List<PointMass> masses = List.of(new PointMass(Grs80.position(up(-60, 178), -300e3), 4e7),
                new PointMass(Grs80.position(up(-57, -177), -350e3), -6e7));
        ReferenceModel.write(masses, folder.resolve("model.gfc"));
        List<String> rows = new ArrayList<>(List.of("lat,lon,h,gravity"));
        List<Vector> positions = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            Vector position = Grs80.position(up(i - 62, 175 + 1.5 * i), 500 * i);
            Vector gravity = Grs80.gravity(position);
            for (PointMass mass : masses) {
                Vector towards = mass.position().minus(position);
                gravity = gravity.plus(mass.gm() / Math.pow(towards.length(), 3), towards);
            }
            positions.add(position);
            rows.add((i - 62) + "," + (175 + 1.5 * i) + "," + 500 * i + "," + gravity.length() / Grs80.MILLIGAL);
        }
        Files.write(folder.resolve("points.csv"), rows);
        Commands.run(folder, "reduce", "points.csv", "--model", folder.resolve("model.gfc").toString(), "-o", "out.csv")
                .assertStatus(0);
        Table out = Tables.read(folder.resolve("out.csv"));
        for (int i = 0; i < positions.size(); i++) {
            assertEquals(0, out.values("residual")[i], 0.002);
            assertEquals(potential(masses, positions.get(i)) / Grs80.gravity(positions.get(i)).length(),
                    out.values("height_anomaly")[i], 0.001);
        }
    }

    private static Vector up(double lat, double lon) {
        return Horizon.at(Math.toRadians(lat), Math.toRadians(lon)).up();
    }

    private static double potential(List<PointMass> masses, Vector position) {
        return masses.stream().mapToDouble(mass -> mass.gm() / mass.position().minus(position).length()).sum();
    }
}
