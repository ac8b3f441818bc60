package org.plumbline.cli.workbench;

import java.nio.file.Path;
import java.util.Optional;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.lab.LabStart;

/**
 * What the command line asks of the workbench.
 *
 * @param options how to read a survey that is no project yet
 * @param screenshot where to save a picture of the window, and then exit
 * @param lab the teaching lab to show
 */
public record Launch(Optional<Path> project, ReadOptions options, Optional<String> perspective,
        Optional<Path> screenshot, Optional<LabStart> lab, Opening opening) {
    /** What the user wants once the window has closed. */
    public enum Ending {
        /** Nothing more. */
        QUIT,
        /** The workbench again, with the plug-ins that are installed now. */
        RESTART
    }

    /** The workbench, as the command line sees it. */
    public interface Target {
        /** Runs until the window is closed. */
        Ending open(Launch launch);
    }
}
