package org.plumbline.io.tags;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.records.TextFormat;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberColumn;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.time.Sampling;
import org.plumbline.io.values.Units;

/**
 * A TAGS {@code .dat} (Table 6), with the constants and software version from the {@code .env} beside it. An Air-Sea
 * II's has no status.
 *
 * <p>Fields are separated by commas or blanks, or have the table's fixed widths. Stamps may have fractions of a second,
 * and be padded, as in {@code 2003/ 6/29, 0: 0: 0.55}. Accelerations are converted from Gal to mGal. The Air-Sea II's
 * manual gives the beam term the opposite sign to GRAV-D's, so the flight itself must show the sign.
 */
public final class MeterReader implements TableReader {
    private static final String ID = "$DAT";
    private static final String STATUS = "status";
    private static final MeterFormats FORMATS =
            MeterFormats.of(ID, ".dat", 4, 10, 11, 3, 8, 8, 11, 8, 8, 8, 8, 8, 8, 8, 8, 8, 8, 13, 13, 7, 8, 3);
    private static final Declaration DECLARATION = Declaration.of("tags", "TAGS meter records",
            "A Micro-g LaCoste TAGS or Air-Sea II .dat at 1 or 20 Hz, with the constants in the .env beside it.");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Role role() {
        return Role.METER;
    }

    @Override
    public int bid(Source source) {
        return FORMATS.recognises(source) ? CERTAIN : NO;
    }

    @Override
    public Table read(Source source, ReadOptions options, Problems problems) throws IOException {
        NumberColumn time = new NumberColumn(Names.TIME, Unit.GPS_TIME);
        TextFormat format = FORMATS.in(source);
        List<NumberColumn> columns = columns().subList(0, format.fields() - RecordStamps.FIELDS);
        RecordStamps stamps = new RecordStamps(ID);
        format.read(source, problems, record -> {
            time.add(stamps.read(record));
            record.addToEach(columns, RecordStamps.FIELDS);
        });
        Table table = NumberColumn.table(time, columns);
        for (String name : List.of(Names.CROSS_ACCELERATION, Names.LONG_ACCELERATION)) {
            table = Units.isGiven(name, options) ? table : table.with(Units.GAL.convert(table.numbers(name)));
        }
        // Table 6 calls each value a 1 s average. Nothing is published of the 20 Hz meter's, and it would not matter.
        if (Math.abs(Sampling.intervalOf(table.values(Names.TIME)) - 1) < 0.01) {
            table = table.withConstant(Names.AVERAGING, 1);
        }
        Environment environment = Environment.beside(source, table.numbers(Names.TIME), problems);
        table = environment.describe(table);
        return table.has(STATUS) ? StatusBits.decode(table, table.numbers(STATUS), environment.version()) : table;
    }

    private static List<NumberColumn> columns() {
        List<NumberColumn> columns = new ArrayList<>();
        columns.add(new NumberColumn(Names.METER_GRAVITY, Unit.COUNTER));
        columns.add(new NumberColumn(Names.SPRING_TENSION, Unit.COUNTER));
        columns.add(new NumberColumn(Names.BEAM, Unit.NONE));
        Stream.concat(Names.MONITORS.stream(), Stream.of("xacc2", "lacc2", Names.CROSS_ACCELERATION,
                Names.LONG_ACCELERATION)).forEach(name -> columns.add(new NumberColumn(name, Unit.NONE)));
        columns.add(new NumberColumn("meter_eotvos", Unit.MGAL));
        columns.add(new NumberColumn(Names.LON, Unit.DEGREE));
        columns.add(new NumberColumn(Names.LAT, Unit.DEGREE));
        columns.add(new NumberColumn("speed", new Unit("kn")));
        columns.add(new NumberColumn("course", Unit.DEGREE));
        columns.add(new NumberColumn(STATUS, Unit.CODE));
        return columns;
    }
}
