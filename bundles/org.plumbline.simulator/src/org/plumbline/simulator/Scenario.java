package org.plumbline.simulator;

import static org.plumbline.simulator.Limits.check;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.plumbline.simulator.basics.Vector;

/**
 * A survey to simulate. The constructor throws {@link IllegalArgumentException} for a bad value, with a message that
 * names the option as the command line spells it.
 *
 * @param seed picks the geology, the weather, the meter and the noise
 * @param latitude geodetic, of the centre of the block: -90 to 90 degrees
 * @param longitude of the centre of the block: -180 to 360 degrees
 * @param start when the first flight's records begin: a whole second from 1981 to 2098. Flights are 28 hours apart
 * @param flights 1 to 99. With two or more, the last flies cross lines and one data line is flown again
 * @param linesPerFlight 1 to 20
 * @param lineLength of the data lines: 10 to 1000 km
 * @param lineSpacing of the data lines: 0.1 to 100 km
 * @param azimuth of the data lines at the centre of the block: -360 to 360 degrees clockwise from north
 * @param altitude ellipsoidal: 200 to 15000 m
 * @param speed over the ground: 30 to 250 m/s
 * @param meterRate 1 or 20 Hz
 * @param trajectory the kind of trajectory file
 * @param trajectoryRate 1 to 200 Hz
 * @param turbulence 0 (calm) to 5; at 1 the vertical acceleration is 13,000 mGal RMS
 * @param noise of the sensor and of positioning: 0 (none) to 100; 1 is a good survey
 * @param clockRate what the meter's clock gains: -10 to 10 seconds an hour
 * @param gzip whether the meter's and the IMU's records are compressed
 * @param terrain whether there are mountains, which need an altitude of 3500 m or more and must end short of 80°
 * @param baseline of the GNSS base station from the centre of the block: up to 2000 km, or 0 for one at the airfield
 * @param slips cycle slips in each flight's raw GNSS: 0 to 1000
 * @param precise whether raw GNSS comes with precise orbits, clocks and antenna calibrations
 * @param drape the relief of a surface above the altitude that the aircraft follows: 0 (level flight) to 1000 m
 * @param extras a fault of the meter, and further files
 */
