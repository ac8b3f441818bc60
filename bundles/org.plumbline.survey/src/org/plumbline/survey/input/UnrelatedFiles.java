package org.plumbline.survey.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.plumbline.core.extension.Source;
import org.plumbline.core.extension.TableReader.Role;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.source.FileErrors;
import org.plumbline.core.source.Packing;
import org.plumbline.io.input.Input;

/**
 * What lies in a survey's folders without being part of the survey.
 *
 * <p>Hidden files, those of the system and of editors, and Plumbline's own results are skipped in silence. Exact copies
 * and folders of backups get a note. A backup that differs from the file beside it gets a warning.
 */
final class UnrelatedFiles {
    private static final Pattern HIDDEN = Pattern.compile("(?is)\\..*|~.*|#.*#|.*(~|\\.bak)|__MACOSX|@eaDir|Thumbs\\.db"
            + "|desktop\\.ini|\\$RECYCLE\\.BIN|System Volume Information|lost\\+found");
    private static final Pattern RESULT = Pattern.compile("(lines|flights|problems)\\.csv.*|plumbline\\.toml|partial");
    /** What file managers and people add to a name. "(2)" alone is also given to another file of the same name. */
    private static final Pattern BACKUP = Pattern.compile("^copy (\\(\\d+\\) )?of |(?: - |[ _.-]| \\()(?:copy|kopie"
            + "|kopi|kopia|copie|copia|cópia|копия|副本|コピー|old|orig|original|bak|backup)\\)?(?: ?\\(?\\d{1,2}\\)?)?"
            + "(?=$|\\.)");
    private static final Pattern STORE = Pattern.compile("(?i)old|backups?|bak|trash");
    private static final Pattern ARCHIVE = Pattern.compile("(?is).*\\.(zip|7z|rar|tgz|tar(\\.\\w{1,3})?)");
    /** The kinds of file of which all are used. Among trajectories one is chosen. */
    private static final List<Role> JOINED = List.of(Role.METER, Role.IMU, Role.FLIGHT_LOG, Role.SURVEY_LOG);

    private UnrelatedFiles() {
    }

    /** A folder's entries in order of name, without the system's files, backups, and our own results. */
    static List<Path> without(Path folder, Problems problems) {
        boolean project = Files.exists(folder.resolve("plumbline.toml"));
        List<Path> entries;
        try (Stream<Path> all = Files.list(folder)) {
            entries = all.filter(entry -> !HIDDEN.matcher(nameOf(entry)).matches()
                    && !(project && RESULT.matcher(nameOf(entry)).matches()) && !Provenance.isResult(entry))
                    .sorted(Comparator.comparing(UnrelatedFiles::nameOf, FlightNames.ORDER)).toList();
        } catch (IOException e) {
            throw FileErrors.reading(folder, e);
        }
        Map<String, Path> byName = new HashMap<>();
        entries.forEach(entry -> byName.put(FlightNames.plain(nameOf(entry)), entry));
        return entries.stream().filter(entry -> !isBackup(entry, byName, problems)).toList();
    }

    private static boolean isBackup(Path entry, Map<String, Path> byName, Problems problems) {
        if (byName.size() > 1 && STORE.matcher(nameOf(entry)).matches() && Files.isDirectory(entry)) {
            problems.note(Place.of(entry), "Passed over as a folder of backups. Rename it if it is part of the "
                    + "survey.");
            return true;
        }
        // A packed file that lies beside its unpacked form is a backup too: that may have been mended since.
        String unpacked = FlightNames.plain(Packing.plainName(entry));
        Path original = Stream.of(BACKUP.matcher(FlightNames.plain(nameOf(entry))).replaceAll(""), unpacked)
                .flatMap(name -> Stream.ofNullable(byName.get(name))).filter(other -> !other.equals(entry))
                .filter(other -> Files.isDirectory(other) == Files.isDirectory(entry)).findFirst().orElse(entry);
        if (FlightNames.plain(nameOf(original)).equals(FlightNames.plain(nameOf(entry)))) {
            return false;
        }
        if (areSame(entry, original)) {
            problems.note(Place.of(entry), "Passed over as a copy of " + nameOf(original) + ".");
        } else {
            problems.warn(Place.of(entry), "Passed over as a backup of " + nameOf(original) + ", which is used. If "
                    + "this is the right one, put it in that one's place.");
        }
        return true;
    }

    /** The files without those that repeat another byte for byte. Of such, the one with the shortest path stays. */
    static List<Input> withoutRepeats(List<Input> inputs, Problems problems) {
        List<Input> kept = new ArrayList<>();
        for (Input input : inputs.stream().sorted(Comparator.comparing(one -> one.path().toString().length()))
                .toList()) {
            kept.stream().filter(other -> JOINED.contains(input.reader().role()) && areSame(input, other)).findFirst()
                    .ifPresentOrElse(other -> problems.note(input.source().place(), "Passed over as a copy of "
                            + nameOf(other.path()) + "."), () -> kept.add(input));
        }
        return inputs.stream().filter(kept::contains).toList();
    }

    static boolean areSame(Input one, Input other) {
        return one.reader() == other.reader() && Arrays.equals(one.source().head(), other.source().head())
                && areSame(one.path(), other.path());
    }

    /** One may be the other, packed. */
    private static boolean areSame(Path one, Path other) {
        if (!Files.isRegularFile(one) || !Files.isRegularFile(other)) {
            return false;
        }
        try (InputStream first = Source.of(one).open(_ -> { }); InputStream second = Source.of(other).open(_ -> { })) {
            return IOUtils.contentEquals(first, second);
        } catch (IOException | BadInputException e) {
            // Whichever cannot be read is reported by its reader.
            return false;
        }
    }

    static boolean isArchive(Path file) {
        return ARCHIVE.matcher(nameOf(file)).matches();
    }

    static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
