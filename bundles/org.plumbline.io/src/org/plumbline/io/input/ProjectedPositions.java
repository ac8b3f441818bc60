package org.plumbline.io.input;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.geodesy.CoordinateSystems;
import org.plumbline.geodesy.crs.AreaOfUse;
import org.plumbline.geodesy.crs.Epsg;
import org.plumbline.geodesy.crs.Projection;

/**
 * Gives a table that was just read its latitudes and longitudes from its eastings and northings.
 *
 * <p>If the table has latitudes too, the two positions are compared. Where they agree, the latitudes stay. The eastings
 * are used instead if the user has named them and they lie within 1 km, or if both are on the system's classical datum.
 * Any other difference is refused if the user gave the system, and is a warning if the file did.
 */
record ProjectedPositions(Table table, ReadOptions options, Source source, Problems problems) {
    /** Metres by which two statements of one place may differ: frames such as GDA94 and WGS 84 do by 2. */
    private static final double SAME = 5;
    /** The same on a classical datum, whose shift by constants is good to about this. */
    private static final double SAME_IF_SHIFTED = 30;
    /** Metres. No datum lies further from that of GNSS. */
    private static final double OTHER_DATUM = 1000;

    /**
     * The table, placed if it can be.
     *
     * @param alone whether the options are for this file alone, and not for all of a folder
     */
    Table placed(boolean alone) throws IOException {
        Optional<Projection> classical = options.crs().stream().mapToObj(Epsg::system).flatMap(Optional::stream)
                .filter(system -> system.isGeographic() && !system.agreesWithGnss() && system.hasShift()
                        && system.meridian() == 0).flatMap(system -> Projection.geographic(system).stream())
                        .findFirst();
        List<ProjectedColumns> pairs = ProjectedColumns.in(table);
        if (classical.isPresent()) {
            return shifted(pairs.size() == 1 ? inDegrees(pairs.getFirst(), alone) : table, classical.get());
        }
        Optional<TableSystem> given = options.crs().stream().mapToObj(TableSystem::given).findFirst();
        if (pairs.isEmpty()) {
            given.filter(system -> alone && system.system() instanceof Projection).ifPresent(this::reportNoColumns);
            return table;
        }
        Optional<ProjectedColumns> columns = chosen(pairs);
        if (columns.isEmpty()) {
            return table;
        }
        Optional<TableSystem> system = given.isPresent() ? Optional.of(overruling(given.get(), columns.get()))
                : stated(columns.get(), table.has(Names.LAT, Names.LON) ? _ -> { } : problems);
        if (system.isEmpty()) {
            return table;
        }
        if (!(system.get().system() instanceof Projection projection)) {
            return inDegrees(columns.get(), alone && given.isPresent());
        }
        ProjectedRows rows = ProjectedRows.of(columns.get(), projection, system.get().metres(), source.place());
        // A meter's file in the same folder may have an X and a Y of its own.
        return !alone && columns.get().isBare() && (!rows.fits() || rows.seemsDegrees()) ? table
                : placed(rows, new ProjectedChecks(table, system.get(), source.place()));
    }

    private void reportNoColumns(TableSystem given) {
        for (String name : List.of(Names.EASTING, Names.NORTHING)) {
            table.channels().stream().filter(channel -> channel.name().equalsIgnoreCase(name))
                    .filter(TextChannel.class::isInstance).findFirst().ifPresent(text -> {
                        throw new BadInputException(source.place(), text.heading() + " has text among its numbers.",
                                "Mend or empty those cells.");
                    });
        }
        String matter = "No columns are known to be the eastings and northings in " + given.system().name();
        Cure cure = Cure.of("Say which with ", Setting.EASTING_AND_NORTHING, "; " + RequiredColumns.listColumns(table));
        if (!table.has(Names.LAT)) {
            throw new BadInputException(source.place(), matter + ".", cure);
        }
        problems.warn(source.place(), matter + ", so its latitudes and longitudes are used as they are.", cure);
    }

    /** Of several pairs, the one whose heading names the user's system, or else the first that names any. */
    private Optional<ProjectedColumns> chosen(List<ProjectedColumns> pairs) {
        if (pairs.size() == 1) {
            return Optional.of(pairs.getFirst());
        }
        Optional<ProjectedColumns> named = pairs.stream().filter(pair -> TableSystem.inHeading(pair)
                .filter(code -> code == options.crs().orElse(code)).isPresent()).findFirst();
        if (named.isEmpty() && options.crs().isPresent()) {
            throw new BadInputException(source.place(), pairs.stream().map(ProjectedColumns::toString)
                    .collect(Collectors.joining(", or ")) + " could each be the eastings and northings.",
                    Cure.of("Say which with ", Setting.EASTING_AND_NORTHING, "."));
        }
        return named;
    }

