package org.plumbline.simulator.tests;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import org.plumbline.simulator.Scenario;
import org.plumbline.simulator.Simulation;

/** The first flight of a simulated survey, read back with no help from the product. Times are seconds of the day. */
final class WrittenFlight {
    /** Columns of the {@code .dat} file. */
    static final int SPRING_TENSION = 5;
    static final int BEAM = 6;
    static final int VCC = 7;
    static final int CROSS = 14;
    static final int ALONG = 15;
    static final int EOTVOS = 16;
    static final int STATUS = 21;
    /** Columns of {@code truth.csv}. */
    static final int LATITUDE = 2;
    static final int LONGITUDE = 3;
    static final int HEIGHT = 4;
    static final int GRAVITY = 5;
    static final int DISTURBANCE = 6;

    final Path folder;
    final List<String[]> meter;
    final List<String[]> truth;
    final List<String[]> notes;
    final List<String[]> surveyNotes;
    final double clockAhead;
    final double drift;
    private final String[] env;
    private final int rate;

    WrittenFlight(Scenario.Builder builder, Path out) throws IOException {
        Scenario scenario = builder.build();
        Path survey = Simulation.write(scenario, out, _ -> { });
        folder = survey.resolve("f01");
        rate = scenario.meterRate();
        meter = rows(folder.resolve("f01.dat"));
        env = rows(folder.resolve("f01.env")).getFirst();
        notes = rows(folder.resolve("meta_f01.txt"));
        surveyNotes = rows(survey.resolve(survey.getFileName() + "_meta.txt"));
        truth = rows(out.resolve("truth.csv")).stream().skip(1).toList();
        String[] state = rows(out.resolve("flights.csv")).get(1);
        clockAhead = Double.parseDouble(state[1]);
        drift = Double.parseDouble(state[2]);
    }

    /** One short line through the centre of the block, due east, with neither turbulence nor noise. */
    static Scenario.Builder calm() {
        return Scenario.standard().toBuilder().flights(1).linesPerFlight(1).lineLength(60).altitude(1000)
                .turbulence(0).noise(0);
    }

    static List<String[]> rows(Path file) throws IOException {
        return Files.readAllLines(file).stream().map(line -> line.strip().split("[, ]+")).toList();
    }

    static double number(String[] row, int column) {
        return Double.parseDouble(row[column]);
    }

    static double seconds(String clock) {
        return LocalTime.parse(clock).toNanoOfDay() / 1e9;
    }

    static double time(String[] truthRow) {
        return Instant.parse(truthRow[1]).getEpochSecond() % 86400;
    }

    String[] middleOfLine() {
        return truth.get(truth.size() / 2);
    }

    /** The record nearest to a true time. */
    int index(double time) {
        return (int) Math.round((time + clockAhead - seconds(meter.getFirst()[2])) * rate);
    }

    double logged(double time, int column) {
        return number(meter.get(index(time)), column);
    }

    /** Equation 5 of the GRAV-D manual, in mGal. */
    double reading(int index) {
        double beamVelocity = (number(meter.get(index + 1), BEAM) - number(meter.get(index - 1), BEAM)) * rate / 2;
        double counter = number(meter.get(index), SPRING_TENSION) + number(env, 8) * beamVelocity;
        for (int monitor = 0; monitor < 5; monitor++) {
            counter += number(env, 9 + monitor) * number(meter.get(index), VCC + monitor);
        }
        return number(env, 16) * counter;
    }

    /** The reading, less drift and tied to absolute gravity. */
    double tied(double time) {
        double before = seconds(notes.get(0)[0]);
        double fraction = (time - before) / (seconds(notes.get(1)[0]) - before);
        double still = (1 - fraction) * number(notes.get(0), 1) + fraction * number(notes.get(1), 1);
        double place = (time + clockAhead - seconds(meter.getFirst()[2])) * rate;
        int index = (int) place;
        double reading = (index + 1 - place) * reading(index) + (place - index) * reading(index + 1);
        return reading - still + number(surveyNotes.getFirst(), 0);
    }

    double[] leverArm(int line) {
        return Arrays.stream(surveyNotes.get(line)).mapToDouble(Double::parseDouble).toArray();
    }

    double[][] sbet() throws IOException {
        DoubleBuffer values = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("sbet.out")))
                .order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
        double[][] records = new double[values.remaining() / 17][17];
        for (double[] record : records) {
            values.get(record);
        }
        return records;
    }
}
