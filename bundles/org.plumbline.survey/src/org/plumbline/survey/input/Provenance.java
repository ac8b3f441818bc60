package org.plumbline.survey.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.plumbline.core.files.FileErrors;
import org.plumbline.core.text.Json;

/** The notes that Plumbline writes beside a CSV file, as far as they say what a trajectory is. */
public final class Provenance {
    /** The folder of a project that holds the trajectories which it has computed. */
    public static final String TRAJECTORIES = "trajectories";
    /** The note of such a trajectory that names its flight. */
    public static final String COMPUTED_FOR = "computed_for";

    private static final String ENDING = "-metadata.json";
    private static final Pattern NOTE = Pattern.compile("\\{\"rdfs:label\": \"(\\w+)\", \"rdf:value\": \"(.*)\"}");
    private static final int LONGEST = 1 << 16;

    private Provenance() {
    }

    /** Where a table's notes are. */
    public static Path beside(Path table) {
        return table.resolveSibling(table.getFileName() + ENDING);
    }

    /** None if there is no such file. Text is as JSON escapes it. */
    static Map<String, String> of(Path table) {
        Map<String, String> notes = new HashMap<>();
        if (Files.isRegularFile(beside(table))) {
            try (InputStream in = Files.newInputStream(beside(table))) {
                NOTE.matcher(new String(in.readNBytes(LONGEST), StandardCharsets.UTF_8)).results()
                        .forEach(note -> notes.put(note.group(1), note.group(2)));
            } catch (IOException e) {
                throw FileErrors.reading(beside(table), e);
            }
        }
        return notes;
    }

    /** Whether a project computed it and gave it that name. A copy that the user has renamed is theirs. */
    public static boolean isComputed(Path file) {
        return Json.string(String.valueOf(file.getFileName()))
                .equals("\"" + of(file).getOrDefault(COMPUTED_FOR, "") + ".csv\"");
    }

    /** Whether it is such a trajectory, still in its project, and so a result rather than an input. */
    static boolean isResult(Path file) {
        Path folder = file.toAbsolutePath().resolveSibling("");
        return folder.endsWith(TRAJECTORIES) && Files.exists(folder.resolveSibling("plumbline.toml"))
                && isComputed(file);
    }
}
