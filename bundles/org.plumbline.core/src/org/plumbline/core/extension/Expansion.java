package org.plumbline.core.extension;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.files.Limit;
import org.plumbline.core.problem.Place;

/** Unwrapped bytes, which end in a refusal if they grow out of all proportion to their file. */
final class Expansion extends InputStream {

    private final InputStream content;
    private final Place place;
    private final LongSupplier packed;
    private long given;

    /** {@code packed} tells how much of the file has been taken so far. */
    Expansion(InputStream content, LongSupplier packed, Place place) {
        this.content = content;
        this.place = place;
        this.packed = packed;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
        int count = content.read(buffer, offset, length);
        given += Math.max(0, count);
        if (given > Limit.EXPANDED.most() && given > Limit.EXPANSION.most() * packed.getAsLong()) {
            throw Limit.EXPANSION.refusal(place, "It expands to more than " + Limit.EXPANDED + " and more than",
                    "If the file is sound, unpack it with gunzip and name the result.");
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        content.close();
    }
}
