package org.plumbline.io.rinex;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GnssReader;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Source;
import org.plumbline.core.gnss.GnssSink;
import org.plumbline.core.gnss.OrbitPoint;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.time.GpsTime;

/**
 * Precise orbits in SP3, versions a to d.
 *
 * <p>A position of zeros and a clock of 999999 are missing. To mark a break, the position is also missing at an epoch
 * with the manoeuvre flag, and the clock at one with the event flag. Velocities are passed over.
 */
public final class Sp3Reader implements GnssReader {
    private static final Declaration DECLARATION = Declaration.of("sp3", "SP3 precise orbits",
            "Satellites' positions and clocks, in versions a to d.");
    private static final Pattern START =
            Pattern.compile("#[a-d ][PV ]\\d{4} [ \\d]\\d [ \\d]\\d [ \\d]\\d [ \\d]\\d .*");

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
        return Lines.bid(source, 1, line -> START.matcher(line.text()).matches());
    }

    @Override
    public void stream(Source source, ReadOptions options, GnssSink sink, Handover handover, Problems problems)
            throws IOException {
        try (Lines lines = new Lines(source, "SP3", problems)) {
            if (!lines.next() || !START.matcher(lines.header().text()).matches()) {
                throw lines.notOfThisFormat("# version and date");
            }
            new Orbits(lines, sink, problems).read();
        }
    }

    private static final class Orbits {
        private static final int FIELD = 14;
        private static final double MISSING = 999_999;
        private static final int CLOCK_EVENT = 74;
        private static final int MANOEUVRE = 78;

        private final Lines lines;
        private final Line line;
        private final GnssSink sink;
        private final Problems problems;
        private final BitSet present = new BitSet();
        private final Set<String> unknown = new TreeSet<>();
        private final Set<String> flagged = new TreeSet<>();
        private TimeSystem scale = TimeSystem.GPS;
        private Optional<GpsTime> time = Optional.empty();
        private boolean ended;

        Orbits(Lines lines, GnssSink sink, Problems problems) {
            this.lines = lines;
            this.line = lines.line();
            this.sink = sink;
            this.problems = problems;
        }

        void read() throws IOException {
            while (lines.next()) {
                try {
                    readLine();
                } catch (UnreadableLine e) {
                    lines.refuseLine();
                    // Only a line that is known to be a position cannot have been the next epoch's.
                    time = time.filter(_ -> line.at(0) == 'P' && line.length() <= 80);
                }
            }
            lines.report();
            if (!ended) {
                problems.warn(lines.file(), "It does not end with EOF, so the last epochs may be missing. Copy it "
                        + "again.");
            }
            if (!unknown.isEmpty()) {
                problems.note(lines.file(), "Passed over " + String.join(" ", unknown) + ", of no known system.");
            }
            if (!flagged.isEmpty()) {
                problems.note(lines.file(), "It flags a manoeuvre or a clock's jump of " + String.join(" ", flagged)
                        + ". The position or clock of that epoch is taken as missing, to mark the break.");
            }
        }

        private void readLine() {
            ended = false;
            switch (line.at(0)) {
                case '*' -> {
                    time = Optional.of(TimeSystem.moment(line.nanos(1, 7, 3, 31, scale)));
                    present.clear();
                }
                case 'P' -> readPosition();
                case '#' -> {
                    scale = TimeSystem.GPS;
                    time = Optional.empty();
                }
                case '%' -> {
                    // Version a leaves the place as it is in the template, and is in GPS time.
                    if (line.at(1) == 'c' && !List.of("ccc", "").contains(line.text(9, 12)) && !lines.mayBeCut()) {
                        scale = TimeSystem.ofProduct(line.text(9, 12), lines.place());
                    }
                }
                // EP and EV are correlations.
                case 'E' -> ended = line.text(0, 3).equals("EOF");
                default -> UnreadableLine.unless("V+/".indexOf(line.at(0)) >= 0);
            }
        }

        private void readPosition() {
            int index = line.satellite(1, 'G');
            if (index == Satellites.UNKNOWN) {
                unknown.add(line.text(1, 4));
                return;
            }
            // A satellite that comes twice shows that an epoch's line is lost.
            time = time.filter(_ -> !present.get(index));
            present.set(index);
            double x = field(0);
            double y = field(1);
            double z = field(2);
            double clock = field(3);
            UnreadableLine.unless(time.isPresent() && !Double.isNaN(x + y + z)
                    && !(Double.isNaN(clock) && lines.mayBeCut()));
            boolean moved = line.at(MANOEUVRE) == 'M';
            boolean jumped = line.at(CLOCK_EVENT) == 'E';
            if (moved || jumped) {
                flagged.add(Satellites.at(index).toString());
            }
            double metres = moved || x == 0 && y == 0 && z == 0
                    || Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z))) >= MISSING ? Double.NaN : 1e3;
            sink.orbit(new OrbitPoint(Satellites.at(index), time.orElseThrow(), metres * x, metres * y, metres * z,
                    jumped || Math.abs(clock) >= MISSING ? Double.NaN : clock / 1e6));
        }

        private double field(int place) {
            return line.aligned(4 + FIELD * place, 4 + FIELD * (place + 1));
        }
    }
}
