package org.plumbline.release;

import static org.plumbline.project.model.ReleaseField.BLOCK;
import static org.plumbline.project.model.ReleaseField.DATA_LINES;
import static org.plumbline.project.model.ReleaseField.LEVELLED;
import static org.plumbline.project.model.ReleaseField.OMITTED_LINES;
import static org.plumbline.project.model.ReleaseField.SUPPLEMENT_LINES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.words.Spelling;
import org.plumbline.crossover.Choices;
import org.plumbline.crossover.CrossoverStep;
import org.plumbline.crossover.LineNetwork;
import org.plumbline.crossover.LineRoles;
import org.plumbline.crossover.track.SurveyLine;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;
import org.plumbline.io.input.ResultFacts;
import org.plumbline.project.model.ReleaseField;
import org.plumbline.project.model.ReleaseMetadata;
import org.plumbline.project.pipeline.Progress;

/**
 * Picks a block's lines from its surveys, and tells the data lines from the rest: by GRAV-D's numbers, 100 to 499, or
 * else by their direction.
 */
record LineSelection(ReleaseMetadata metadata, BlockLayout blockLayout, Place place, Problems problems) {
    /** Metres between the points by which a line is drawn. */
    private static final double DRAWN_STEP = 1000;

    ReleasedLines of(List<BlockSource> sources, Progress progress) {
        PassNames passes = PassNames.of(sources, metadata, blockLayout, place, problems);
        List<String> found = passes.all();
        RequiredFields.check(metadata, found, place);
        checkLevelling(sources.getFirst());
        String block = metadata.or(BLOCK, String.join("", LineNames.blocksOf(found)));
        Predicate<String> isAbsent = line -> !found.contains(line) && sources.stream().anyMatch(
                source -> source.flights().lines().value().facts().containsKey(ResultFacts.ABSENT_LINE + line));
        List<String> omitted = named(OMITTED_LINES, found, isAbsent, block);
        Map<String, LineRoles.Role> assigned = assignedRoles(found, isAbsent, block);
        Set<String> wanted = new HashSet<>(ownLines(found, block));
        omitted.forEach(wanted::remove);
        List<String> excluded = sources.stream().flatMap(source -> source.crossover().excludedLines().stream()
                .flatMap(line -> Stream.ofNullable(passes.of(source).get(line)))).filter(wanted::contains).toList();
        if (!excluded.isEmpty()) {
            problems.note(place, "Excluded in the project, and so not released: " + BlockDescription.listed(excluded)
                    + ".");
        }
        List<ReleasedSurvey> surveys = new ArrayList<>();
        for (BlockSource source : sources) {
            Map<String, String> names = passes.of(source);
            if (names.values().stream().allMatch(line -> !wanted.contains(line) || excluded.contains(line))) {
                problems.warn(source.place(), "None of its lines is in the release.");
                continue;
            }
            Set<String> withheld = names.keySet().stream().filter(line -> !wanted.contains(names.get(line)))
                    .collect(Collectors.toSet());
            boolean ownLevelling = metadata.isLevelled() && sources.size() == 1;
            surveys.add(ReleasedSurvey.of(source, blockLayout, source.asReleased(withheld, ownLevelling), names,
                    progress));
        }
        if (surveys.isEmpty()) {
            throw nothingLeft(place);
        }
        BlockValues values = BlockValues.of(sources, surveys, metadata.isLevelled(), place, progress);
        LineNetwork network = values.comparison().network();
        List<ReleasedLines.Line> lines = lines(values.rows(), block, network, roles(assigned, network.layout()));
        return new ReleasedLines(block, blockLayout, surveys, Table.concatenate(lines.stream()
                .map(ReleasedLines.Line::rows)
                .toList()), lines, values, omitted, excluded);
    }

    static BadInputException nothingLeft(Place place) {
        return new BadInputException(place, "No line is left to release.",
                "Check the block, and the lines that are omitted or excluded.");
    }

    /** Only the first project's choice of levelling counts. */
    private void checkLevelling(BlockSource first) {
        boolean levels = first.crossover().level() != Choices.Level.NONE;
        if (metadata.isLevelled() && !levels) {
            throw new BadInputException(place, "The levelled values are asked for, but the project does not level its "
                    + "lines.", Cure.of("Give ", new Setting(CrossoverStep.ID, "level", "bias"), "."));
        }
        if (levels && !metadata.isLevelled()) {
            problems.note(place, "The project levels its lines, but a release is without that levelling unless asked.",
                    Cure.of("For the levelled values, give ", LEVELLED.setting().to("true"), "."));
        }
    }

    private static List<String> namesIn(Table rows) {
        return rows.text(Names.LINE).toList().stream().distinct().toList();
    }

    /** A survey may fly several blocks. A block whose name no line tells is the user's own, and takes them all. */
    private List<String> ownLines(List<String> found, String block) {
        String name = block.toUpperCase(Locale.ROOT);
        List<String> told = LineNames.blocksOf(found);
        if (!told.contains(name)) {
            if (!told.isEmpty()) {
                problems.warn(place, "The lines are named for " + BlockDescription.listed(told)
                        + ", but are all released as "
                        + "block " + block + ".");
            }
            return found;
        }
        List<String> own = found.stream().filter(line -> LineNames.blockOf(line).orElse(name).equals(name)).toList();
        if (own.size() < found.size()) {
            problems.note(place, "Left out " + Spelling.count(found.size() - own.size(), "line") + " of "
                    + BlockDescription.listed(told.stream().filter(other -> !other.equals(name)).toList()) + ".");
        }
        return own;
    }

