package org.plumbline.project.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.io.files.Locations;
import org.plumbline.project.cache.StageCache;
import org.plumbline.project.model.InputRecord;
import org.plumbline.project.model.Project;
import org.plumbline.project.recipe.RecipeStep;

/** Records the files that survey steps and grids name, such as elevation models, so that a change of one is told. */
final class ModelInputs {
    /**
     * A larger model is not recorded: a step reads only a part of it, and a checksum would read it all. A change of
     * such a model is still computed, but gets no warning.
     */
    private static final long MOST_BYTES = 1L << 30;
    private static final int MOST_FILES = 200;

    private ModelInputs() {
    }

    /** Their records. A file that is away keeps the one that it had. */
    static List<InputRecord> of(Project project, StageCache cache, Runnable check) {
        List<InputRecord> records = new ArrayList<>();
        List<Path> named = project.steps().stream().skip(project.recipe().steps().size()).filter(RecipeStep::enabled)
                .flatMap(step -> step.files().stream()).toList();
        for (Path model : named) {
            filesOf(model).forEach(file -> records.add(FlightFiles.recordOf(file, InputRecord.MODEL, cache, check)));
            project.inputs().stream().filter(input -> input.isModel() && !Files.exists(input.path())
                    && !Files.exists(model) && Locations.real(input.path()).startsWith(Locations.real(model)))
                    .forEach(records::add);
        }
        return records;
    }

    /** The file, or the tiles in the folder; none if they are too much. */
    private static List<Path> filesOf(Path model) {
        try (Stream<Path> entries = Files.walk(model, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> files = entries.filter(Files::isRegularFile).filter(Files::isReadable).limit(MOST_FILES + 1)
                    .sorted().toList();
            long bytes = files.stream().mapToLong(file -> file.toFile().length()).sum();
            return files.size() > MOST_FILES || bytes > MOST_BYTES ? List.of() : files;
        } catch (IOException | UncheckedIOException e) {
            // The step that opens it says what is wrong.
            return List.of();
        }
    }
}
