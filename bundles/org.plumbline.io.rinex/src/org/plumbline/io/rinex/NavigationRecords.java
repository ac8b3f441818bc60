package org.plumbline.io.rinex;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Ephemeris;
import org.plumbline.core.gnss.Ephemeris.Term;
import org.plumbline.core.gnss.GnssSink;
import org.plumbline.core.gnss.Klobuchar;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.words.Spelling;

/**
 * Reads one navigation file.
 *
 * <p>Each message keeps its numbers in the order and units of RINEX 3 or 4, with the full week of its toe. Of the
 * ionosphere's models only GPS's is kept. STO and EOP records are passed over.
 */
final class NavigationRecords {
    static final String IONOSPHERE = "IONOSPHERIC CORR";

    private static final int FIELD = 19;
    private static final int MOST_LINES = 10;
    /** The GPS week in which BeiDou's week 0 began. */
    private static final int BEIDOU_WEEK = 1356;
    private static final int FRAME_TIME = 2;
    private static final int FREQUENCY_NUMBER = 10;

    private final Lines lines;
    private final Line line;
    private final GnssSink sink;
    private final Problems problems;
    private final Set<String> unknown = new TreeSet<>();
    private Version version = new Version(0, ' ', ' ');
    private double[] alpha = {};
    private double[] beta = {};
    private int weeksMended;

    NavigationRecords(Lines lines, GnssSink sink, Problems problems) {
        this.lines = lines;
        this.line = lines.line();
        this.sink = sink;
        this.problems = problems;
    }

    void read() throws IOException {
        readHeader();
        while (lines.next()) {
            lines.begin();
            try {
                if (line.at(60) == 'R' && Version.of(lines.header()).isPresent()) {
                    lines.hold();
                    readHeader();
                } else if (version.hundredths() >= 400) {
                    readNamed();
                } else {
                    readEphemeris("");
                }
            } catch (UnreadableLine e) {
                lines.refuse();
            }
        }
        lines.report();
        if (!unknown.isEmpty()) {
            problems.note(lines.file(), "Passed over the ephemerides of " + String.join(", ", unknown)
                    + ", which are not known.");
        }
        if (weeksMended > 0) {
            problems.note(lines.file(), "The week in " + Spelling.count(weeksMended, "record") + " is not the full "
                    + "week of its orbit, so it is taken from the record's date.");
        }
    }

    private void readHeader() throws IOException {
        version = Version.read(lines, NavigationReader.TYPES);
        alpha = new double[0];
        beta = alpha;
        lines.readHeader(header -> {
            try {
                alpha = coefficients(header, "ION ALPHA", "GPSA").orElse(alpha);
                beta = coefficients(header, "ION BETA", "GPSB").orElse(beta);
            } catch (UnreadableLine e) {
                problems.warn(header.place(), "The model of the ionosphere cannot be read, so it is left out. Mend "
                        + "this line, or use another navigation file.");
            }
        });
        emitIonosphere();
    }

    private static Optional<double[]> coefficients(HeaderLine header, String label, String kind) {
        if (header.is(label)) {
            return Optional.of(header.numbers(label, 2, 4, 12));
        }
        return header.is(IONOSPHERE) && header.text().startsWith(kind)
                ? Optional.of(header.numbers(IONOSPHERE, 5, 4, 12))
                : Optional.empty();
    }

    /** A receiver that has not had the model yet gives zeros. */
    private void emitIonosphere() {
        if (DoubleStream.of(alpha).anyMatch(value -> value != 0)
                && DoubleStream.of(beta).anyMatch(value -> value != 0)) {
            sink.ionosphere(new Klobuchar(DoubleStream.of(alpha).boxed().toList(),
                    DoubleStream.of(beta).boxed().toList()));
        }
    }

    /** A record of RINEX 4, after a line that names it. */
    private void readNamed() throws IOException {
        UnreadableLine.unless(line.at(0) == '>');
        String kind = line.text(2, 5);
        String name = line.text(6, 9);
        String message = line.text(10, 14);
        UnreadableLine.unless(List.of("EPH", "ION", "STO", "EOP").contains(kind) && lines.next());
        if (line.at(0) == '>') {
            lines.hold();
            throw new UnreadableLine();
        }
        if (kind.equals("EPH") && Messages.lines(message) > 0) {
            UnreadableLine.unless(line.text(0, 3).equals(name));
            readEphemeris(message);
        } else if (kind.equals("ION") && name.startsWith("G")) {
            double[] values = readValues(4);
            UnreadableLine.unless(values.length >= 8 && DoubleStream.of(values).limit(8).allMatch(Double::isFinite));
            alpha = Arrays.copyOfRange(values, 0, 4);
            beta = Arrays.copyOfRange(values, 4, 8);
            emitIonosphere();
        } else {
            if (kind.equals("EPH")) {
                unknown.add(Spelling.quote(message));
            }
            while (continues(4)) {
                UnreadableLine.unless(!lines.mayBeCut() || line.length() % FIELD == 4);
            }
        }
    }

