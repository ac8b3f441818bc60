package org.plumbline.core.extension;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problem;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Table;

/**
 * What the user has given a {@link Subcommand}, and its ways to read, write and speak. Plumbline makes one for each
 * run. A test makes its own with {@link #of} and the {@code with} methods, and so needs no files.
 */
public final class CommandContext implements Problems {
    private final Settings settings;
    private final List<Path> files;
    private final Problems problems;
    private Function<Path, Table> reading = file -> {
        throw new IllegalStateException("This context cannot read " + file);
    };
    private BiConsumer<Table, Path> writing = (_, file) -> {
        throw new IllegalStateException("This context cannot write " + file);
    };
    private Consumer<String> printing = _ -> { };
    private Optional<Path> output = Optional.empty();

    private CommandContext(Settings settings, List<Path> files, Problems problems) {
        this.settings = settings;
        this.files = List.copyOf(files);
        this.problems = problems;
    }

    /** A context that cannot yet read or write, and that drops what is printed. */
    public static CommandContext of(Settings settings, List<Path> files, Problems problems) {
        return new CommandContext(settings, files, problems);
    }

    private CommandContext changed(Consumer<CommandContext> change) {
        CommandContext copy = new CommandContext(settings, files, problems);
        copy.reading = reading;
        copy.writing = writing;
        copy.printing = printing;
        copy.output = output;
        change.accept(copy);
        return copy;
    }

    /** This context with what {@link #read} calls. */
    public CommandContext withReading(Function<Path, Table> reader) {
        return changed(copy -> copy.reading = reader);
    }

    /** This context with what {@link #write} calls. */
    public CommandContext withWriting(BiConsumer<Table, Path> writer) {
        return changed(copy -> copy.writing = writer);
    }

    /** This context with what {@link #print} calls. */
    public CommandContext withPrinting(Consumer<String> printer) {
        return changed(copy -> copy.printing = printer);
    }

    /** This context with an {@link #output}. */
    public CommandContext withOutput(Path file) {
        return changed(copy -> copy.output = Optional.of(file));
    }

    /** The files that the user has named, in the order of {@link Subcommand#operands}. */
    public List<Path> files() {
        return files;
    }

    /** The file that {@code -o} names. Only a command that {@link Subcommand#writes} has one. */
    public Path output() {
        return output.orElseThrow(() -> new IllegalStateException("Only a command that writes() has an output"));
    }

    /** The value of one of the command's parameters. */
    public <T> T get(Parameter<T> parameter) {
        return settings.get(parameter);
    }

    /** All the command's settings, with those of the filter that it names. */
    public Settings settings() {
        return settings;
    }

    /** Everything that is plugged in. */
    public Extensions extensions() {
        return settings.extensions();
    }

    /**
     * The table in a file of any format, or a project's lines. It is read as the built-in commands read, with the
     * user's {@code --reader}, {@code --column}, {@code --date}, {@code --week} and {@code --part}.
     *
     * @throws BadInputException if it cannot be read
     */
    public Table read(Path file) {
        return reading.apply(file);
    }

    /**
     * Writes a table in the format that the file's ending names. All the command's tables appear together once it has
     * returned, or not at all, and none replaces a file that was named or read.
     */
    public void write(Table table, Path file) {
        writing.accept(table, file);
    }

    /** Prints a line of results on standard output. Problems go to standard error. */
    public void print(String line) {
        printing.accept(line);
    }

    @Override
    public void report(Problem problem) {
        problems.report(problem);
    }
}
