package org.plumbline.cli;

import java.time.Instant;
import java.util.Optional;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.simulator.AntennaArm;
import org.plumbline.simulator.Extras;
import org.plumbline.simulator.Scenario;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe a simulated survey. Each starts at the standard survey's value. */
final class ScenarioFlags {
    private static final Scenario STANDARD = Scenario.standard();

    @Option(names = "--seed", paramLabel = "N", description =
            "Picks the geology, the weather, the meter and the noise.")
    private long seed = STANDARD.seed();
    @Option(names = "--latitude", paramLabel = "DEG", description = "Of the block's centre: -90 to 90.")
    private double latitude = STANDARD.latitude();
    @Option(names = "--longitude", paramLabel = "DEG", description = "Of the block's centre: -180 to 360.")
    private double longitude = STANDARD.longitude();
    @Option(names = "--start", paramLabel = "TIME", description = "When the first flight's records begin, in ISO "
            + "8601: a whole second from 1981 to 2098.")
    private Instant start = STANDARD.start();
    @Option(names = "--flights", paramLabel = "N", description = "1 to 99. With two or more, the last flies cross "
            + "lines and the one before ends with a reflight.")
    private int flights = STANDARD.flights();
    @Option(names = "--lines-per-flight", paramLabel = "N", description = "1 to 20.")
    private int linesPerFlight = STANDARD.linesPerFlight();
    @Option(names = "--line-length", paramLabel = "KM", description = "Of the data lines: 10 to 1000.")
    private double lineLength = STANDARD.lineLength();
    @Option(names = "--line-spacing", paramLabel = "KM", description = "Of the data lines: 0.1 to 100.")
    private double lineSpacing = STANDARD.lineSpacing();
    @Option(names = "--azimuth", paramLabel = "DEG", description = "Of the data lines at the centre, clockwise from "
            + "north: -360 to 360.")
    private double azimuth = STANDARD.azimuth();
    @Option(names = "--altitude", paramLabel = "M", description = "Above the ellipsoid: 200 to 15000.")
    private double altitude = STANDARD.altitude();
    @Option(names = "--speed", paramLabel = "M/S", description = "Over the ground: 30 to 250.")
    private double speed = STANDARD.speed();
    @Option(names = "--meter-rate", paramLabel = "HZ", description = "1 or 20.")
    private int meterRate = STANDARD.meterRate();
    @Option(names = "--trajectory", paramLabel = "KIND",
            description = "GNSS for a TAGS.txt at the antenna, SBET for one at the IMU with attitude, or RINEX for "
                    + "the raw observations of the aircraft and a base station.")
    private Scenario.Trajectory trajectory = STANDARD.trajectory();
    @Option(names = "--trajectory-rate", paramLabel = "HZ", description = "1 to 200.")
    private int trajectoryRate = STANDARD.trajectoryRate();
    @Option(names = "--turbulence", paramLabel = "X", description = "0 is calm, 1 ordinary and 5 very rough.")
    private double turbulence = STANDARD.turbulence();
    @Option(names = "--noise", paramLabel = "X", description = "Of the meter, the IMU and GNSS: 0 is none, 1 a good "
            + "survey, and 100 the most.")
    private double noise = STANDARD.noise();
    @Option(names = "--clock-rate", paramLabel = "S/H", description = "What the meter's clock gains in an hour: -10 "
            + "to 10.")
    private double clockRate = STANDARD.clockRate();
    @Option(names = "--gzip", description = "Compress the meter's and the IMU's records.")
    private boolean gzip = STANDARD.gzip();
    @Option(names = "--terrain", description = "Add mountains, as the demo does, with their elevation models and "
            + "ground stations.")
    private boolean terrain = STANDARD.terrain();
    @Option(names = "--baseline", paramLabel = "KM",
            description = "With RINEX: from the block's centre to the base station. 0 puts it at the airfield; 2000 "
                    + "is the most.")
    private double baseline = STANDARD.baseline();
    @Option(names = "--slips", paramLabel = "N", description = "With RINEX: cycle slips in each flight, up to 1000.")
    private int slips = STANDARD.slips();
    @Option(names = "--precise", description = "With RINEX: add precise orbits, clocks and antenna calibrations.")
    private boolean precise = STANDARD.precise();
    @Option(names = "--drape", paramLabel = "M", description = "Follow hills of this relief above the altitude: 0 to "
            + "1000.")
    private double drape = STANDARD.drape();
    @Option(names = "--lever-arm", arity = "3", paramLabel = "X Y Z", hideParamSyntax = true,
            description = "From the gravimeter to the antenna, in metres: forward, right and down.")
    private double[] leverArm = {STANDARD.antenna().x(), STANDARD.antenna().y(), STANDARD.antenna().z()};
    @Option(names = "--tare", paramLabel = "MGAL", description = "A lasting jump of the meter in the middle of the "
            + "first line: -1000 to 1000.")
    private double tare = STANDARD.extras().tare();
    @Option(names = "--delivery", paramLabel = "KIND", showDefaultValue = CommandLine.Help.Visibility.NEVER,
            description = "Also write the lines as a contractor's file: SOUND, or FLAWED with one flight's free-air "
                    + "correction wrong.")
    private Optional<Extras.Delivery> delivery = STANDARD.extras().delivery();
    @Option(names = "--geoid", description = "With --terrain: add a reference model of the simulated world, and "
            + "benchmarks on its true geoid.")
    private boolean geoid = STANDARD.extras().geoid();
    @Mixin
    private ImuScenarioFlags imu = new ImuScenarioFlags();

    Scenario scenario() {
        try {
            if (leverArm.length != 3) {
                throw new IllegalArgumentException("lever-arm can be given only once.");
            }
            return new Scenario(seed, latitude, longitude, start, flights, linesPerFlight, lineLength, lineSpacing,
                    azimuth, altitude, speed, meterRate, trajectory, trajectoryRate, turbulence, noise, clockRate,
                    gzip, terrain, baseline, slips, precise, drape,
                    new AntennaArm(leverArm[0], leverArm[1], leverArm[2]), imu.imu(),
                    new Extras(tare, delivery, geoid));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(Place.NOWHERE, String.valueOf(e.getMessage()).replaceFirst("\\.?$", "."),
                    "See 'plumbline simulate --help'.");
        }
    }
}
