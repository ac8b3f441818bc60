package org.plumbline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.files.GridInput;
import org.plumbline.core.files.Input;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plumbline info}. */
@Command(name = "info", description = "Say what each file is: a table's span, rate, gaps and channels, or a grid's "
        + "extent and range, and any problems.")
final class InfoCommand implements Callable<Integer> {
    private final Console console;
    private final Extensions extensions;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Any file that a reader knows, gzipped or not.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print a JSON array with an object for each file.")
    private boolean json;

    @Mixin
    private ReadFlags readFlags = new ReadFlags();

    InfoCommand(Console console, Extensions extensions) {
        this.console = console;
        this.extensions = extensions;
    }

    @Override
    public Integer call() {
        ReadOptions options = readFlags.over(ReadOptions.NONE);
        List<String> objects = new ArrayList<>();
        int status = Console.DONE;
        for (Path file : files) {
            try {
                Report report = reportOn(file, options);
                if (json) {
                    objects.add(Json.of(report.toMap()));
                } else {
                    console.result(report.toText());
                }
            } catch (BadInputException e) {
                status = console.fail(e);
                objects.add(Json.of(new TreeMap<>(Map.of("file", file, "error", e.problem()))));
            }
        }
        if (json) {
            console.result("[\n  " + String.join(",\n  ", objects) + "\n]");
        }
        return status;
    }

    private Report reportOn(Path file, ReadOptions options) {
        Optional<GridInput> grid = options.reader().isPresent()
                ? GridInput.withReader(file, options.reader().get(), extensions)
                : GridInput.recognise(file, extensions, console);
        return grid.isPresent() ? GridReport.of(grid.get())
                : FileReport.of(Input.open(file, options, extensions, console), options);
    }
}
