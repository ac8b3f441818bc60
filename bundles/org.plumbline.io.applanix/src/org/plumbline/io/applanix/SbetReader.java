package org.plumbline.io.applanix;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.text.CutOff;
import org.plumbline.core.text.GpsWeeks;
import org.plumbline.core.text.NumberColumn;
import org.plumbline.core.text.Spelling;
import org.plumbline.core.text.Units;
import org.plumbline.core.time.GpsTime;

/**
 * A smoothed best estimate of trajectory: records of 17 little-endian doubles, with no header, signature or week.
 * Velocity and heading are stored in a frame that is turned from north by the wander angle.
 */
public final class SbetReader implements TableReader {
    private static final int FIELDS = 17;
    private static final int RECORD = FIELDS * Double.BYTES;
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
        ByteBuffer head = ByteBuffer.wrap(source.head()).order(ByteOrder.LITTLE_ENDIAN);
        int records = Math.min(8, head.limit() / RECORD);
        double[] values = new double[FIELDS];
        double previous = 0;
        int rising = 0;
        for (int i = 0; i < records; i++) {
            head.asDoubleBuffer().get(i * FIELDS, values);
            if (!isPlausible(values)) {
                return NO;
            }
            rising += i > 0 && values[0] - previous > 1e-4 && values[0] - previous <= 60 ? 1 : 0;
            previous = values[0];
        }
        return records > 0 && (2 * rising >= records || source.name().contains("sbet")) ? LIKELY : NO;
    }

    private static boolean isPlausible(double[] values) {
        // Text, taken for doubles, gives numbers that are in range but absurdly small.
        for (int i = 0; i < 4; i++) {
            if (values[i] != 0 && Math.abs(values[i]) < 1e-25) {
                return false;
            }
        }
        return values[0] >= 0 && values[0] < 2 * GpsTime.WEEK && Math.abs(values[1]) <= Math.PI / 2
                && Math.abs(values[2]) <= FULL_TURN && values[3] > LOWEST && values[3] < HIGHEST
                && Math.abs(values[7]) <= FULL_TURN && Math.abs(values[8]) <= FULL_TURN
                && Math.abs(values[9]) <= 2 * FULL_TURN && Math.abs(values[10]) <= 2 * FULL_TURN;
    }

    @Override
    public Table read(Source source, ReadOptions options, Problems problems) throws IOException {
        NumberColumn seconds = new NumberColumn("seconds_of_week", Unit.SECOND);
        List<NumberColumn> columns = List.of(new NumberColumn(Names.LAT, Unit.DEGREE),
                new NumberColumn(Names.LON, Unit.DEGREE), new NumberColumn(Names.H, Unit.METRE),
                new NumberColumn("v_east", Unit.METRE_PER_SECOND), new NumberColumn("v_north", Unit.METRE_PER_SECOND),
                new NumberColumn("v_up", Unit.METRE_PER_SECOND), new NumberColumn(Names.ROLL, Unit.DEGREE),
                new NumberColumn(Names.PITCH, Unit.DEGREE), new NumberColumn(Names.HEADING, Unit.DEGREE));
        ByteBuffer record = ByteBuffer.allocate(RECORD).order(ByteOrder.LITTLE_ENDIAN);
        double[] values = new double[FIELDS];
        double previous = Double.NaN;
        int count = 0;
        int blank = 0;
        try (InputStream in = new BufferedInputStream(source.open(problems), 1 << 16)) {
            for (int read = in.readNBytes(record.array(), 0, RECORD); read > 0;
                    read = in.readNBytes(record.array(), 0, RECORD)) {
                if (read < RECORD) {
                    CutOff.report(source.place(), problems);
                    break;
                }
                count++;
                record.asDoubleBuffer().get(values);
                if (!isPlausible(values)) {
                    throw new BadInputException(source.place(), "Record " + count + ", at byte "
                            + (count - 1L) * RECORD + ", holds no time, position and attitude.",
                            "Export the SBET again, or choose another reader with --reader.");
                }
                // A copy or an export that was broken off leaves zeros, which are no place in the Gulf of Guinea.
                if (values[1] == 0 && values[2] == 0 && values[3] == 0) {
                    blank++;
                    continue;
                }
                previous = values[0] < previous - GpsTime.WEEK / 2.0 ? values[0] + GpsTime.WEEK : values[0];
                seconds.add(previous);
                add(values, columns);
            }
        }
        if (count == blank) {
            throw new BadInputException(source.place(), "It holds no whole SBET record.", "Export the SBET again.");
        }
        if (blank > 0) {
            problems.warn(source.place(), "Left out " + Spelling.count(blank, "record") + " of zeros.");
        }
        Table table = NumberColumn.table(seconds, columns).withFact(Names.TRAJECTORY_AT, "imu");
        for (String angle : List.of(Names.LAT, Names.LON, Names.ROLL, Names.PITCH, Names.HEADING)) {
            if (Units.isGiven(angle, options)) {
                table = table.with(table.numbers(angle).map(Unit.NONE, Math::toRadians));
            }
        }
        return dated(table, options, source.place(), problems);
    }

    private static void add(double[] values, List<NumberColumn> columns) {
        double sin = Math.sin(values[10]);
        double cos = Math.cos(values[10]);
        double heading = Math.toDegrees(values[9] - values[10]);
        double[] row = {Math.toDegrees(values[1]), Math.toDegrees(values[2]), values[3],
            -values[4] * sin - values[5] * cos, values[4] * cos - values[5] * sin, values[6],
            Math.toDegrees(values[7]), Math.toDegrees(values[8]), heading - 360 * Math.floor(heading / 360)};
        for (int i = 0; i < row.length; i++) {
            columns.get(i).add(row[i]);
        }
    }

    private static Table dated(Table table, ReadOptions options, Place place, Problems problems) {
        List<Channel> channels = new ArrayList<>(table.channels());
        NumberChannel seconds = (NumberChannel) channels.getFirst();
        Optional<GpsTime> week = GpsWeeks.startOfWeek(seconds.get(0), options, place, problems);
        if (week.isEmpty()) {
            return table.withFact(Names.UNDATED, "An SBET holds no week: give --week N or --date YYYY-MM-DD.");
        }
        double start = week.get().seconds();
        channels.set(0, seconds.map(Unit.GPS_TIME, value -> start + value).named(Names.TIME));
        return table.withChannels(channels);
    }
}
