package org.plumbline.core.extension;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;

/** Takes the compression off a file. */
final class Wrapping {
    private static final int BUFFER = 64 * 1024;

    private Wrapping() {
    }

    static boolean isWrapped(Path path) throws IOException {
        byte[] magic = magicOf(path);
        return isGzip(magic) || isCompress(magic);
    }

    private static byte[] magicOf(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return Arrays.copyOf(in.readNBytes(3), 3);
        }
    }

    private static boolean isGzip(byte[] magic) {
        return magic[0] == 0x1f && magic[1] == (byte) 0x8b && magic[2] == 8;
    }

    /** After the bit for block mode comes the longest code's width, which sets the size of the decoder's tables. */
    private static boolean isCompress(byte[] magic) {
        return magic[0] == 0x1f && magic[1] == (byte) 0x9d && (magic[2] & 0x7f) >= 9 && (magic[2] & 0x7f) <= 16;
    }

    static InputStream open(Path path, Problems problems) throws IOException {
        byte[] magic = magicOf(path);
        if (!isGzip(magic) && !isCompress(magic)) {
            return Files.newInputStream(path);
        }
        BoundedInputStream in = BoundedInputStream.builder().setInputStream(Files.newInputStream(path)).get();
        if (isCompress(magic)) {
            return new Expansion(new Uncompressed(in, Place.of(path), problems), in::getCount, Place.of(path));
        }
        try {
            return new Expansion(new Unwrapped(in, Place.of(path), problems), in::getCount, Place.of(path));
        } catch (IOException e) {
            in.close();
            throw new BadInputException(Place.of(path), "The gzip stream is cut off or damaged at its start.",
                    "Copy the file again from its source.");
        }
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
