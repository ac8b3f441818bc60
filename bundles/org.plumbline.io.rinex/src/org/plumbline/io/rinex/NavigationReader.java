package org.plumbline.io.rinex;

import java.io.IOException;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GnssReader;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.gnss.GnssSink;
import org.plumbline.core.problem.Problems;

/** Broadcast ephemerides in RINEX 2, 3 and 4. */
public final class NavigationReader implements GnssReader {
    /** RINEX 2 has a type for each system: GPS, GLONASS, SBAS and, by custom, Galileo and QZSS. */
    static final String TYPES = "NGHLEJ";

    private static final Declaration DECLARATION = Declaration.of("rinex-nav", "RINEX navigation",
            "Broadcast ephemerides of every system, in versions 2, 3 and 4.");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Role role() {
        return Role.GNSS_PRODUCT;
    }

    @Override
    public int bid(Source source) {
        return Version.bid(source, TYPES);
    }

    @Override
    public void stream(Source source, ReadOptions options, GnssSink sink, Handover handover, Problems problems)
            throws IOException {
        try (Lines lines = new Lines(source, "RINEX navigation", problems)) {
            new NavigationRecords(lines, sink, problems).read();
        }
    }
}