    private void readEphemeris(String named) throws IOException {
        boolean old = version.hundredths() < 300;
        // RINEX 2 has no letter, except where it was stretched to hold other systems.
        int indent = old && line.at(0) <= '9' ? 3 : 4;
        UnreadableLine.unless(line.isDigit(indent - 2));
        int index = indent == 4 ? line.satellite(0, 'G') : Satellites.index(systemOfVersion2(), line.whole(0, 2));
        TimeSystem scale = TimeSystem.ofSystem(indent == 4 ? line.at(0) : systemOfVersion2());
        String name = line.text(0, indent - 1);
        long nanos = line.nanos(indent - 1, old ? indent + 2 : 8, 3, indent + FIELD, scale);
        double[] values = readValues(indent);
        if (index == Satellites.UNKNOWN) {
            unknown.add(Spelling.quote(name));
            return;
        }
        Satellite satellite = Satellites.at(index);
        UnreadableLine.unless(Messages.isComplete(satellite.system(), values));
        String message = named.isEmpty() ? Messages.of(satellite, values) : named;
        int spare = (values.length + 1) / 4 - Messages.lines(message);
        // GLONASS has a fifth line from RINEX 3.05.
        UnreadableLine.unless(spare == 0 || spare == 1 && message.equals("FDMA"));
        if (message.equals("FDMA")) {
            mendGlonass(satellite, values, scale.calendar(nanos));
        } else if (Messages.isLegacy(message) && !Messages.isStateVector(satellite.system())) {
            mendWeek(satellite, values, TimeSystem.moment(nanos));
        }
        int count = values.length;
        while (Double.isNaN(values[count - 1])) {
            count--;
        }
        sink.ephemeris(Ephemeris.of(satellite, message, TimeSystem.moment(nanos), Arrays.copyOf(values, count)));
    }

    private char systemOfVersion2() {
        return "GRSEEJ".charAt(NavigationReader.TYPES.indexOf(version.type()));
    }

    /** The three numbers of this line and the four of each that continues it. */
    private double[] readValues(int indent) throws IOException {
        double[] values = new double[4 * MOST_LINES];
        int count = 0;
        do {
            UnreadableLine.unless(count + 4 <= values.length && !line.isDigit(indent + 4 * FIELD));
            for (int field = count == 0 ? 1 : 0; field < 4; field++) {
                values[count++] = line.aligned(indent + FIELD * field, indent + FIELD * (field + 1));
            }
        } while (continues(indent));
        return Arrays.copyOf(values, count);
    }

    private boolean continues(int indent) throws IOException {
        if (!lines.next()) {
            return false;
        }
        if (!line.isBlank(0, indent) || line.at(60) == 'R') {
            lines.hold();
            return false;
        }
        return true;
    }

    private void mendGlonass(Satellite satellite, double[] values, LocalDateTime utc) {
        if (version.hundredths() < 300 && values[FRAME_TIME] < GpsTime.DAY) {
            // RINEX 2 counts the frame's time from the start of the day, and later versions from that of the week.
            double ofDay = utc.toLocalTime().toSecondOfDay();
            long day = utc.getDayOfWeek().getValue() + Math.round((ofDay - values[FRAME_TIME]) / GpsTime.DAY);
            values[FRAME_TIME] += Math.floorMod(day, 7) * GpsTime.DAY;
        }
        // Some converters write the number as a byte with no sign.
        values[FREQUENCY_NUMBER] -= values[FREQUENCY_NUMBER] > 128 ? 256 : 0;
        if (values[FREQUENCY_NUMBER] >= -7 && values[FREQUENCY_NUMBER] <= 6) {
            sink.channel(satellite, (int) values[FREQUENCY_NUMBER]);
        }
    }

    /** Files have weeks modulo 1024, Galileo's own count, and the week of transmission in place of that of toe. */
    private void mendWeek(Satellite satellite, double[] values, GpsTime epoch) {
        double week = Math.rint((epoch.seconds() - values[Term.TOE.ordinal()]) / GpsTime.WEEK)
                - (satellite.system() == Constellation.BEIDOU ? BEIDOU_WEEK : 0);
        double written = values[Term.WEEK.ordinal()];
        if (written != week) {
            weeksMended++;
            values[Term.WEEK.ordinal()] = week;
            // The time of transmission is counted in the record's week.
            values[Term.TRANSMISSION.ordinal()] += Math.abs(written - week) == 1 && Math.abs(
                    values[Term.TRANSMISSION.ordinal()] - values[Term.TOE.ordinal()]) > GpsTime.WEEK / 2
                            ? (written - week) * GpsTime.WEEK : 0;
        }
    }
}