public record Scenario(long seed, double latitude, double longitude, Instant start, int flights, int linesPerFlight,
        double lineLength, double lineSpacing, double azimuth, double altitude, double speed, int meterRate,
        Trajectory trajectory, int trajectoryRate, double turbulence, double noise, double clockRate, boolean gzip,
        boolean terrain, double baseline, int slips, boolean precise, double drape, AntennaArm antenna,
        Optional<Imu> imu, Extras extras) {

    private static final double KILOMETRE = 1000;
    private static final Instant EARLIEST = Instant.parse("1981-01-01T00:00:00Z");
    private static final Instant TOO_LATE = Instant.parse("2099-01-01T00:00:00Z");
    /** Not a whole day, so that the flights of a survey start at different times of day. */
    private static final Duration FLIGHT_INTERVAL = Duration.ofHours(28);
    private static final int USUAL_SLIPS = 12;

    /** The kind of trajectory file, and with it the point whose position is logged. */
    public enum Trajectory {
        /** {@code TAGS.txt}, at the antenna. */
        GNSS,
        /** {@code sbet.out}, at the IMU. */
        SBET,
        /** No trajectory, but what it is computed from: RINEX at the antenna and at a base station. */
        RINEX
    }

    /** Checks every value, and then that the survey can be flown. */
    public Scenario {
        Objects.requireNonNull(start, "start");
        Objects.requireNonNull(trajectory, "trajectory");
        check("latitude", latitude, -90, 90, " degrees");
        check("longitude", longitude, -180, 360, " degrees");
        check("flights", flights, 1, 99, "");
        check("lines-per-flight", linesPerFlight, 1, 20, "");
        check("line-length", lineLength, 10, 1000, " km");
        check("line-spacing", lineSpacing, 0.1, 100, " km");
        check("azimuth", azimuth, -360, 360, " degrees");
        check("altitude", altitude, 200, 15000, " m");
        check("speed", speed, 30, 250, " m/s");
        check("trajectory-rate", trajectoryRate, 1, 200, " Hz");
        check("turbulence", turbulence, 0, 5, "");
        check("noise", noise, 0, 100, "");
        check("clock-rate", clockRate, -10, 10, " s per hour");
        check("baseline", baseline, 0, 2000, " km");
        check("slips", slips, 0, 1000, "");
        check("drape", drape, 0, 1000, " m");
        if (isStrapdown(imu) && (meterRate != 1 || clockRate != 0 || extras.tare() != 0)) {
            throw new IllegalArgumentException("tare, meter-rate and clock-rate describe a TAGS, and a strapdown "
                    + "survey has none. Leave them out.");
        }
        if (extras.geoid() && !terrain) {
            throw new IllegalArgumentException("geoid needs terrain, for its benchmarks to stand on. Give both.");
        }
        if (trajectory != Trajectory.RINEX && (baseline != 0 || slips != USUAL_SLIPS || precise)) {
            throw new IllegalArgumentException("baseline, slips and precise describe raw GNSS, so trajectory must be "
                    + "RINEX, not " + trajectory + ".");
        }
        if (meterRate != 1 && meterRate != Gravimeter.RATE) {
            throw new IllegalArgumentException("meter-rate must be 1 or 20 Hz, not " + meterRate + ".");
        }
        if (start.isBefore(EARLIEST) || !start.isBefore(TOO_LATE) || start.getNano() != 0) {
            throw new IllegalArgumentException("start must be a whole second from 1981 to 2098, not " + start + ".");
        }
        RegularBlock block = new RegularBlock(flights, linesPerFlight, lineLength * KILOMETRE, lineSpacing * KILOMETRE,
                altitude, speed);
        Limits.checkFlyable(block, start);
        if (terrain) {
            Limits.checkTerrain(block, latitude);
        }
    }

    /**
     * Three flights of four lines at mid-latitude: seven data lines, a reflight and four cross lines. The second
     * flight passes midnight and the end of a GPS week.
     */
    public static Scenario standard() {
        return new Scenario(1, 44, -103, Instant.parse("2026-06-05T18:30:00Z"), 3, 4, 160, 10, 90, 6300, 130, 1,
                Trajectory.GNSS, 1, 1, 1, 0, false, false, 0, USUAL_SLIPS, false, 0, AntennaArm.USUAL,
                Optional.empty(), Extras.NONE);
    }

    /**
     * The standard survey over mountains, flown at half the speed on shorter lines. A filter smooths each line along
     * itself alone, so lines disagree where they cross if it is too long for the ridges, as it is at 130 m/s.
     */
    public static Scenario demo() {
        return standard().toBuilder().terrain(true).speed(65).lineLength(100).build();
    }

    /** The demo's survey, draped, with an IMU as the gravimeter. A low rate keeps its files to about 80 MB. */
    public static Scenario strapdownDemo() {
        return demo().toBuilder().drape(300).imu(Imu.STRAPDOWN.withRate(50)).build();
    }

    /** A builder that starts from this scenario's values. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Whether an IMU is the gravimeter. */
    public boolean strapdown() {
        return isStrapdown(imu);
    }

    private static boolean isStrapdown(Optional<Imu> imu) {
        return imu.filter(unit -> unit.use() == Imu.Use.STRAPDOWN).isPresent();
    }

    /** From the gravimeter to the IMU. */
    Vector imuArm() {
        return strapdown() ? Vector.ZERO : Aircraft.IMU;
    }

    LinePattern block() {
        return new RegularBlock(flights, linesPerFlight, lineLength * KILOMETRE, lineSpacing * KILOMETRE, altitude,
                speed);
    }

    static Instant flightStart(Instant first, int flight) {
        return first.plus(FLIGHT_INTERVAL.multipliedBy(flight - 1));
    }

    /** Changes some values of a scenario. Each method sets the component of its name; {@link #build} checks them. */
    public static final class Builder {
        private long seed;
        private double latitude;
        private double longitude;
        private Instant start;
        private int flights;
        private int linesPerFlight;
        private double lineLength;
        private double lineSpacing;
        private double azimuth;
        private double altitude;
        private double speed;
        private int meterRate;
        private Trajectory trajectory;
        private int trajectoryRate;
        private double turbulence;
        private double noise;
        private double clockRate;
        private boolean gzip;
        private boolean terrain;
        private double baseline;
        private int slips;
        private boolean precise;
        private double drape;
        private AntennaArm antenna;
        private Optional<Imu> imu;
        private Extras extras;

        private Builder(Scenario from) {
            seed = from.seed();
            latitude = from.latitude();
            longitude = from.longitude();
            start = from.start();
            flights = from.flights();
            linesPerFlight = from.linesPerFlight();
            lineLength = from.lineLength();
            lineSpacing = from.lineSpacing();
            azimuth = from.azimuth();
            altitude = from.altitude();
            speed = from.speed();
            meterRate = from.meterRate();
            trajectory = from.trajectory();
            trajectoryRate = from.trajectoryRate();
            turbulence = from.turbulence();
            noise = from.noise();
            clockRate = from.clockRate();
            gzip = from.gzip();
            terrain = from.terrain();
            baseline = from.baseline();
            slips = from.slips();
            precise = from.precise();
            drape = from.drape();
            antenna = from.antenna();
            imu = from.imu();
            extras = from.extras();
        }

        public Builder seed(long value) {
            seed = value;
            return this;
        }

        public Builder latitude(double value) {
            latitude = value;
            return this;
        }

        public Builder longitude(double value) {
            longitude = value;
            return this;
        }

        public Builder start(Instant value) {
            start = value;
            return this;
        }

        public Builder flights(int value) {
            flights = value;
            return this;
        }

        public Builder linesPerFlight(int value) {
            linesPerFlight = value;
            return this;
        }

        public Builder lineLength(double value) {
            lineLength = value;
            return this;
        }

        public Builder lineSpacing(double value) {
            lineSpacing = value;
            return this;
        }

        public Builder azimuth(double value) {
            azimuth = value;
            return this;
        }

        public Builder altitude(double value) {
            altitude = value;
            return this;
        }

        public Builder speed(double value) {
            speed = value;
            return this;
        }

        public Builder meterRate(int value) {
            meterRate = value;
            return this;
        }

        public Builder trajectory(Trajectory value) {
            trajectory = value;
            return this;
        }

        public Builder trajectoryRate(int value) {
            trajectoryRate = value;
            return this;
        }

        public Builder turbulence(double value) {
            turbulence = value;
            return this;
        }

        public Builder noise(double value) {
            noise = value;
            return this;
        }

        public Builder clockRate(double value) {
            clockRate = value;
            return this;
        }

        public Builder gzip(boolean value) {
            gzip = value;
            return this;
        }

        public Builder terrain(boolean value) {
            terrain = value;
            return this;
        }

        public Builder baseline(double value) {
            baseline = value;
            return this;
        }

        public Builder slips(int value) {
            slips = value;
            return this;
        }

        public Builder precise(boolean value) {
            precise = value;
            return this;
        }

        public Builder drape(double value) {
            drape = value;
            return this;
        }

        public Builder antenna(double x, double y, double z) {
            antenna = new AntennaArm(x, y, z);
            return this;
        }

        public Builder imu(Imu value) {
            imu = Optional.of(value);
            return this;
        }

        public Builder extras(Extras value) {
            extras = value;
            return this;
        }

        public Scenario build() {
            return new Scenario(seed, latitude, longitude, start, flights, linesPerFlight, lineLength, lineSpacing,
                    azimuth, altitude, speed, meterRate, trajectory, trajectoryRate, turbulence, noise, clockRate,
                    gzip, terrain, baseline, slips, precise, drape, antenna, imu, extras);
        }
    }
}
