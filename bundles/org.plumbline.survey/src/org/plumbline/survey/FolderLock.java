package org.plumbline.survey;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Makes runs that end together take turns at moving their files into one folder. */
final class FolderLock {
    /** Moves files. */
    interface Moves {
        void run() throws IOException;
    }

    private FolderLock() {
    }

    /** Waits for the folder, and holds it while the files are moved. */
    static void holding(Path folder, Moves moves) throws IOException {
        try (FileChannel channel = FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE,
                StandardOpenOption.WRITE); FileLock _ = channel.lock()) {
            moves.run();
        }
    }
}
