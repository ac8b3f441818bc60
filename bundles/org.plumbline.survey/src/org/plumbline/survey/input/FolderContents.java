package org.plumbline.survey.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.GnssReader;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.TableReader.Role;
import org.plumbline.core.files.FileErrors;
import org.plumbline.core.files.Input;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;

/**
 * The files of a folder that some reader recognises.
 *
 * @param strangers the others
 * @param failures why those that could not be looked at could not
 */
record FolderContents(Path folder, List<Input> inputs, List<Path> strangers, List<BadInputException> failures) {
    private static final Pattern HIDDEN = Pattern.compile("(?i)\\..*|.*(~|\\.bak)");
    private static final Pattern RESULT = Pattern.compile("(lines|flights|problems)\\.csv.*|plumbline\\.toml|partial");

    /** Looks at the files down to a depth: 1 for the folder's own. */
    static FolderContents of(Path folder, int depth, ReadOptions options, Extensions extensions, Problems problems) {
        FolderContents contents = new FolderContents(folder, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        contents.add(folder, depth, options, extensions, problems);
        return contents;
    }

    private void add(Path here, int depth, ReadOptions options, Extensions extensions, Problems problems) {
        for (Path file : visible(here)) {
            try {
                if (Files.isDirectory(file)) {
                    if (depth > 1) {
                        add(file, depth - 1, options, extensions, problems);
                    }
                } else if (Files.isRegularFile(file) || !Files.exists(file)) {
                    recognise(file, options, extensions, problems)
                            .ifPresentOrElse(inputs::add, () -> strangers.add(file));
                }
            } catch (BadInputException e) {
                failures.add(e);
            }
        }
    }

    /** In a folder, the reader that the user chose takes every file that it bids on at all. */
    private static Optional<Input> recognise(Path file, ReadOptions options, Extensions extensions, Problems problems) {
        return options.reader().map(_ -> Input.open(file, options, extensions, problems))
                .filter(Input::isClaimed)
                .or(() -> Input.recognise(file, extensions, problems));
    }

    /** A folder's entries in order of name, without hidden files, editors' backups, and our own results. */
    static List<Path> visible(Path folder) {
        boolean project = Files.exists(folder.resolve("plumbline.toml"));
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> {
                String name = String.valueOf(entry.getFileName());
                return !HIDDEN.matcher(name).matches() && !(project && RESULT.matcher(name).matches())
                        && !Provenance.isResult(entry);
            }).sorted().toList();
        } catch (IOException e) {
            throw FileErrors.reading(folder, e);
        }
    }

    List<Input> with(Role role) {
        return inputs.stream().filter(input -> input.reader().role() == role).toList();
    }

    /** Receivers' files and GNSS products. */
    List<Input> rawGnss() {
        return Stream.concat(with(Role.RECEIVER).stream(), with(Role.GNSS_PRODUCT).stream())
                .filter(input -> input.reader() instanceof GnssReader).toList();
    }

    boolean hasAny(Role... roles) {
        return Stream.of(roles).anyMatch(role -> !with(role).isEmpty());
    }

    /** The error for a flight that lacks a file. */
    BadInputException missing(String what, String cure) {
        return new BadInputException(Place.of(folder), "The flight has no " + what + "."
                + (strangers.isEmpty() ? "" : " No reader recognises " + strangers.stream().limit(5)
                        .map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining(", ")) + "."),
                        cure);
    }

    /** The folder's own name, even where the user called it ".". */
    String name() {
        return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    }

    /** What the flight may be called in the survey's metadata: as its folder is, or as meta_f##.txt says. */
    List<String> names() {
        return Stream.concat(Stream.of(name()), with(Role.FLIGHT_LOG).stream()
                .map(log -> log.source().name().replaceAll("^meta_|\\.\\w+$", ""))).toList();
    }
}
