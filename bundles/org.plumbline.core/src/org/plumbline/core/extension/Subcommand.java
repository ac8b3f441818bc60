package org.plumbline.core.extension;

import java.io.IOException;
import java.util.List;
import org.plumbline.core.problem.BadInputException;

/**
 * A command of {@code plumbline}. Extension point {@code org.plumbline.core.commands}.
 *
 * <p>The declaration's id is the command's name, and its label is its line in {@code plumbline --help}. Each parameter
 * is an option: {@code max_gap} is {@code --max-gap}. The names {@code reader}, {@code column}, {@code date},
 * {@code week}, {@code part}, {@code output}, {@code set}, {@code help} and {@code version} are taken.
 */
public interface Subcommand extends Extension {
    /**
     * The labels of the files that the user must name, in capitals, such as {@code TABLE}. The last may end in
     * {@code ...} to take one or more. By default there are none.
     */
    default List<String> operands() {
        return List.of();
    }

    /** Whether the user must name an output with {@code -o}, which {@link #run} then writes. By default not. */
    default boolean writes() {
        return false;
    }

    /**
     * Does the work. The exit status is 0 if this returns, and only then do the tables that it wrote appear.
     *
     * @throws BadInputException if the user must mend something; the exit status is 2
     * @throws IOException if a file cannot be read; the exit status is 2. Anything else is a fault, and gives 1
     */
    void run(CommandContext context) throws IOException;
}
