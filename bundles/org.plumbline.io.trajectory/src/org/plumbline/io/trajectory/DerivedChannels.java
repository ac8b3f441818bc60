package org.plumbline.io.trajectory;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.gnss.Solution;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;
import org.plumbline.io.values.Units;

/**
 * Adds to a Waypoint export the channels that follow from those that it has.
 *
 * <p>Without an ellipsoidal height, {@code h} is the sum of H-MSL and Undulation. Standard deviations that the header
 * says were scaled are divided by its factor. If it gives none, their names get the ending {@code _scaled}, and they
 * state no accuracy.
 */
record DerivedChannels(WaypointHeader header, Place place, Problems problems) {
    Table complete(Table read) {
        Table table = withPosition(read);
        table = withSolution(withVelocity(table));
        if (table.has(Names.HEADING)) {
            table = table.with(table.numbers(Names.HEADING).map(Unit.DEGREE, value -> value < 0 ? value + 360 : value));
        }
        if (table.names().containsAll(Variables.SEPARATIONS) && !table.has(Names.SEPARATION)) {
            IntFunction<Vector> apart = vectors(table, Variables.SEPARATIONS);
            table = table.with(NumberChannel.of(Names.SEPARATION, Unit.METRE, table.size(),
                    row -> Decimals.round(apart.apply(row).norm(), 6)));
        }
        return unscaled(unscaled(table, "Position", Variables.POSITION_SIGMAS), "Attitude", Variables.ATTITUDE_SIGMAS);
    }

    private static IntFunction<Vector> vectors(Table table, List<String> names) {
        List<NumberChannel> parts = names.stream().map(table::numbers).toList();
        return row -> new Vector(parts.get(0).get(row), parts.get(1).get(row), parts.get(2).get(row));
    }

    private Table withPosition(Table read) {
        Table table = read;
        List<String> names = List.of(Names.LAT, Names.LON, Names.H);
        if (table.names().containsAll(Variables.ECEF) && !table.names().containsAll(names)) {
            List<double[]> rows = IntStream.range(0, table.size()).mapToObj(vectors(table, Variables.ECEF))
                    .map(Positions::geodetic).toList();
            for (String name : names.stream().filter(name -> !read.has(name)).toList()) {
                int axis = names.indexOf(name);
                table = table.with(NumberChannel.of(name, Units.of(name).orElseThrow(), rows.size(),
                        row -> rows.get(row)[axis]));
            }
        }
        if (!table.has(Names.LAT, Names.LON)) {
            throw new BadInputException(place, "It has neither Latitude and Longitude nor ECEF coordinates.",
                    Cure.of("Add them to the export's profile, or name them with ", Setting.LAT_AND_LON, "."));
        }
        if (!table.has(Names.H) && table.has(Names.H_ORTHO, Names.GEOID_HEIGHT)) {
            NumberChannel above = table.numbers(Names.H_ORTHO);
            NumberChannel geoid = table.numbers(Names.GEOID_HEIGHT);
            problems.note(place, "It has no H-Ell, so h is H-MSL plus the undulation.");
            return table.with(NumberChannel.of(Names.H, Unit.METRE, table.size(),
                    row -> Decimals.round(above.get(row) + geoid.get(row), 9)));
        }
        if (!table.has(Names.H)) {
            problems.warn(place, "It has no ellipsoidal height, which a flight needs. Add H-Ell to the export's "
                    + "profile.");
        }
        return table;
    }

    private static Table withVelocity(Table read) {
        if (!read.names().containsAll(Variables.ECEF_VELOCITY)) {
            return read;
        }
        IntFunction<Vector> velocity = vectors(read, Variables.ECEF_VELOCITY);
        NumberChannel lat = read.numbers(Names.LAT);
        NumberChannel lon = read.numbers(Names.LON);
        Table table = read;
        for (String name : List.of(Names.V_EAST, Names.V_NORTH, Names.V_UP)) {
            table = read.has(name) ? table : table.with(
                    NumberChannel.of(name, Unit.METRE_PER_SECOND, read.size(), row -> {
                LocalFrame frame = LocalFrame.at(lat.get(row), lon.get(row));
                return velocity.apply(row).dot(name.equals(Names.V_EAST) ? frame.east()
                        : name.equals(Names.V_NORTH) ? frame.north() : frame.up());
            }));
        }
        return table;
    }

    private Table withSolution(Table table) {
        String unfixed = (header.isPpp() ? Solution.PPP : Solution.FLOAT).toString();
        if (!table.has(Names.SOLUTION)) {
            return !header.isPpp() ? table
                    : table.with(TextChannel.of(Names.SOLUTION, Collections.nCopies(table.size(), unfixed)));
        }
        TextChannel status = table.text(Names.SOLUTION);
        Map<String, String> words = new HashMap<>();
        return table.with(TextChannel.of(status.heading(), status.toList().stream().map(text -> words.computeIfAbsent(
                text, _ -> Stream.of(Solution.values()).filter(kind -> kind.toString().equalsIgnoreCase(text))
                        .map(kind -> kind == Solution.FLOAT || kind == Solution.FIXED && header.isPpp() ? unfixed
                                : kind.toString()).findFirst().orElse(""))).toList()).named(Names.SOLUTION));
    }

    /** The export can scale standard deviations to another confidence. */
    private Table unscaled(Table read, String kind, List<String> sigmas) {
        String scaling = header.scaling(kind);
        double factor = scaling.isEmpty() || scaling.startsWith("No scaling") ? 1 : Decimals.parse(scaling);
        List<String> present = sigmas.stream().filter(read::has).toList();
        if (factor == 1 || present.isEmpty()) {
            return read;
        }
        if (!(factor > 0)) {
            problems.warn(place, "Its " + String.join(", ", present) + " are scaled (" + Spelling.quote(scaling)
                    + "), so they get the ending _scaled, and state no accuracy. Export them at one sigma.");
            return read.withChannels(read.channels().stream()
                    .map(one -> present.contains(one.name()) ? one.named(one.name() + "_scaled") : one).toList());
        }
        problems.note(place, "Its " + String.join(", ", present) + " are divided by " + scaling + ", to one sigma.");
        Table table = read;
        for (String name : present) {
            table = table.with(read.numbers(name).map(read.numbers(name).unit(), value -> value / factor));
        }
        return table;
    }
}
