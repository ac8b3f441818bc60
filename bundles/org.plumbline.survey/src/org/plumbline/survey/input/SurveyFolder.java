package org.plumbline.survey.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.TableReader.Role;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.io.files.Locations;
import org.plumbline.io.input.Input;

/** Finds the flights of a survey's folder, however it is laid out. Files go by content. */
record SurveyFolder(SurveySource source, Extensions extensions, FileRecogniser recogniser, Problems problems) {
    /** How many folders deep a file may lie. */
    private static final int DEPTH = 6;
    /** How far above a flight's folder its survey's may be. */
    private static final int HEIGHT = 2;

    List<FlightSource> flights() {
        return flights(search(problems).look(source.path(), DEPTH));
    }

    private FolderTree.Search search(Problems heard) {
        return new FolderTree.Search(source.options(), extensions, recogniser, heard);
    }

    private List<FlightSource> flights(FolderTree whole) {
        List<FolderTree> surveys = whole.all().with(Role.SURVEY_LOG).stream().map(log -> surveyOf(log, whole))
                .distinct().toList();
        if (surveys.isEmpty() || surveys.contains(whole)) {
            return flights(whole, whole.own().hasAny(Role.SURVEY_LOG) ? whole.own().with(Role.SURVEY_LOG) : whole.all()
                    .with(Role.SURVEY_LOG).stream().filter(log -> surveyOf(log, whole) == whole).toList(), surveys);
        }
        List<FolderTree> outer = surveys.stream().filter(one -> surveys.stream()
                .noneMatch(other -> other != one && one.folder().startsWith(other.folder()))).toList();
        if (outer.size() > 1) {
            throw new BadInputException(Place.of(whole.folder()), "It holds " + outer.size() + " surveys.",
                    "Name one of them: " + outer.stream().map(one -> whole.folder().relativize(one.folder()).toString())
                            .collect(Collectors.joining(", ")) + ".");
        }
        if (whole.without(outer).all().hasAny(whole.all().gravimeter(), Role.FLIGHT_LOG)) {
            throw new BadInputException(Place.of(whole.folder()), "It has a survey's metadata in "
                    + outer.getFirst().folder() + ", and flights outside that folder.", "Name that folder, or move the "
                    + "metadata up to here if it is for all the flights.");
        }
        return flights(outer.getFirst());
    }

    /** Ties are for the flights beside them; those in a folder such as meta/ are for the flights around that. */
    private static FolderTree surveyOf(Input log, FolderTree whole) {
        return whole.all().hasAny(Role.METER, Role.IMU) ? whole.around(log.path(), Role.METER, Role.IMU)
                : whole.around(log.path(), Role.TABLE);
    }

    private List<FlightSource> flights(FolderTree whole, List<Input> logs, List<FolderTree> surveys) {
        if (logs.isEmpty()) {
            whole.own().failures().forEach(this::warn);
        }
        SurveyLog log = new SurveyLog(UnrelatedFiles.withoutRepeats(logs, problems), source.options(), problems);
        FlightNames names = new FlightNames(Stream.concat(log.keys().stream(), whole.all().with(Role.FLIGHT_LOG)
                .stream().flatMap(one -> FlightNames.numberIn(one.source().name()).stream()))
                .collect(Collectors.toSet()));
        FlightFolders folders = new FlightFolders(names, whole.all().gravimeter());
        List<FolderTree> inFolders = folders.below(whole);
        List<FolderTree> others = surveys.stream().filter(one -> one != whole && inFolders.stream()
                .noneMatch(flight -> one.folder().startsWith(flight.folder()))).toList();
        others.forEach(other -> problems.warn(Place.of(other.folder()), "Passed over as another survey, since it has "
                + "ties of its own in " + UnrelatedFiles.nameOf(other.all().with(Role.SURVEY_LOG).getFirst().path())
                + ". Name it to process it."));
        FolderTree tree = whole.without(others);
        List<Input> unused = tree.all().with(Role.SURVEY_LOG).stream()
                .filter(one -> logs.stream().noneMatch(used -> UnrelatedFiles.areSame(one, used))).toList();
        unused.forEach(one -> problems.warn(one.source().place(),
                "Not used: the ties are taken from " + logs.getFirst().path() + ". Keep them in one place."));
        if (folders.isLone(tree)) {
            return List.of(lone(tree, logs, log));
        }
        List<FolderTree> own = folders.below(tree);
        FolderContents rest = tree.without(own).all();
        rest.failures().stream().filter(one -> !logs.isEmpty() || !whole.own().failures().contains(one))
                .forEach(this::warn);
        FileAssignment pairing = new FileAssignment(rest, folders.gravimeter(), names, source.options(), problems);
        List<FoundFlight> flights = new UniqueFlightNames(tree.folder(), log, problems)
                .call(pairing.complete(own.stream().map(folder -> inFolder(folder, names)).toList()));
        if (flights.isEmpty() && !ImuFile.among(tree.own().with(Role.RECEIVER), source.options()).isEmpty()) {
            // Only reading a receiver's log shows that it has an IMU's samples.
            return List.of(lone(tree, logs, log));
        }
        if (flights.isEmpty()) {
            throw new BadInputException(Place.of(tree.folder()), "No flight is here: no meter file (TAGS .dat, ZLS or "
                    + "AT1A), IMU file or meta_f##.txt was found in it or down to " + DEPTH + " folders below it."
                    + rest.unrecognised(), "Name a survey's folder, a flight's, or one file of lines.");
        }
        flights.forEach(flight -> QuotedTies.refuseIfContradicted(logs, unused, flight.names(), source.options()));
        List<FolderContents> shared = List.of(FolderContents.empty(tree.folder()).plus(pairing.left()));
        return flights.stream().map(flight -> folderOf(flight, log, () -> shared)).toList();
    }

