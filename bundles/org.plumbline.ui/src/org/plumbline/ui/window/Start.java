package org.plumbline.ui.window;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.plumbline.cli.workbench.Launch;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.source.FileErrors;
import org.plumbline.core.words.Spelling;
import org.plumbline.io.files.UserHome;
import org.plumbline.ui.SavedViewState;
import org.plumbline.ui.Workspace;

/** Starts the workbench for the command line. What was asked for is checked before any window opens. */
public final class Start implements Launch.Target {
    @Override
    public Launch.Ending open(Launch launch) {
        List<String> perspectives = Perspectives.names();
        launch.perspective().filter(name -> !perspectives.contains(name)).ifPresent(name -> {
            throw new BadInputException(new Place("--perspective", 0), "There is no perspective '" + name + "'.",
                    Spelling.offer(name, perspectives));
        });
        launch.screenshot().filter(file -> !file.toString().matches("(?is).*\\.png")).ifPresent(file -> {
            throw new BadInputException(Place.of(file), "A screenshot is a PNG.", "End the name in .png.");
        });
        Stream.concat(launch.project().stream(), launch.opening().comparison().stream()).filter(Files::notExists)
                .forEach(path -> {
                    throw FileErrors.reading(path, new NoSuchFileException(path.toString()));
                });
        NamedViews views = NamedViews.find(launch.opening().views(), launch.perspective());
        Path state = stateFolder(launch);
        useCompactControls(state);
        Display display = display();
        try {
            Workspace workspace = Workspace.create(display, new SavedViewState(state.resolve("memory.properties")));
            Advisor advisor = new Advisor(launch, views, workspace);
            int result = PlatformUI.createAndRunWorkbench(display, advisor);
            advisor.failure().ifPresent(failure -> {
                throw failure;
            });
            if (result != PlatformUI.RETURN_OK) {
                throw new IllegalStateException("the workbench could not start; see " + Platform.getLogFileLocation());
            }
            return Restart.of(workspace).isAsked() ? Launch.Ending.RESTART : Launch.Ending.QUIT;
        } finally {
            display.dispose();
            if (launch.screenshot().isPresent()) {
                Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(state.toFile())));
            }
        }
    }

    /** Where the layout is kept. A screenshot gets a scratch folder, so that it neither uses nor changes the user's. */
    private static Path stateFolder(Launch launch) {
        Location area = Platform.getInstanceLocation();
        if (area.isSet()) {
            return Platform.getLocation().toPath();
        }
        Path folder = UserHome.folder().resolve("workbench");
        try {
            folder = launch.screenshot().isPresent() ? Files.createTempDirectory("plumbline") : folder;
            // Equinox reads this URL's path without decoding it, so it must not be encoded.
            @SuppressWarnings("deprecation")
            URL url = Files.createDirectories(folder).toFile().toURL();
            area.set(url, false);
            return folder;
        } catch (IOException e) {
            throw new BadInputException(Place.of(folder), "The workbench cannot keep its settings here.",
                    "Set PLUMBLINE_HOME to a folder that you can write to.");
        }
    }

    /** SWT takes further rules for GTK only from a file, and before it has a display. */
    private static void useCompactControls(Path state) {
        Path file = state.resolve("gtk.css");
        try (InputStream rules = Platform.getBundle("org.plumbline.ui").getEntry("css/gtk.css").openStream()) {
            Files.createDirectories(state);
            Files.write(file, rules.readAllBytes());
            System.setProperty("org.eclipse.swt.internal.gtk.cssFile", file.toString());
        } catch (IOException e) {
            Platform.getLog(Start.class).info("The controls keep the window system's sizes: " + e);
        }
    }

    private static Display display() {
        // Otherwise SWT complains on every desktop whose session manager is not GNOME's or Xfce's.
        System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        Display.setAppName("Plumbline");
        try {
            return PlatformUI.createDisplay();
        } catch (SWTError | LinkageError e) {
            throw new BadInputException(Place.NOWHERE, "The workbench cannot open a window (" + String.valueOf(
                    e.getMessage()).lines().findFirst().orElse("") + ").",
                            "It needs the package for this system and processor. On Linux it needs GTK 3 "
                            + "(libgtk-3-0) and a display; without a screen, run it under xvfb-run.");
        }
    }

    private static void delete(File file) {
        Stream.ofNullable(file.listFiles()).flatMap(Stream::of).forEach(Start::delete);
        file.delete();
    }
}
