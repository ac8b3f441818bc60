package org.plumbline.survey.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.core.extension.LogChannels;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.flight.FlightLog;
import org.plumbline.core.flight.LeverArm;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.geodesy.Earth;
import org.plumbline.io.input.Input;

/** The ties and lever arms of a survey, by flight. */
public final class SurveyLog {
    /** Metres. No aircraft is longer. */
    private static final double LONGEST_ARM = 80;

    private record Entry(String flight, double tie, LeverArm imu, LeverArm antenna, Input input, Place place) {
        List<Object> values() {
            return List.of(tie, imu, antenna);
        }
    }

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    SurveyLog(List<Input> inputs, ReadOptions options, Problems problems) {
        for (Input input : inputs) {
            Table table = read(input, options, problems);
            for (int row = 0; row < table.size(); row++) {
                Place place = input.source().place().at((int) table.numbers(LogChannels.FILE_LINE).get(row));
                String flight = table.text(Names.FLIGHT).get(row);
                if (entries.containsKey(FlightNames.key(flight))) {
                    throw new BadInputException(place, flight + " already has a tie in "
                            + find(List.of(flight)).orElseThrow().place() + ".", "Keep it in one list.");
                }
                entries.put(FlightNames.key(flight), new Entry(flight, table.numbers(LogChannels.TIE).get(row),
                        arm(table, LogChannels.IMU, row), arm(table, LogChannels.ANTENNA, row), input, place));
            }
        }
    }

    private static Table read(Input input, ReadOptions options, Problems problems) {
        try {
            return input.read(FlightLogs.forMetadata(options), problems);
        } catch (BadInputException e) {
            throw !QuotedTies.isPossibleIn(input) ? e : new BadInputException(e.problem()
                    .followedBy("The file was taken for the survey's metadata. If it only quotes ties, move it away."));
        }
    }

    /** The tie that some files of a survey's metadata give a flight, if they list it. */
    public static OptionalDouble tieOf(String flight, List<Input> inputs, ReadOptions options) {
        return new SurveyLog(inputs, options, _ -> { }).find(List.of(flight)).stream().mapToDouble(Entry::tie)
                .findFirst();
    }

    private static LeverArm arm(Table table, List<String> axes, int row) {
        return new LeverArm(table.numbers(axes.get(0)).get(row), table.numbers(axes.get(1)).get(row),
                table.numbers(axes.get(2)).get(row));
    }

    /** The tie, unless its size betrays a slip or another unit. */
    public static double checkTie(double tie, Place place) {
        if (!(tie >= Earth.LEAST_GRAVITY && tie <= Earth.GREATEST_GRAVITY)) {
            throw new BadInputException(place, "The tie is " + Decimals.plain(tie) + ", but gravity on Earth is about "
                    + "980000 mGal.", "Write it in full, in mGal.");
        }
        return tie;
    }

    /** The lever arm, unless its length betrays another unit. */
    public static LeverArm checkArm(LeverArm arm, Place place) {
        if (!(arm.length() <= LONGEST_ARM)) {
            throw new BadInputException(place, "A lever arm is " + Decimals.fixed(arm.length(), 0) + " m long.",
                    "Write it in metres.");
        }
        return arm;
    }

    /** The keys of the listed flights: see {@link FlightNames#key}. */
    Set<String> keys() {
        return entries.keySet();
    }

    /** The entries that the names point to. One that is spelled as a name is puts other spellings out of question. */
    private List<Entry> matching(List<String> names) {
        List<Entry> spelled = names.stream().flatMap(name -> entry(FlightNames.key(name))
                .filter(entry -> FlightNames.plain(entry.flight()).equals(FlightNames.plain(name)))).distinct()
                .toList();
        FlightNames listed = new FlightNames(keys());
        return !spelled.isEmpty() ? spelled : names.stream()
                .flatMap(name -> entry(listed.in(name).orElse(FlightNames.key(name)))).distinct().toList();
    }

    private Stream<Entry> entry(String key) {
        return Optional.ofNullable(entries.get(key)).stream();
    }

    private Optional<Entry> find(List<String> names) {
        return matching(names).stream().findFirst();
    }

    /** The name under which the flight is listed. */
    Optional<String> listing(List<String> names) {
        return find(names).map(Entry::flight);
    }

    /** From the gravimeter to the IMU, if the flight is listed. */
    Optional<LeverArm> armToImu(List<String> names) {
        return find(names).map(Entry::imu);
    }

    /** Whether the flight is listed with an arm from the gravimeter to the IMU, which is then another instrument. */
    boolean setsImuApart(List<String> names) {
        return armToImu(names).filter(arm -> arm.length() > 0).isPresent();
    }

    /** Whether two flights, each given by its names, are both listed, with different ties or lever arms. */
    boolean disagreesOn(List<String> one, List<String> other) {
        return Stream.of(one, other).flatMap(names -> find(names).stream()).map(Entry::values).distinct().count() > 1;
    }

    /** Whether this lists a flight, and the other does not list it with the same tie and lever arms. */
    boolean contradicts(SurveyLog other, List<String> names) {
        return find(names).isPresent() && !find(names).map(Entry::values).equals(other.find(names).map(Entry::values));
    }

    /** The file that lists the flight under any of its names. */
    Optional<Input> inputOf(List<String> names) {
        return find(names).map(Entry::input);
    }

    /** All that {@link #describe} goes by, as text. */
    String excerptOf(List<String> names) {
        List<Entry> found = matching(names);
        // An entry's line is named only in the warning of a flight that has two.
        return found.stream().map(entry -> List.of(entry.flight(), entry.tie(), entry.imu(), entry.antenna(),
                found.size() > 1 ? entry.place().line() : 0)).toList().toString();
    }

    /** The log with the flight's tie, and its lever arm to a point, if the flight is listed. */
    FlightLog describe(FlightLog log, List<String> names, TrajectoryPoint point, Problems problems) {
        List<Entry> found = matching(names);
        if (found.size() > 1) {
            String matter = "The flight is " + found.getFirst().flight() + " by its folder, but "
                    + found.getLast().flight() + " by the name of its metadata";
            String cure = "Check that the metadata is this flight's, and rename one of them.";
            if (!found.getFirst().place().equals(found.getLast().place())) {
                throw new BadInputException(found.getFirst().place(), matter + ", and those have different ties.",
                        cure);
            }
            problems.warn(found.getFirst().place(), matter + ". " + cure);
        }
        return find(names).map(entry -> log.withTie(checkTie(entry.tie(), entry.place()))
                .withLeverArm(checkArm(switch (point) {
                    case GRAVIMETER -> LeverArm.ZERO;
                    case IMU -> entry.imu();
                    case ANTENNA -> entry.antenna();
                }, entry.place()))).orElse(log);
    }

    /** Warns of each listed flight that is not among those found, which are given by their names. */
    void reportAbsent(List<List<String>> found, Problems problems) {
        List<Entry> present = found.stream().flatMap(names -> matching(names).stream()).toList();
        entries.values().stream().filter(entry -> !present.contains(entry)).forEach(entry -> problems.warn(
                entry.place(), entry.flight() + " is listed under this tie, but no folder or file has that name."));
    }
}
