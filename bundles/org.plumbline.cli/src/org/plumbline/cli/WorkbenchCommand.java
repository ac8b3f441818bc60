package org.plumbline.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.plumbline.cli.workbench.Launch;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code plumbline workbench}. The window's code is found through the registry, so that this bundle needs no SWT. */
@Command(name = "workbench", description =
        "Open the workbench, to see what every correction does and mend what is wrong.")
final class WorkbenchCommand implements Callable<Integer> {
    /** The status on which the launcher starts the workbench again. */
    private static final int RESTART = 23;

    @Parameters(paramLabel = "PROJECT", arity = "0..1", description =
            "A project, a survey's folder, a file of lines or a plan.")
    private Optional<Path> project = Optional.empty();

    @Option(names = "--perspective", paramLabel = "NAME",
            description = "The perspective to open: processing, crossover, terrain, planning, maps or quality. "
                    + "Default: the last one used.")
    private Optional<String> perspective = Optional.empty();

    @Option(names = "--screenshot", paramLabel = "OUT.png",
            description = "Wait until the views have drawn, save the window as a picture, and exit.")
    private Optional<Path> screenshot = Optional.empty();

    @Mixin
    private OpeningFlags openingFlags = new OpeningFlags();

    @Mixin
    private LabFlags labFlags = new LabFlags();

    @Mixin
    private ReadFlags readFlags = new ReadFlags();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws CoreException {
        Launch launch = new Launch(project, readFlags.over(ReadOptions.NONE), perspective, screenshot,
                labFlags.sitting(), openingFlags.opening(project, spec.commandLine().getParseResult()));
        IConfigurationElement window = Stream.of(RegistryFactory.getRegistry()
                .getConfigurationElementsFor("org.plumbline.cli", "workbench")).findFirst()
                .orElseThrow(() -> new BadInputException(Place.NOWHERE, "This installation has no workbench.",
                        "Install the whole product."));
        Launch.Ending ending = ((Launch.Target) window.createExecutableExtension("class")).open(launch);
        return ending == Launch.Ending.RESTART ? RESTART : Console.DONE;
    }
}