    /** The lines that a list names, as the project or the release does. A slip would publish the wrong ones. */
    private List<String> named(ReleaseField field, List<String> found, Predicate<String> isAbsent, String block) {
        Map<String, String> words = LineNames.words(found);
        return metadata.list(field).stream().filter(isAbsent.negate())
                .map(item -> found.contains(item) ? item : found.stream()
                .filter(line -> item.equals(words.get(line)) || item.equals(block + line) || line.equals(block + item))
                .findFirst().orElseThrow(() -> new BadInputException(place, field.key() + " names "
                        + Spelling.quote(item) + ", which is no line.", Spelling.offer(item, found)))).toList();
    }

    /** The roles that the publisher has given to lines. */
    private Map<String, LineRoles.Role> assignedRoles(List<String> found, Predicate<String> isAbsent, String block) {
        List<String> data = named(DATA_LINES, found, isAbsent, block);
        List<String> others = named(SUPPLEMENT_LINES, found, isAbsent, block);
        data.stream().filter(others::contains).findFirst().ifPresent(line -> {
            throw new BadInputException(place, line + " is in both " + DATA_LINES.key() + " and "
                    + SUPPLEMENT_LINES.key() + ".", "Take it out of one.");
        });
        Map<String, LineRoles.Role> assigned = new HashMap<>();
        data.forEach(line -> assigned.put(line, LineRoles.Role.DATA));
        others.forEach(line -> assigned.put(line, LineRoles.Role.OTHER));
        return assigned;
    }

    private LineRoles roles(Map<String, LineRoles.Role> assigned, LineRoles layout) {
        Map<String, LineRoles.Role> roles = new HashMap<>(layout.roles());
        assigned.forEach((line, role) -> {
            // A cross line is in the Supplement already, and stays a cross line.
            if (role == LineRoles.Role.DATA || layout.roleOf(line) == LineRoles.Role.DATA) {
                roles.put(line, role);
            }
        });
        long judged = layout.roles().keySet().stream()
                .filter(line -> LineNames.blockOf(line).isEmpty() && !assigned.containsKey(line)).count();
        if (judged > 0) {
            problems.note(place, "Without a full GRAV-D name, " + Spelling.count(judged, "line") + " had to be sorted "
                    + "by number and direction.", Cure.of("Check the ReadMe; ", DATA_LINES.setting(), " and ",
                            SUPPLEMENT_LINES.setting(), " overrule it."));
        }
        return new LineRoles(roles, layout.originals());
    }

    private List<ReleasedLines.Line> lines(Table rows, String block, LineNetwork network, LineRoles layout) {
        Map<String, String> names = LineNames.released(namesIn(rows), block, network.layout());
        Map<String, SurveyLine> tracks = network.lines().stream()
                .collect(Collectors.toMap(SurveyLine::name, track -> track));
        List<ReleasedLines.Line> lines = new ArrayList<>();
        IntStream.range(0, rows.size()).boxed().collect(Collectors.groupingBy(rows.text(Names.LINE)::get,
                TreeMap::new, Collectors.toList())).forEach((given, numbers) -> {
                    String name = names.getOrDefault(given, given);
                    Table own = ReleasedLines.inOrder(rows, numbers)
                            .with(TextChannel.of(Names.LINE, Collections.nCopies(numbers.size(), name)));
                    String original = layout.originalOf(given);
                    lines.add(new ReleasedLines.Line(name, given, layout.roleOf(given), names.getOrDefault(original,
                            original),
                            own, Stream.ofNullable(tracks.get(given)).flatMap(track -> drawn(track).stream())
                            .toList()));
                    check(lines.getLast());
                });
        return lines;
    }

    private void check(ReleasedLines.Line line) {
        if (!line.name().endsWith(line.given())) {
            problems.note(place, "The line " + Spelling.quote(line.given()) + " is released as " + line.name() + ".");
        }
    }

    private static List<List<Kml.Point>> drawn(SurveyLine line) {
        List<List<Kml.Point>> stretches = new ArrayList<>();
        double last = 0;
        for (int station = 0; station <= line.end(); station++) {
            Vector up = line.pointAt(station);
            Kml.Point point = new Kml.Point(LocalFrame.latitudeOf(up), LocalFrame.longitudeOf(up));
            boolean first = station == 0 || line.isInGap(station - 0.5);
            if (first) {
                stretches.add(new ArrayList<>());
            }
            // Near a pole, a short step spans so much longitude that a flat map needs more points.
            if (first || station == line.end() || line.isInGap(station + 0.5)
                    || line.distanceAt(station) - last >= DRAWN_STEP
                    || Math.abs(point.lon() - stretches.getLast().getLast().lon()) > 1) {
                stretches.getLast().add(point);
                last = line.distanceAt(station);
            }
        }
        return stretches;
    }
}
