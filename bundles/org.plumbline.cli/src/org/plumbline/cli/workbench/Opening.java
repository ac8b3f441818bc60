package org.plumbline.cli.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What the workbench shows of a project when it opens.
 *
 * @param views the titles of those to bring to the front, in lower case and with hyphens
 * @param step the id of a step of the recipe
 * @param comparison the other data of the Compare view
 * @param importing whether the file goes to the import wizard
 */
public record Opening(List<String> views, Optional<String> line, Optional<String> step, List<String> channels,
        Optional<Path> comparison, boolean importing) {
    /** Whatever was shown last. */
    public static final Opening USUAL =
            new Opening(List.of(), Optional.empty(), Optional.empty(), List.of(), Optional.empty(), false);
}
