package org.plumbline.io.applanix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberColumn;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.io.values.Units;

/**
 * A smoothed best estimate of trajectory: records of 17 little-endian doubles, with no header, signature or week.
 * Velocity and heading are stored in a frame that is turned from north by the wander angle.
 *
 * <p>The file does not say whether its clock is GPS or UTC, and GPS is assumed. An SBET counts as coupled and
 * post-processed, but a file whose name starts with vnav counts as real-time.
 */
public final class SbetReader implements TableReader {
    private static final DoubleRecords RECORDS =
            new DoubleRecords("SBET", 17, SbetReader::isPlausible, "time, position and attitude");
    private static final double LOWEST = -12_000;
    private static final double HIGHEST = 100_000;
    private static final double FULL_TURN = 2 * Math.PI + 1e-6;
    private static final Declaration DECLARATION = Declaration.of("sbet", "Applanix SBET",
            "The IMU's positions and attitude. The file lacks its week: a survey takes it from the meter's date.");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Role role() {
        return Role.TRAJECTORY;
    }

    @Override
    public int bid(Source source) {
        return RECORDS.fits(source) ? LIKELY : NO;
    }

    private static boolean isPlausible(double[] values) {
        return Math.abs(values[1]) <= Math.PI / 2 && Math.abs(values[2]) <= FULL_TURN
                && values[3] > LOWEST && values[3] < HIGHEST
                && Math.abs(values[7]) <= FULL_TURN && Math.abs(values[8]) <= FULL_TURN
                && Math.abs(values[9]) <= 2 * FULL_TURN && Math.abs(values[10]) <= 2 * FULL_TURN;
    }

    @Override
    public List<Path> companions(Source source) throws IOException {
        return Accuracies.beside(source);
    }

    @Override
    public Table read(Source source, ReadOptions options, Problems problems) throws IOException {
        List<NumberColumn> columns = List.of(new NumberColumn(Names.LAT, Unit.DEGREE),
                new NumberColumn(Names.LON, Unit.DEGREE), new NumberColumn(Names.H, Unit.METRE),
                new NumberColumn(Names.V_EAST, Unit.METRE_PER_SECOND),
                new NumberColumn(Names.V_NORTH, Unit.METRE_PER_SECOND),
                new NumberColumn(Names.V_UP, Unit.METRE_PER_SECOND), new NumberColumn(Names.ROLL, Unit.DEGREE),
                new NumberColumn(Names.PITCH, Unit.DEGREE), new NumberColumn(Names.HEADING, Unit.DEGREE));
        // POSPac writes the solution that the POS found in flight in the same layout, and only the name tells.
        Table table = RECORDS.read(source, columns, SbetReader::rowOf, problems).withFact(Names.TRAJECTORY_AT, "imu")
                .withFact(Names.COUPLING, "coupled")
                .withFact(Names.PROCESSING, source.name().startsWith("vnav") ? "real-time" : "post-processed");
        for (String angle : List.of(Names.LAT, Names.LON, Names.ROLL, Names.PITCH, Names.HEADING)) {
            if (Units.isGiven(angle, options)) {
                table = table.with(table.numbers(angle).map(Unit.NONE, Math::toRadians));
            }
        }
        return RECORDS.dated(Accuracies.join(table, source, problems), options, source.place(), problems);
    }

    private static double[] rowOf(double[] values) {
        double sin = Math.sin(values[10]);
        double cos = Math.cos(values[10]);
        double heading = Math.toDegrees(values[9] - values[10]);
        return new double[] {Math.toDegrees(values[1]), Math.toDegrees(values[2]), values[3],
            -values[4] * sin - values[5] * cos, values[4] * cos - values[5] * sin, values[6],
            Math.toDegrees(values[7]), Math.toDegrees(values[8]), heading - 360 * Math.floor(heading / 360)};
    }
}
