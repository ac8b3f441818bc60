package org.plumbline.io.rinex;

import java.io.IOException;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GnssReader;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.gnss.GnssSink;
import org.plumbline.core.problem.Problems;

/** Observations in RINEX 2, 3 and 4, plain or compact. */
public final class ObservationReader implements GnssReader {
    private static final Declaration DECLARATION = Declaration.of("rinex-obs", "RINEX observations",
            "Versions 2, 3 and 4, plain or with Hatanaka's compression.");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Role role() {
        return Role.RECEIVER;
    }

    @Override
    public int bid(Source source) {
        return Version.bid(source, "O");
    }

    static boolean isCompact(HeaderLine first) {
        return first.is("CRINEX VERS   / TYPE");
    }

    @Override
    public void stream(Source source, ReadOptions options, GnssSink sink, Handover handover, Problems problems)
            throws IOException {
        boolean compact = Lines.bid(source, Version.LINES_BEFORE, ObservationReader::isCompact) != NO;
        try (Lines lines = new Lines(source, compact ? "Compact RINEX" : "RINEX observations", problems)) {
            Epochs epochs = new Epochs(lines, sink, problems);
            if (compact) {
                new CompactEpochs(lines, epochs).read();
            } else {
                new PlainEpochs(lines, epochs).read();
            }
            epochs.report();
        }
    }
}
