package org.plumbline.core.extension;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;

/** A file to be read, with any gzip wrapping taken off. */
public final class Source {
    private static final int HEAD = 32 * 1024;
    private static final int BUFFER = 64 * 1024;

    private final Path path;
    private final boolean gzip;
    private final byte[] head;

    private Source(Path path) throws IOException {
        this.path = path;
        // Each look at a pipe would take bytes from it, and the reader would silently start in the middle.
        if (Files.readAttributes(path, BasicFileAttributes.class).isOther()) {
            throw new BadInputException(place(), "This is a pipe or a device, which cannot be read twice.",
                    "Save its content as a file, and name that.");
        }
        try (InputStream in = Files.newInputStream(path)) {
            this.gzip = in.read() == 0x1f && in.read() == 0x8b && in.read() == 8;
        }
        try (InputStream in = open(_ -> { })) {
            this.head = in.readNBytes(HEAD);
        }
    }

    /** Looks at the start of a file. */
    public static Source of(Path path) throws IOException {
        return new Source(path);
    }

    /** The file as the user named it. */
    public Path path() {
        return path;
    }

    /** The whole file, for messages. */
    public Place place() {
        return Place.of(path);
    }

    /** The file's name in lower case, without its folder or a final {@code .gz}. */
    public String name() {
        return nameOf(path);
    }

    /** A copy of the first 32 KiB, or of all there is. */
    public byte[] head() {
        return head.clone();
    }

    /** The other files in this one's folder that have the ending, whatever its case and with or without gzip. */
    public List<Path> siblings(String ending) throws IOException {
        try (Stream<Path> files = Files.list(path.toAbsolutePath().resolveSibling(""))) {
            return files.filter(file -> nameOf(file).endsWith(ending) && !nameOf(file).startsWith("."))
                    .filter(Files::isRegularFile).map(file -> path.resolveSibling(file.getFileName()))
                    .filter(file -> !file.equals(path)).sorted().toList();
        }
    }

    /** Opens the content from its start. A gzip stream that is cut off ends where it can be read to, with a warning. */
    public InputStream open(Problems problems) throws IOException {
        InputStream in = Files.newInputStream(path);
        try {
            return gzip ? new Unwrapped(in, place(), problems) : in;
        } catch (IOException e) {
            in.close();
            throw new BadInputException(place(), "The gzip stream is cut off or damaged at its start.",
                    "Copy the file again from its source.");
        }
    }

    private static String nameOf(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    }

    private static final class Unwrapped extends GZIPInputStream {
        private final Place place;
        private final Problems problems;

        Unwrapped(InputStream in, Place place, Problems problems) throws IOException {
            super(in, BUFFER);
            this.place = place;
            this.problems = problems;
        }

        @Override
        public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
            try {
                return super.read(buffer, offset, length);
            } catch (EOFException e) {
                eos = true;
                problems.warn(place, "The gzip stream is cut off, so the end of the file is missing. Copy it again.");
                return -1;
            } catch (ZipException e) {
                throw new BadInputException(place, "The gzip stream is damaged (" + e.getMessage() + ").",
                        "Copy the file again from its source.");
            }
        }
    }
}
