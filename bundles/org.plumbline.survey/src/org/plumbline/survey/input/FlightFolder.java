package org.plumbline.survey.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.TableReader.Role;
import org.plumbline.core.files.ColumnMappings;
import org.plumbline.core.files.Input;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.flight.FlightLog;
import org.plumbline.core.flight.LineWindow;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.time.Sampling;
import org.plumbline.core.time.TimeSpan;

/** A flight whose meter files, trajectory and metadata are in a folder. */
record FlightFolder(FolderContents contents, SurveyLog surveyLog, SurveySource source) implements FlightSource {
    private record Part(Input input, Table table) {
    }

    @Override
    public String name() {
        return contents.name();
    }

    @Override
    public List<Input> inputs() {
        boolean whole = contents.hasAny(Role.METER) && contents.hasAny(Role.TRAJECTORY);
        return Stream.concat(surveyLog.inputOf(contents.names()).stream(), contents.inputs().stream()
                .filter(input -> input.reader().role() != Role.SURVEY_LOG)
                .filter(input -> !whole || input.reader().role() != Role.TABLE)).toList();
    }

    @Override
    public List<Path> pictures() {
        return contents.strangers().stream().filter(file -> file.toString().matches("(?is).*\\.bmp")).toList();
    }

    @Override
    public Flight load(FlightEdits edits, Problems problems) {
        if (!contents.failures().isEmpty()) {
            throw contents.failures().getFirst();
        }
        Place place = Place.of(contents.folder());
        ReadOptions options = source.options();
        List<Part> meters = read(Role.METER, table -> !Contents.measurement(table).isEmpty(), options, problems);
        if (meters.isEmpty()) {
            throw missing("meter file", "Add the meter's records, or name a table's column with --column "
                    + "force=SOURCE.");
        }
        Records meter = join(meters, Contents.measurement(meters.getFirst().table()), problems);
        List<Part> paths = read(Role.TRAJECTORY, table -> table.names().containsAll(Contents.POSITION),
                options.withDate(meter.span().start().utcDate()), problems);
        if (paths.isEmpty()) {
            throw missing("trajectory", "Add the flight's TAGS.txt or sbet.out, or a table with time, lat, lon and h.");
        }
        ColumnMappings.requireAll(options.columns(),
                Stream.concat(meters.stream(), paths.stream()).map(Part::table).toList(), place);
        Records trajectory = join(best(paths, problems), Contents.POSITION, problems);
        TrajectoryPoint point = pointOf(trajectory, problems);
        Records placed = new Records(trajectory.table().withFact(Names.TRAJECTORY_AT, point.toString()),
                trajectory.place(), trajectory.repeated(), trajectory.gaps());
        return new FlightAssembly(name(), place, meter, placed, problems)
                .assemble(surveyLog.describe(log(meter, problems), contents.names(), point), edits, false);
    }

    /** The files with that role; where there are none, the plain tables whose channels fit it. */
    private List<Part> read(Role role, Predicate<Table> fits, ReadOptions options, Problems problems) {
        boolean dedicated = contents.hasAny(role);
        List<Part> parts = new ArrayList<>();
        for (Input input : contents.with(dedicated ? role : Role.TABLE)) {
            List<Problem> found = new ArrayList<>();
            Table table = input.readWithAnyColumns(options, found::add);
            if (dedicated || fits.test(table)) {
                found.forEach(problems::report);
                parts.add(new Part(input, Contents.require(input.requireDated(table), List.of(Names.TIME),
                        input.source().place())));
            }
        }
        return parts;
    }

    private BadInputException missing(String what, String cure) {
        return new BadInputException(Place.of(contents.folder()), "The flight has no " + what + "."
                + (contents.strangers().isEmpty() ? "" : " No reader recognises " + contents.strangers().stream()
                        .limit(5).map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining(", "))
                        + "."), cure);
    }

    /** Those with attitude if there are any, as GRAV-D prefers. Two solutions for the same time cannot be joined. */
    private static List<Part> best(List<Part> paths, Problems problems) {
        List<Part> withAttitude = paths.stream().filter(part -> part.table().has(Names.HEADING)).toList();
        List<Part> best = withAttitude.isEmpty() ? paths : withAttitude;
        paths.stream().filter(part -> !best.contains(part)).forEach(part -> problems.note(part.input().source().place(),
                "Not used: " + best.getFirst().input().path().getFileName() + " has the attitude too."));
        for (Part part : best) {
            best.stream().takeWhile(other -> other != part).filter(other -> spanOf(other).overlap(spanOf(part)) > 0)
                    .findFirst().ifPresent(other -> {
                        throw new BadInputException(part.input().source().place(), "This trajectory covers the same "
                                + "time as " + other.input().path().getFileName() + ".", "Move one out of the folder.");
                    });
        }
        return best;
    }

    private static TimeSpan spanOf(Part part) {
        DoubleSummaryStatistics times =
                Arrays.stream(part.table().values(Names.TIME)).filter(Double::isFinite).summaryStatistics();
        return times.getCount() == 0 ? TimeSpan.of(0, 0) : TimeSpan.of(times.getMin(), times.getMax());
    }

    private static Records join(List<Part> parts, List<String> essential, Problems problems) {
        List<Part> ordered = parts.size() == 1 ? parts
                : parts.stream().sorted(Comparator.comparingDouble(part -> spanOf(part).start().seconds())).toList();
        Part first = ordered.getFirst();
        for (Part part : ordered.subList(1, ordered.size())) {
            double ratio = Sampling.intervalOf(part.table().values(Names.TIME))
                    / Sampling.intervalOf(first.table().values(Names.TIME));
            if (part.input().reader() != first.input().reader() || Math.abs(ratio - 1) > 0.01
                    || !first.table().facts().entrySet().containsAll(part.table().facts().entrySet())) {
                throw new BadInputException(part.input().source().place(), "It differs from "
                        + first.input().path().getFileName()
                        + " in format, rate or constants, so they cannot be joined.",
                        "Move one of them out of the folder, or into a flight of its own.");
            }
        }
        Place place = first.input().source().place();
        return Records.tidy(Contents.require(Table.concatenate(ordered.stream().map(Part::table).toList()), essential,
                place), essential, place, problems);
    }

    private TrajectoryPoint pointOf(Records trajectory, Problems problems) {
        String stated = trajectory.table().facts().getOrDefault(Names.TRAJECTORY_AT, "");
        return source.trajectoryAt().orElseGet(() -> {
            if (stated.isEmpty()) {
                problems.warn(trajectory.place(), "It does not say whose path it is, so it is taken as the antenna's. "
                        + "Say with --trajectory-at gravimeter, imu or antenna.");
            }
            return stated.isEmpty() ? TrajectoryPoint.ANTENNA : TrajectoryPoint.parse(stated, trajectory.place());
        });
    }

    private FlightLog log(Records meter, Problems problems) {
        List<Input> logs = contents.with(Role.FLIGHT_LOG);
        if (logs.size() > 1) {
            throw new BadInputException(logs.getLast().source().place(), "The flight has metadata in "
                    + logs.getFirst().path().getFileName() + " too.",
                    "Give each flight a folder of its own, with one.");
        }
        FlightLog log = logs.isEmpty() ? FlightLog.EMPTY : FlightLogs.read(logs.getFirst(), meter.span(), problems);
        List<LineWindow> named = Contents.lines(meter.table(), meter.place());
        // A meter that writes one name throughout is naming the flight.
        return log.lines().isEmpty() && named.size() > 1 ? log.withLines(named) : log;
    }
}