    /** What the file states. One that cannot be used is reported, and leaves the table unplaced. */
    private Optional<TableSystem> stated(ProjectedColumns columns, Problems heard) throws IOException {
        try {
            return TableSystem.stated(table, columns, source, heard);
        } catch (BadInputException refusal) {
            heard.warn(refusal.problem().place(), refusal.problem().matter(),
                    Cure.of("Give the table's system with ", Setting.CRS, "."));
            return Optional.empty();
        }
    }

    private TableSystem overruling(TableSystem given, ProjectedColumns columns) throws IOException {
        if (given.system() instanceof Projection projection) {
            stated(columns, _ -> { }).filter(own -> CoordinateSystems.codeOf(own.system()).isPresent()
                    && own.system() instanceof Projection && !own.system().name().equals(projection.name()))
                    .filter(_ -> UtmZones.columnOf(table).isEmpty())
                    .ifPresent(own -> problems.warn(source.place(), "It is said to be in " + own + ", but is read in "
                            + given + "."));
        }
        return given;
    }

    /** X and Y of a geographic system, as a GIS exports them. */
    private Table inDegrees(ProjectedColumns columns, boolean needed) {
        if (table.has(Names.LAT) || table.has(Names.LON)) {
            return table;
        }
        boolean fit = columns.east().stream().noneMatch(lon -> Math.abs(lon) > 360)
                && columns.north().stream().noneMatch(lat -> Math.abs(lat) > 90);
        if (!fit && needed) {
            throw new BadInputException(source.place(), columns + " cannot be the longitude and latitude that EPSG:"
                    + options.crs().orElseThrow() + " has.", Cure.of("Give their projected system with ", Setting.CRS,
                            ", or if they are degrees name them with ", Setting.LAT_AND_LON, "."));
        }
        if (!fit) {
            return table;
        }
        problems.note(source.place(), columns + " are taken for the longitude and the latitude.");
        return table.with(columns.north().labelled(Unit.DEGREE).named(Names.LAT))
                .with(columns.east().labelled(Unit.DEGREE).named(Names.LON));
    }

    /** Latitudes and longitudes on a classical datum, brought to that of GNSS. */
    private Table shifted(Table rows, Projection datum) {
        if (!rows.has(Names.LAT, Names.LON)) {
            return rows;
        }
        List<double[]> places = IntStream.range(0, rows.size()).mapToObj(row -> datum.toGeographic(
                Math.IEEEremainder(rows.numbers(Names.LON).get(row), 360), rows.numbers(Names.LAT).get(row))).toList();
        places.stream().filter(place -> Double.isFinite(place[0])).findFirst()
                .ifPresent(place -> new AreaOfUse(datum).requireShift(place[0], place[1], source.place()));
        datum.noteShift(source.place(), problems);
        return ColumnMappings.adding(rows, List.of(
                NumberChannel.of(Names.LAT, Unit.DEGREE, rows.size(), row -> Decimals.round(places.get(row)[0], 9)),
                NumberChannel.of(Names.LON, Unit.DEGREE, rows.size(), row -> Decimals.round(places.get(row)[1], 9))));
    }

    private Table placed(ProjectedRows stated, ProjectedChecks checks) {
        ProjectedRows rows = checks.oriented(stated);
        boolean twice = table.has(Names.LAT) && !Double.isNaN(checks.miss(rows));
        boolean agree = twice && checks.miss(rows) <= tolerance(rows, checks);
        Optional<IntFunction<Projection>> zones = agree ? Optional.empty()
                : UtmZones.of(table, rows.system(), source.place());
        ProjectedRows zoned = zones.map(rows::inZones).orElse(rows);
        // Eastings of several zones are in no one system.
        UnaryOperator<Table> adoption = zones.isPresent() ? UnaryOperator.identity() : rows::adoptedBy;
        if (twice) {
            return compared(zoned, checks, adoption);
        }
        checks.requireFit(zoned);
        return fromEastings(zoned, checks, adoption, zones.isPresent() ? " Each row is in its own zone." : "");
    }

