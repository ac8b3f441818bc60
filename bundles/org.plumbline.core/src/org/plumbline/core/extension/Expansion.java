package org.plumbline.core.extension;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.files.Limit;
import org.plumbline.core.problem.Place;

/** Unwrapped bytes, which end in a refusal if they grow out of all proportion to their file. */
final class Expansion extends InputStream {

    private final InputStream content;
    private final Place place;
    private long left;

    Expansion(InputStream content, long packed, Place place) {
        this.content = content;
        this.place = place;
        this.left = Math.max(Limit.EXPANDED.most(), Limit.EXPANSION.most() * packed);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte @Nullable [] buffer, int offset, int length) throws IOException {
        int count = content.read(buffer, offset, length);
        left -= Math.max(0, count);
        if (left < 0) {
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
