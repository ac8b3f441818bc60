package org.plumbline.io.trimble;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Joins the pages of one kind of message. There are 256 at the most, of under 256 bytes each. */
final class Pages {
    private final ByteArrayOutputStream joined = new ByteArrayOutputStream();
    private boolean open;
    private boolean whole;
    private int message;
    private int previous;
    private long incomplete;

    /** Takes a page, counted from 0, and gives the message if that completes it. */
    Optional<ByteBuffer> add(int number, int page, int last, ByteBuffer data) {
        int key = number << 8 | last & 0xff;
        if (!open || key != message || page <= previous) {
            incomplete += open ? 1 : 0;
            joined.reset();
            message = key;
            previous = -1;
            whole = true;
        }
        whole &= page == previous + 1 && page <= last;
        previous = page;
        open = page < last;
        byte[] bytes = new byte[data.limit()];
        data.get(0, bytes);
        joined.writeBytes(bytes);
        incomplete += open || whole ? 0 : 1;
        return open || !whole ? Optional.empty() : Optional.of(ByteBuffer.wrap(joined.toByteArray()));
    }

    /** How many messages lacked a page, with the one that is still waiting for some. */
    long incomplete() {
        return incomplete + (open ? 1 : 0);
    }
}
