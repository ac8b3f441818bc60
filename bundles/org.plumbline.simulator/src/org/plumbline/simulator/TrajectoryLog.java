package org.plumbline.simulator;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.plumbline.core.time.GpsTime;
import org.plumbline.simulator.basics.Horizon;
import org.plumbline.simulator.basics.Text;
import org.plumbline.simulator.basics.Vector;

/**
 * Writes a flight's {@code TAGS.txt} or {@code sbet.out}, in GPS time: Tables 10 and 11 of the GRAV-D manual. A
 * strapdown flight has a plain {@code antenna.csv}, in UTC, in the place of the first.
 */
final class TrajectoryLog {
    private static final int WEEK = 7 * Text.DAY;
    private static final int SBET_RECORD = 17 * Double.BYTES;
    /**
     * The orthometric column is there to be mistaken for the ellipsoidal one, for which a constant will do. A large
     * one would somewhere be the opposite of the real geoid's height, and look like two columns that are swapped.
     */
    static final double GEOID_HEIGHT = -6.3;
    private static final int SATELLITES = 10;
    private static final double PDOP = 1.6;
    /** The wander angle at the centre of the block, in radians. It is far from 0, so that ignoring it shows. */
    private static final double CENTRAL_WANDER = 0.6;

    private final Flight flight;
    private final Navigation navigation;
    private final int rate;
    private final long gpsStart;

    TrajectoryLog(Flight flight) {
        this.flight = flight;
        navigation = Navigation.ofTrajectory(flight);
        rate = flight.scenario().trajectoryRate();
        gpsStart = flight.gpsStart();
    }

    void write(Path folder) throws IOException {
        if (flight.scenario().trajectory() == Scenario.Trajectory.SBET) {
            try (OutputStream out = Files.newOutputStream(folder.resolve("sbet.out"))) {
                writeSbet(out);
            }
        } else if (flight.scenario().strapdown()) {
            try (OutputStream out = Files.newOutputStream(folder.resolve("antenna.csv"))) {
                writeTable(out);
            }
        } else {
            try (OutputStream out = Files.newOutputStream(folder.resolve("TAGS.txt"))) {
                writeText(out);
            }
        }
    }

    private void writeTable(OutputStream out) throws IOException {
        int decimals = 1000 % rate == 0 ? 3 : 6;
        Text text = new Text().add("time,lat,lon,h\n");
        for (int epoch = 0; epoch <= flight.plan().duration() * rate; epoch++) {
            double time = (double) epoch / rate;
            Navigation.Solution solution = navigation.solve(time);
            text.add(new GpsTime(gpsStart + time).toUtc(rate == 1 ? 0 : decimals))
                    .field(Math.toDegrees(solution.horizon().latitude()), 0, 10)
                    .field(Math.toDegrees(solution.horizon().longitude()), 0, 10)
                    .field(solution.h(), 0, 4).add('\n').spill(out);
        }
        text.drain(out);
    }

    private void writeText(OutputStream out) throws IOException {
        // Two decimals are usual, but a rounded time would be a position error of the speed times the rounding.
        int decimals = 100 % rate == 0 ? 2 : 1000 % rate == 0 ? 3 : 7;
        Text text = new Text();
        for (int second = 0; second < flight.plan().duration(); second++) {
            long gps = gpsStart + second;
            for (int step = 0; step < rate; step++) {
                double fraction = (double) step / rate;
                Navigation.Solution solution = navigation.solve(second + fraction);
                Horizon horizon = solution.horizon();
                text.number(gps / WEEK, 4, 0).add(' ').number(gps % WEEK + fraction, 7 + decimals, decimals)
                        .add(' ').number(Math.toDegrees(horizon.latitude()), 14, 9)
                        .add(' ').number(Math.toDegrees(horizon.longitude()), 14, 9)
                        .add(' ').number(solution.h(), 9, 4)
                        .add(' ').number(solution.h() - GEOID_HEIGHT, 9, 4)
                        .add(' ').number(solution.velocity().dot(horizon.east()), 8, 3)
                        .add(' ').number(solution.velocity().dot(horizon.north()), 8, 3)
                        .add(' ').number(solution.velocity().dot(horizon.up()), 7, 3)
                        .add(' ').number(SATELLITES, 2, 0).add(' ').number(PDOP, 4, 2).add('\n');
            }
            text.spill(out);
        }
        text.drain(out);
    }

    private void writeSbet(OutputStream out) throws IOException {
        ByteBuffer records = ByteBuffer.allocate(rate * SBET_RECORD).order(ByteOrder.LITTLE_ENDIAN);
        for (int second = 0; second < flight.plan().duration(); second++) {
            for (int step = 0; step < rate; step++) {
                double fraction = (double) step / rate;
                records.putDouble((gpsStart + second) % WEEK + fraction);
                put(records, navigation.solve(second + fraction));
            }
            out.write(records.array());
            records.clear();
        }
    }

    /** The wander frame's x axis lies w west of north, with y to its left and z up; true heading = heading - w. */
    private void put(ByteBuffer records, Navigation.Solution solution) {
        Horizon horizon = solution.horizon();
        Vector up = horizon.up();
        Vector x = flight.survey().plane().xAxis(up)
                .turned(up, Math.toRadians(flight.scenario().azimuth()) + CENTRAL_WANDER);
        Vector y = up.cross(x);
        Vector velocity = solution.velocity();
        Aircraft.Attitude attitude = solution.attitude();
        records.putDouble(horizon.latitude()).putDouble(horizon.longitude()).putDouble(solution.h());
        put(records, new Vector(velocity.dot(x), velocity.dot(y), velocity.dot(up)));
        records.putDouble(attitude.roll()).putDouble(attitude.pitch())
                .putDouble(StrictMath.atan2(-attitude.nose().dot(y), attitude.nose().dot(x)))
                .putDouble(-horizon.azimuth(x));
        put(records, solution.acceleration());
        put(records, solution.rotation());
    }

    private static void put(ByteBuffer records, Vector vector) {
        records.putDouble(vector.x()).putDouble(vector.y()).putDouble(vector.z());
    }
}
