package org.plumbline.core.extension;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.apache.commons.compress.utils.BitInputStream;
import org.apache.commons.io.input.UnsynchronizedBufferedInputStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;

/** The content of a file that Unix compress made. The format has no checksum and no mark at its end. */
final class Uncompressed extends InputStream {
    private final Codes codes;
    private final InputStream content;
    private final Place place;
    private final Problems problems;
    private boolean ended;

    private static final class Codes extends ZCompressorInputStream {
        Codes(InputStream file) throws IOException {
            super(new UnsynchronizedBufferedInputStream.Builder().setInputStream(file).get());
        }

        /** A whole stream is padded to the next byte only, so a byte that is left over is part of a code. */
        boolean endsWithinCode() {
            BitInputStream bits = in;
            return bits.bitsCached() >= Byte.SIZE;
        }
    }

    Uncompressed(InputStream file, Place place, Problems problems) throws IOException {
        this.codes = new Codes(file);
        this.content = codes;
        this.place = place;
        this.problems = problems;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
        int count;
        try {
            count = ended ? -1 : content.read(buffer, offset, length);
        } catch (IOException | ArrayIndexOutOfBoundsException e) {
            throw new BadInputException(place, "The .Z stream is damaged (" + e.getMessage() + ").",
                    "Copy the file again from its source.");
        }
        if (count < 0 && !ended && codes.endsWithinCode()) {
            problems.warn(place, "The .Z stream is cut off, so the end of the file is missing. Copy it again.");
        }
        ended = count < 0;
        return count;
    }

    @Override
    public void close() throws IOException {
        content.close();
    }
}