    private static double tolerance(ProjectedRows rows, ProjectedChecks checks) {
        return Math.max(rows.system().isShifted() ? SAME_IF_SHIFTED : SAME, checks.rounding(rows));
    }

    /** A table that has latitudes too. They stay, unless the user has named the eastings or they are on their datum. */
    private Table compared(ProjectedRows rows, ProjectedChecks checks, UnaryOperator<Table> adoption) {
        double miss = checks.miss(rows);
        boolean agree = miss <= tolerance(rows, checks);
        boolean named = (isNamed(Names.EASTING) || isNamed(Names.NORTHING)) && !isNamed(Names.LAT);
        boolean asked = checks.stated().isGiven() || named;
        if (!agree && miss > OTHER_DATUM) {
            return refusedIf(asked, checks.farFromLatitudes(rows));
        }
        String apart = Decimals.fixed(miss, miss < 1 ? 2 : 0) + " m";
        if (named || !table.has(Names.LON)) {
            return fromEastings(rows, checks, adoption, " The file's own positions, which lie " + apart
                    + " from there, are kept with _in_file after their names.");
        }
        if (agree) {
            return asked || checks.stated().own() ? filled(adoption.apply(table), rows, checks, apart) : table;
        }
        Projection base = rows.system().base();
        if (checks.miss(rows, place -> base.toGeographic(place[1], place[0])) <= tolerance(rows, checks)) {
            return fromEastings(rows, checks, adoption, " The file's latitudes and longitudes are on the same "
                    + "classical datum, and are kept as lat_in_file and lon_in_file.");
        }
        return refusedIf(asked && !isNamed(Names.LAT), new BadInputException(source.place(), "In " + checks.stated()
                + ", " + rows.columns() + " lie " + apart + " from the file's latitudes and longitudes, as if on "
                + "another datum.", Cure.of("Give their true system with ", Setting.CRS, ". To take them all the same, "
                        + "name them with ", rows.columns().named(""), ".")));
    }

    private Table refusedIf(boolean refused, BadInputException conflict) {
        if (refused) {
            throw conflict;
        }
        problems.warn(conflict.problem().followedBy("Its latitudes and longitudes are used."));
        return table;
    }

    private boolean isNamed(String channel) {
        return options.columns().stream().anyMatch(mapping -> mapping.name().equals(channel))
                || options.formulas().stream().anyMatch(formula -> formula.matches("(?s)\\s*" + channel + "\\s*=.*"));
    }

    /** The table with its own latitudes and longitudes, and with those of its eastings in rows that have none. */
    private Table filled(Table adopted, ProjectedRows rows, ProjectedChecks checks, String apart) {
        if (checks.stated().isGiven()) {
            problems.note(source.place(), "Its latitudes and longitudes are used. In " + checks.stated() + ", "
                    + rows.columns() + " lie " + apart + " from them.");
        }
        double[] lat = table.values(Names.LAT);
        double[] lon = table.values(Names.LON);
        int[] lacking = rows.rows().filter(row -> Double.isNaN(lat[row] + lon[row])).toArray();
        for (int row : lacking) {
            double[] place = rows.place(row);
            lat[row] = Decimals.round(place[0], 9);
            lon[row] = Decimals.round(place[1], 9);
        }
        return lacking.length == 0 ? adopted
                : adopted.with(Names.LAT, Unit.DEGREE, lat).with(Names.LON, Unit.DEGREE, lon);
    }

    private Table fromEastings(ProjectedRows rows, ProjectedChecks checks, UnaryOperator<Table> adoption, String more) {
        List<NumberChannel> degrees = rows.degrees();
        checks.requirePlaces(rows, degrees.getFirst(), degrees.getLast());
        String where = rows.rows().limit(1).mapToObj(rows::place)
                .map(place -> ": the first is at " + ProjectedRows.words(place[0], place[1])).findFirst().orElse("");
        problems.note(source.place(), "Its rows are placed by " + rows.columns() + " in " + checks.stated() + where
                + "." + more);
        rows.system().noteShift(source.place(), problems);
        long zeros = IntStream.range(0, table.size()).filter(row -> rows.x(row) == 0 && rows.y(row) == 0
                && !rows.has(row)).count();
        if (zeros > 0) {
            problems.warn(source.place(), rows.columns() + " are 0 in " + Spelling.count(zeros, "row")
                    + ", which is taken for no position.");
        }
        return ColumnMappings.adding(adoption.apply(table), degrees);
    }
}
