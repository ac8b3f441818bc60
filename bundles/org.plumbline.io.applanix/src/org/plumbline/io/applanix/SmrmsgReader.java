package org.plumbline.io.applanix;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.gnss.Fix.Field;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.NumberColumn;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;

/**
 * The standard errors of an SBET, once a second: position, velocity and attitude, each north, east and down.
 *
 * <p>That the angles are in minutes of arc is known from documentation only.
 */
public final class SmrmsgReader implements TableReader {
    static final DoubleRecords RECORDS = new DoubleRecords("smrmsg", 10,
            values -> Arrays.stream(values, 1, 10).allMatch(value -> value >= 0 && value < 1e5), "time and accuracies");
    private static final double MINUTES = 60;
    private static final Declaration DECLARATION = Declaration.of("smrmsg", "Applanix smrmsg",
            "The accuracies of an SBET. The SBET beside it takes them by itself.");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Role role() {
        return Role.COMPANION;
    }

    @Override
    public int bid(Source source) {
        return RECORDS.fits(source) ? LIKELY - 5 : NO;
    }

    @Override
    public Table read(Source source, ReadOptions options, Problems problems) throws IOException {
        return RECORDS.dated(undated(source, problems), options, source.place(), problems);
    }

    static Table undated(Source source, Problems problems) throws IOException {
        List<NumberColumn> columns = Stream.concat(Stream.of(Field.SIGMA_NORTH, Field.SIGMA_EAST, Field.SIGMA_UP,
                Field.SIGMA_ROLL, Field.SIGMA_PITCH, Field.SIGMA_HEADING)
                .map(field -> new NumberColumn(field.channel(), field.unit())),
                Stream.of("north", "east", "up")
                        .map(axis -> new NumberColumn("sigma_v_" + axis, Unit.METRE_PER_SECOND))).toList();
        return RECORDS.read(source, columns, values -> new double[] {values[1], values[2], values[3],
            values[7] / MINUTES, values[8] / MINUTES, values[9] / MINUTES, values[4], values[5], values[6]}, problems);
    }
}