    /** A folder called "Flight 1" may be the first of its day, so its metadata's name counts for more. */
    private static FoundFlight inFolder(FolderTree folder, FlightNames names) {
        FolderContents all = folder.all();
        Function<Role, Stream<String>> told = role -> all.with(role).stream()
                .flatMap(input -> names.of(input.path(), folder.folder()).stream());
        return new FoundFlight(all.name(), Stream.of(names.in(all.name()).filter(_ -> all.name().matches("(?i)f\\d+"))
                .stream(), told.apply(Role.FLIGHT_LOG), names.in(all.name()).stream(),
                told.apply(all.gravimeter()))
                .flatMap(keys -> keys).findFirst().orElse(""), all);
    }

    private FlightSource folderOf(FoundFlight flight, SurveyLog log, Supplier<List<FolderContents>> shared) {
        FolderContents files = flight.contents().withInputs(UnrelatedFiles.withoutRepeats(flight.contents().inputs(),
                problems));
        return new FlightFolder(flight.name(), flight.names(), files, log, source, shared);
    }

    /** One flight's folder. Without metadata of the survey in it, that is looked for above. */
    private FlightSource lone(FolderTree tree, List<Input> own, SurveyLog ownLog) {
        FoundFlight flight = new FoundFlight(tree.own().name(), "", tree.all());
        if (!own.isEmpty()) {
            if (QuotedTies.arePossibleIn(own)) {
                QuotedTies.refuseIfContradicted(own, logsAround(flight), flight.names(), source.options());
            }
            return folderOf(flight, ownLog, List::of);
        }
        for (Path above : foldersAbove(flight)) {
            List<Input> logs = logsIn(above);
            if (!logs.isEmpty()) {
                SurveyLog log = new SurveyLog(UnrelatedFiles.withoutRepeats(logs, problems), source.options(),
                        problems);
                if (QuotedTies.arePossibleIn(logs)) {
                    List<Input> others = logsAround(flight);
                    QuotedTies.refuseIfContradicted(logs, others, flight.names(), source.options());
                    log.inputOf(flight.names()).ifPresent(
                            used -> QuotedTies.refuseIfUnconfirmed(used, others, flight.names(), source.options()));
                }
                // Only its metadata shows that the folder above is a survey's, and no place for strangers' files.
                return folderOf(flight, log, () -> sharedIn(above, tree.folder(), log));
            }
        }
        return folderOf(flight, ownLog, List::of);
    }

    /** Those in which a lone flight's survey may have its metadata, the nearest first. */
    private static List<Path> foldersAbove(FoundFlight flight) {
        return Stream.iterate(flight.contents().folder(), folder -> folder.resolve("..").normalize()).skip(1)
                .limit(HEIGHT).toList();
    }

    /** Every file that could be the metadata of a lone flight's survey. */
    private List<Input> logsAround(FoundFlight flight) {
        Stream<Input> above = foldersAbove(flight).stream()
                .flatMap(folder -> Stream.concat(logsIn(folder).stream(), logsInMetaFolder(folder).stream()));
        return Stream.concat(flight.contents().with(Role.SURVEY_LOG).stream(), above).toList();
    }

    /** The survey's metadata in a folder, or in one of its folders that is named for it. */
    private List<Input> logsIn(Path folder) {
        FolderContents top = search(_ -> { }).look(folder, 0).own();
        return top.hasAny(Role.SURVEY_LOG) || !top.failures().isEmpty() ? top.with(Role.SURVEY_LOG)
                : logsInMetaFolder(folder);
    }

    private List<Input> logsInMetaFolder(Path folder) {
        // A folder that cannot be listed has none.
        return !Files.isReadable(folder) ? List.of() : UnrelatedFiles.without(folder, _ -> { }).stream()
                .filter(entry -> UnrelatedFiles.nameOf(entry).matches("(?i)meta(data)?") && Files.isDirectory(entry))
                .flatMap(entry -> search(_ -> { }).look(entry, 0).own().with(Role.SURVEY_LOG).stream()).toList();
    }

    /** Where bases and products may lie for all flights: anywhere in the survey but in a flight's folder. */
    private List<FolderContents> sharedIn(Path survey, Path flight, SurveyLog log) {
        FolderTree tree = search(_ -> { }).look(survey, DEPTH);
        FlightFolders folders = new FlightFolders(new FlightNames(log.keys()), tree.all().gravimeter());
        return List.of(tree.without(Stream.concat(folders.below(tree).stream(),
                tree.walk().filter(one -> Locations.real(one.folder()).equals(Locations.real(flight)))).toList())
                .all());
    }

    private void warn(BadInputException failure) {
        problems.warn(failure.problem());
    }
}
