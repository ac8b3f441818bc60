package org.plumbline.field;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Spelling;
import org.plumbline.field.data.Columns;
import org.plumbline.field.data.Heights;
import org.plumbline.io.headings.Headings;
import org.plumbline.io.input.ColumnMappings;
import org.plumbline.io.input.RequiredColumns;
import org.plumbline.io.input.ResultFacts;
import org.plumbline.io.values.Units;
import org.plumbline.signal.Timeline;

/**
 * A table of points with every quantity of the field.
 *
 * @param table the points' own columns, and after them the field's. One of the same name is kept under another
 * @param benchmarks the comparison with the points' own geoid heights, if they have any
 */
public record FieldPoints(Table table, Optional<Benchmarks> benchmarks, FieldStatement statement) {
    /** The names of heights that are not a point's own. */
    private static final Pattern OTHER_HEIGHT = Pattern.compile("(?is).*(geoid|anomaly|sigma).*");

    /** The field at the rows of a table. */
    public static FieldPoints of(FieldSolution solution, Table points, Level level, Place place) {
        solution.requireBreadth();
        RequiredColumns.require(points, List.of(Names.LAT, Names.LON), place);
        Heights stated = Heights.statedIn(points, points.size(), row -> row);
        if (level instanceof Level.Own && IntStream.range(0, points.size()).allMatch(stated::hasNone)) {
            refuseUnknownHeight(points, place);
        }
        WantedPoints targets = WantedPoints.of(points.values(Names.LAT), points.values(Names.LON), stated, level,
                solution.data(), place);
        Set<FieldQuantity> wanted = solution.data().reducedName().isEmpty() ? EnumSet.allOf(FieldQuantity.class)
                : EnumSet.of(FieldQuantity.DISTURBANCE);
        // Heights and deflections are mostly in waves longer than any survey, which only a reference model has.
        Set<FieldQuantity> told = EnumSet.copyOf(wanted);
        told.removeIf(quantity -> !quantity.isGravity() && !solution.hasLongWaves());
        FieldAtPlaces field = new FieldAtPlaces(solution, targets, told, solution::predicting);
        Table table = withHeights(points, targets.chosen(), level);
        for (FieldQuantity quantity : wanted) {
            FieldAtPlaces.Column column = told.contains(quantity) ? field.of(quantity)
                    : new FieldAtPlaces.Column(Timeline.missing(points.size()), Timeline.missing(points.size()));
            table = adding(table, quantity.column(solution.nameOf(quantity), column.values()));
            table = adding(table, quantity.column(solution.nameOf(quantity) + Names.SIGMA_ENDING, column.sigmas()));
        }
        Caveats caveats = new Caveats(solution, "point", place);
        caveats.count(targets, field);
        caveats.report(wanted, level);
        Optional<Benchmarks> benchmarks = wanted.contains(FieldQuantity.GEOID_HEIGHT) ? Benchmarks.of(points, table)
                : Optional.empty();
        for (NumberChannel column : benchmarks.map(Benchmarks::columns).orElse(List.of())) {
            table = adding(table, column);
        }
        FieldStatement statement = solution.statementWithHeights();
        // What the points' file says of its own method is not true of these columns.
        return new FieldPoints(statement.appendedTo(ResultFacts.dropped(table)), benchmarks, statement);
    }

    /** Points that seem to have heights must not get the field of the ground, or of sea level. */
    private static void refuseUnknownHeight(Table points, Place place) {
        points.names().stream().filter(name -> Headings.speaksOfHeight(name) && !OTHER_HEIGHT.matcher(name).matches())
                .filter(name -> Units.of(name).isEmpty()).findFirst().ifPresent(name -> {
                    String heading = points.channel(name).heading();
                    throw new BadInputException(place, "No column is known to be the points' height, and "
                            + Spelling.quote(heading) + " does not tell what it is above.",
                            Cure.of("Give ", Setting.column(Names.H, heading), " if it is above the ellipsoid, or ",
                                    Setting.column(Names.H_ORTHO, heading), " if above sea level. If it is not "
                                            + "their height, give ", WantedPoints.HEIGHT.to("ground"), "."));
                });
    }

    /** The points with the heights that were chosen for them. */
    private static Table withHeights(Table points, NumberChannel chosen, Level level) {
        if (chosen.stream().allMatch(Double::isNaN)) {
            return points;
        }
        if (level instanceof Level.Own) {
            IntToDoubleFunction own = Columns.numbers(points, chosen.name());
            return points.with(NumberChannel.of(chosen.name(), Unit.METRE, points.size(),
                    row -> Double.isNaN(chosen.get(row)) ? own.applyAsDouble(row) : chosen.get(row)));
        }
        return displacing(displacing(points, Names.H), Names.H_ORTHO).with(chosen);
    }

    private static Table adding(Table table, NumberChannel column) {
        return displacing(table, column.name()).with(column);
    }

    /** The table with any column of that name under another. */
    private static Table displacing(Table table, String name) {
        return table.withChannels(table.channels().stream().map(channel -> channel.name().equals(name)
                ? channel.named(ColumnMappings.displaced(name, table.names())) : channel).toList());
    }
}
