package org.plumbline.core.extension;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.plumbline.core.gnss.GnssSink;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problems;

/** Writes observations and ephemerides in one format. Extension point {@code org.plumbline.core.gnssWriters}. */
public interface GnssWriter extends Extension {
    /** The endings that choose this writer, in lower case with the dot. */
    List<String> endings();

    /**
     * Writes the records, closes what it opened, and reports whatever the format cannot hold.
     *
     * @param records reads them into the sink that it is given. A sink that cannot write throws
     *        {@link UncheckedIOException}
     * @throws BadInputException if there is nothing that the format can hold
     */
    void write(Consumer<GnssSink> records, TableWriter.Target target, Problems problems) throws IOException;
}
